{-# LANGUAGE BangPatterns, LambdaCase, TupleSections #-}
{- The syntax and the type system. {- Comments nest. -} -}
module Language where

import Data.Char (isDigit, toUpper)
import qualified Data.List as L
import Prelude hiding (lookup)
import qualified Prelude
import Shapes.Plane (Shape (..), area)
import qualified Shapes.Plane as P hiding (area)

infixr 5 :+:, +++
infixl 6 `Minus`
infix 4 ~=
data Expr = Lit Int | Expr :+: Expr | Expr `Minus` Expr | (:*:) Expr Expr | Neg { operand :: Expr, (%%) :: Double }
  deriving (Eq, Ord, Show, Read)
data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Pair a b = Pair { left :: a, right :: b } | Solo { left :: a } deriving (Eq, Ord, Show)
data Strict = Strict !Int Int deriving Show
data Rose a = Rose a [Rose a] deriving (Eq, Show)
data Nested a = Flat a | Nest (Nested (a, a)) deriving Show
data Void
newtype Age = Age Int deriving (Eq, Ord, Show, Bounded)
newtype State s a = State { runState :: s -> (a, s) }
type Table k v = [(k, v)]
type Wrapper = Maybe

instance Functor (State s) where fmap f m = m >>= return . f
instance Applicative (State s) where
  pure x = State (x,)
  f <*> x = do { g <- f; y <- x; return (g y) }
instance Monad (State s) where
  m >>= k = State $ \s -> let (a, t) = runState m s in runState (k a) t
instance Foldable Rose where
  foldMap f (Rose x children) = f x <> foldMap (foldMap f) children

class Container f where
  empty :: f a
  put :: a -> f a -> f a
  contents :: f a -> [a]
  size :: Num n => f a -> n
  size = fromIntegral . length . contents
class Container f => Ordered f where
  least :: Ord a => f a -> Wrapper a
  least c | null (contents c) = Nothing | otherwise = Just (minimum (contents c))
instance Container [] where { empty = []; put = (:); contents = id }
instance Ordered []

newtype Vector = Vector (Int, Int) deriving Eq
instance Show Vector where show (Vector (x, y)) = "<" ++ show x ++ "|" ++ show y ++ ">"
instance Num Vector where
  Vector (a, b) + Vector (c, d) = Vector (a + c, b + d)
  negate (Vector (a, b)) = Vector (-a, -b)
  fromInteger n = Vector (fromInteger n, 0)

lookup :: Eq k => k -> Table k v -> v
lookup key table | Just v <- Prelude.lookup key table, let w = v = w

(+++) :: [a] -> [a] -> [a]
xs +++ ys = foldr (:) ys xs
a ~= b = abs (a - b) < 1e-9
(f `after` g) x = f (g x)

label (Rose x cs) = do
  n <- State (\s -> (s, s + 1))
  ds <- mapM label cs
  if n < 0
  then error "never"
  else do
  let node = Rose (n, x) ds
  return node

depth :: Nested a -> Int
depth (Flat _) = 0
depth (Nest n) = 1 + depth n

isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)

classify x = case x of
  0 -> "zero"
  -1 -> "minus one"
  n | n < small -> "small"
    | n < large, even n -> "even"
    where small = 10
          large = small * 10
  _ -> "other"
  where unused = x

greet "hi" = 1
greet ('h' : rest@(_ : _)) = length rest
greet _ = 0

(quotient, remainder) = 17 `divMod` 5
limit = 3
primes = sieve [2 ..] where sieve (p : ns) = p : sieve [n | n <- ns, n `mod` p /= 0]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
total = go 0 where { go !acc [] = acc
; go acc (x : xs) = go (acc + x) xs }
tabbed x = let	a = x
		b = a + 1
	   in  a * b
gap = "one \
      \two"
größe α = α + 1
x --> y = not x || y

main :: IO ()
main = do
  line <- getLine
  mapM_ print (words line)

