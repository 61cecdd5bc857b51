-- The files of this folder are one module, Base. A name that begins with "prim" is a primitive of the machine.
-- Every definition needs a signature, which lets it go unchecked until a program uses it.

infixr 9 .
infix 4 ==, /=, <, <=, >=, >
infixr 3 &&
infixr 2 ||
infixr 0 $, $!, `seq`

data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Read, Enum, Bounded)
type String = [Char]

-- Every type has this class. Its dictionary describes the type, so that an inverse can enumerate it.
class Invertible a

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y | x == y = EQ | x <= y = LT | otherwise = GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

class Bounded a where
  minBound, maxBound :: a

instance Eq Char where (==) = primCharEqual
instance Ord Char where
  compare x y = compare (ord x) (ord y)
  (<) = primCharLess
  (<=) = primCharAtMost
  (>) = primCharGreater
  (>=) = primCharAtLeast
instance Bounded Char where { minBound = '\0'; maxBound = '\x10FFFF' }

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = x == y && xs == ys
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] _ = LT
  compare _ [] = GT
  compare (x : xs) (y : ys) = compare x y <> compare xs ys

(&&), (||) :: Bool -> Bool -> Bool
x && y = if x then y else False
x || y = if x then True else y

not :: Bool -> Bool
not x = if x then False else True

otherwise :: Bool
otherwise = True

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = x `seq` f x

seq :: a -> b -> b
seq = primSeq

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

asTypeOf :: a -> a -> a
asTypeOf = const

error, errorWithoutStackTrace :: String -> a
error = primError
errorWithoutStackTrace = primError

undefined :: a
undefined = error "Prelude.undefined"

maybe :: b -> (a -> b) -> Maybe a -> b
maybe none _ Nothing = none
maybe _ f (Just x) = f x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

ord :: Char -> Int
ord = primCharToInt

chr :: Int -> Char
chr n | 0 <= n && n <= 0x10FFFF = primIntToChar n
      | otherwise = error "Prelude.chr: bad argument"

isSpace, isAlpha, isAlphaNum, isDigit :: Char -> Bool
isSpace c = primIsSpace c == (1 :: Int)
isAlpha c = primIsAlpha c == (1 :: Int)
isAlphaNum c = primIsAlphaNum c == (1 :: Int)
isDigit c = '0' <= c && c <= '9'

firstSolution :: [a] -> a
firstSolution [] = error "weakInv: there is no solution"
firstSolution (x : _) = x

isBetween :: Ord a => a -> a -> a -> Bool
isBetween lo hi x = lo <= x && x <= hi