-- >>> (Lit (-1) :+: Lit 2 `Minus` Lit 3 :+: Lit 4, (:*:) (Lit 1) (Neg (Lit 2) (-0.5)))
-- (Lit (-1) :+: (Lit 2 `Minus` Lit 3 :+: Lit 4),(:*:) (Lit 1) (Neg {operand = Lit 2, (%%) = -0.5}))
-- >>> read (show [Lit (-1) :+: Lit 2 `Minus` Lit 3, Neg (Lit 2) (-0.5)]) :: [Expr]
-- [Lit (-1) :+: Lit 2 `Minus` Lit 3,Neg {operand = Lit 2, (%%) = -0.5}]
-- >>> (compare (Lit 2) (Lit 1 :+: Lit 1), Pair 1 2 < Solo 0, max (Pair 1 'a') (Pair 1 'b'))
-- (LT,True,Pair {left = 1, right = 'b'})
-- >>> ([minBound .. maxBound :: Colour], [Blue, Green ..], succ Red, map fromEnum [Green ..], read " ( Blue)" :: Colour)
-- ([Red,Green,Blue],[Blue,Green,Red],Green,[1,2],Blue)
-- >>> succ Blue
-- (error)
-- >>> (minBound :: (Bool, Colour), maxBound :: Age, Just (Age (-3)))
-- ((False,Red),Age 9223372036854775807,Just (Age (-3)))
-- >>> ((Pair 1 2) { right = "two" }, (Solo 'x') { left = () }, Just (Pair { right = 1, left = -2 }))
-- (Pair {left = 1, right = "two"},Solo {left = ()},Just (Pair {left = -2, right = 1}))
-- >>> (Solo 1) { right = 2 }
-- (error)
-- >>> (left (Pair { left = 1 }), case Solo 2 of { Pair {} -> 0; Solo { left = n } -> n })
-- (1,2)
-- >>> right (Solo 1) + 1
-- (error)
-- >>> case Strict undefined 1 of Strict _ _ -> 1
-- (error)
-- >>> (case Strict 1 undefined of Strict n _ -> n, case undefined of Age _ -> 1, case undefined of ~(_, _) -> 2)
-- (1,1,2)
-- >>> Age undefined `seq` 1
-- (error)
-- >>> let !x = undefined in 1
-- (error)
-- >>> fst (runState (label (Rose 'a' [Rose 'b' [Rose 'c' []], Rose 'd' []])) 0)
-- Rose (0,'a') [Rose (1,'b') [Rose (2,'c') []],Rose (3,'d') []]
-- >>> let t = Rose 1 [Rose 5 [], Rose 3 []] in (sum t, maximum t, foldr (:) [] t, 3 `elem` t, length t)
-- (9,5,[1,5,3],True,3)
-- >>> (size (put 'a' (put 'b' empty) :: String) :: Double, least [3, 1, 2], least "")
-- (2.0,Just 1,Nothing)
-- >>> ([Vector (1, 2) - 3], Just (sum [1, 2] :: Vector))
-- ([<-2|2>],Just <3|0>)
-- >>> Vector (1, 2) * 2
-- (error)
-- >>> (lookup 2 [(1, "a"), (2, "b")], [1] +++ [2] +++ [3], 0.1 + 0.2 ~= 0.3, (succ `after` negate) 4)
-- ("b",[1,2,3],True,-3)
-- >>> (depth (Nest (Nest (Flat ((1, 2), (3, 4))))), Nest (Flat (1, 2)), isEven 10, isOdd (7 :: Int))
-- (2,Nest (Flat (1,2)),True,True)
-- >>> map classify [0, -1, 5, 50, 51, 500]
-- ["zero","minus one","small","even","other","other"]
-- >>> map greet ["hi", "hello", "h", ""]
-- [1,4,0,0]
-- >>> (quotient, remainder, limit, take 6 primes, fibs !! 100, total [1 .. 100], tabbed 3, gap, größe 1, True --> False)
-- (3,2,3,[2,3,5,7,11,13],354224848179261915075,5050,12,"one two",2,False)
-- >>> (map area [Circle 1, P.Box 2 3], P.unit, L.sort "cab", map toUpper `map` L.words "a b")
-- ([3.141592653589793,6.0],Box 1.0 1.0,"abc",["A","B"])
-- >>> (- 1 + 2, - 2 ^ 2, 2 ^ 3 ^ 2, 10 - 3 - 2, (subtract 1) 5, (`div` 2) 9, (2 -) 5, (- 5) `mod` 3, - 5 `mod` 3, (1 + 2 +) 3)
-- (1,-4,512,5,4,4,-3,1,-2,6)
-- >>> let { a ? b = a - b; infixr 0 ? } in 10 ? 4 ? 1
-- 7
-- >>> let ident x = x; (f, g) = (id, const) in (ident 1, ident 'c', f True, f "s", g 1 ())
-- (1,'c',True,"s",1)
-- >>> [(x, y) | x <- [1 .. 4], let z = x * x, odd z, Just y <- [Just z, Nothing]]
-- [(1,1),(3,9)]
-- >>> (do { x : _ <- Just ""; return x }, do { (a, b) <- [(1, 2), (3, 4)]; [a, b] }, do { n <- Right 1; Left (n + 1); Right 3 })
-- (Nothing,[1,2,3,4],Left 2)
-- >>> map (\case { Just n | n > 0 -> n; _ -> 0 }) [Just 1, Just (-1), Nothing]
-- [1,0,0]
-- >>> (map (, 'x', ) [1] <*> [True], (,) 1 2, (,,) () [()] "")
-- ([(1,'x',True)],(1,2),((),[()],""))
-- >>> (0x1F, 0o17, 1e3, 2.5E-1, '\n', '\'', "\1234\&5\SOH\SO\&H\^A\x41\o101\DEL\"", '\1114111', "é😀")
-- (31,15,1000.0,0.25,'\n','\'',"\1234\&5\SOH\SO\&H\SOHAA\DEL\"",'\1114111',"\233\128512")
-- >>> let xs@(x : _) = 1 : map (* 2) xs in (x, take 5 xs)
-- (1,[1,2,4,8,16])
-- >>> (if 1 > 2 then 1 else 2 + 3, (\x -> x) 1 + 2, (let a = 1 in a) + 1, (case 1 of 1 -> 2) + 1, 1 + if True then 1 else 2 :: Int)
-- (5,3,2,3,2)
-- >>> foldr (+) 0 [1 .. 300000]
-- 45000150000
