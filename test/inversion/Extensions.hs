{-# LANGUAGE AllowAmbiguousTypes, BangPatterns, BinaryLiterals, BlockArguments, ConstraintKinds, DeriveAnyClass #-}
{-# LANGUAGE DeriveGeneric, DeriveTraversable, DerivingStrategies, EmptyCase, FlexibleContexts, FlexibleInstances #-}
{-# LANGUAGE FunctionalDependencies, GADTs, GeneralizedNewtypeDeriving, ImportQualifiedPost, InstanceSigs #-}
{-# LANGUAGE KindSignatures, LambdaCase, MultiWayIf, NamedFieldPuns, NumericUnderscores, OverloadedStrings #-}
{-# LANGUAGE PackageImports, RecordWildCards, ScopedTypeVariables, StandaloneDeriving, StandaloneKindSignatures #-}
{-# LANGUAGE TypeApplications, UndecidableInstances, UnicodeSyntax, ViewPatterns #-}
-- The extensions of Haskell 2010.
module Extensions where

import Control.Exception (SomeException, evaluate, try)
import "base" Data.Char qualified as C
import Data.Foldable (toList)
import Data.Ix
import Data.Kind (Constraint, Type)
import Data.Proxy
import Data.String
import GHC.Generics (Generic)
import GHC.Stack (HasCallStack)
import System.IO

-- >>> (1_000_000, 0b1010, 0xff_ff, 1_0.2_5e+1, C.ord 'a')
-- (1000000,10,65535,102.5,97)

-- >>> (read @Int "12", maxBound @Bool, fromIntegral @Int @Double 3, either @Int @_ @Bool show show (Left 1), Just @Double 1)
-- (12,True,3.0,"1",Just 1.0)

pairUp :: forall b a. a -> b -> (a, b)
pairUp x y = (keep x, y)
  where keep :: a -> a
        keep _ = x

class Named a where
  nameOf :: String
instance Named Int where nameOf = "Int"
instance Named a => Named [a] where nameOf = "[" ++ nameOf @a ++ "]"

-- >>> (pairUp @Double 1 2, nameOf @[[Int]])
-- ((1,2.0),"[[Int]]")

everything :: forall a. (Bounded a, Enum a, Show a) => String
everything = show [minBound :: a ..]

-- >>> everything @Ordering
-- "[LT,EQ,GT]"

annotated (xs :: [t]) = let n :: Int = length xs
                            (ys :: [t], _) = splitAt 1 xs
                        in do (y :: t) <- ys ++ ys; return (y, n)

-- >>> annotated [True, False]
-- [(True,2),(True,2)]

data Point = Point { px :: Int, py :: Int, tag :: String } deriving stock (Eq, Show, Generic)

norm Point {..} = abs px + abs py
moved Point {px, py = old, ..} = Point {py = old + 1, ..}
built n = whole
  where whole = Point {..}
        (px, py) = (n, n * 2)
        tag = "made"
punned px = let py = 0; tag = "" in Point {px, py, tag}
unpacked p = px + py where Point {..} = p

-- >>> (norm (Point 3 (-4) ""), moved (Point 1 2 "t"), built 2, punned 7, unpacked (built 5))
-- (7,Point {px = 1, py = 3, tag = "t"},Point {px = 2, py = 4, tag = "made"},Point {px = 7, py = 0, tag = ""},15)

grade :: Int -> Int -> String
grade a b = if | a > 0, Just c <- lookup b [(1, "one")] -> c
               | a > 0 -> if | b > 5 -> "high"
                             | b > 3 -> "middle"
               | otherwise -> "low"

-- >>> map (uncurry grade) [(1, 1), (1, 6), (1, 4), (0, 0)]
-- ["one","high","middle","low"]

-- >>> grade 1 2
-- (error)

viewed :: (Int -> Int) -> Int -> [Int] -> Int
viewed f (f -> 0) _ = 0
viewed _ (even -> True) (reverse -> x : _) = x
viewed _ n [negate -> a, (+ n) -> b] = a * b
viewed _ _ _ = -1

-- >>> [viewed pred 1 [], viewed id 2 [1, 2, 3], viewed id 3 [4, 5], viewed id 3 []]
-- [0,3,-32,-1]

newtype Name = Name String deriving newtype (Eq, Show, IsString, Semigroup, Monoid)

greet :: Name -> Name
greet "" = "nobody"
greet who = "hello, " <> who

-- >>> (map greet [mempty, fromString "you"], mconcat [greet mempty, mempty])
-- (["nobody","hello, you"],"nobody")

type Tree :: Type -> Type
data Tree (a :: Type) where
  Leaf :: Tree a
  Node, Fork :: forall b. Tree b -> !b -> Tree b -> Tree b
  Rose :: { label :: c, below :: [Tree c] } -> Tree c
  deriving stock (Show, Eq, Functor, Foldable, Traversable)

data Pairs :: Type -> Type -> Type where
  Pairs :: [(k, Maybe v)] -> k -> Pairs k v
deriving instance (Show k, Show v) => Show (Pairs k v)
deriving instance Functor (Pairs k)
deriving instance Foldable (Pairs k)
deriving instance Traversable (Pairs k)

tree :: Tree Int
tree = Node (Rose 1 [Fork Leaf 2 Leaf]) 3 Leaf

-- >>> (fmap (* 2) tree, toList tree, sum tree, traverse (\x -> [x, -x]) (Rose 1 [Leaf]), mapM (const Nothing :: Int -> Maybe ()) tree)
-- (Node (Rose {label = 2, below = [Fork Leaf 4 Leaf]}) 6 Leaf,[1,2,3],6,[Rose {label = 1, below = [Leaf]},Rose {label = -1, below = [Leaf]}],Nothing)

-- >>> (traverse (Just . succ) (Pairs [('a', Just 1), ('b', Nothing)] 'c'), length (Pairs [((), Just ())] ()))
-- (Just (Pairs [('a',Just 2),('b',Nothing)] 'c'),1)

newtype Cont r a = Cont ((a -> r) -> r) deriving stock Functor
data Wrapped f a = Wrapped (f a) a deriving stock (Functor, Foldable)

-- >>> (case fmap (+ 1) (Cont ($ 1)) of Cont run -> run show, toList (fmap not (Wrapped [True] False)))
-- ("2",[False,True])

newtype Cents = Cents Int deriving stock Show deriving newtype (Eq, Ord, Num, Enum, Real, Integral, Bounded, Read)
newtype Choice a = Choice [a] deriving stock Show deriving newtype (Functor, Applicative, Monad, Foldable)

-- >>> (sum [1, 2] :: Cents, [Cents 1 .. 3], divMod (Cents 7) 2, reads "5 x" :: [(Cents, String)])
-- (Cents 3,[Cents 1,Cents 2,Cents 3],(Cents 3,Cents 1),[(Cents 5," x")])

-- >>> (Choice [1, 2] >>= \x -> Choice [x, x * 10], (,) <$> Choice [()] <*> pure 'c', foldMap show (Choice [1, 2]))
-- (Choice [1,10,2,20],Choice [((),'c')],"12")

class Describe a where
  describe :: a -> String
  describe _ = "something"
data Thing = Thing deriving anyclass Describe
instance {-# OVERLAPPING #-} Describe String where describe = id
instance Describe a => Describe [a] where describe = unwords . map describe
instance Describe (Maybe Int) where describe = show
instance Describe (Maybe Bool) where
  describe :: forall. Maybe Bool -> String
  describe _ = "perhaps"

both :: (Describe [a], Describe (Maybe a)) => a -> String
both x = inner () ++ describe (Just x) where inner () = describe [x]

instance Describe Int
instance Describe Bool

-- >>> (describe [Thing, Thing], describe ['a'], both (1 :: Int), both True)
-- ("something something","a","somethingJust 1","somethingperhaps")

class Container f e | f -> e where
  none :: f
  insert :: e -> f -> f
  contents :: f -> [e]
instance Container [a] a where { none = []; insert = (:); contents = id }
instance Container Cents Bool where
  none = 0
  insert b n = 2 * n + if b then 1 else 0
  contents n = if n == 0 then [] else odd n : contents (n `div` 2)

class Convert a b where convert :: a -> b
instance Convert Int String where convert = show
instance Convert Int Bool where convert = (/= 0)
instance Convert a b => Convert (Maybe a) [b] where convert = map convert . toList

class Container f e => Sized f e | f -> e where
  size :: f -> Int
  size = length . contents
instance Sized Cents Bool

twice x = insert x . insert x
refill c = foldr insert none (contents c) `asTypeOf` c

-- >>> (twice True (none :: Cents), refill (Cents 6), size (Cents 9), twice 'a' [], convert (Just (2 :: Int)) :: [Bool])
-- (Cents 3,Cents 6,4,"aa",[True])

type Printable :: Type -> Constraint
type Printable a = (Show a, Ord a)

largest ∷ ∀ a. Printable a ⇒ [a] → String
largest = show . maximum

blocks = take 2 do
  x ← map \case { 0 -> 9; n -> n } `id` [0, 1, 2]
  id if x > 5 then [x] else [-x]

strictSum !total [] = total
strictSum !total (x : xs) = strictSum (total + x) xs

data Suit = Clubs | Hearts | Spades deriving stock (Eq, Ord, Show, Ix)
data Card = Card Suit Int deriving stock (Eq, Ord, Show, Ix)

lowest :: forall a. (HasCallStack, Bounded a) => Proxy a -> a
lowest _ = minBound

-- >>> (range (Card Hearts 1, Card Spades 2), index (Clubs, Spades) Hearts, inRange (Hearts, Spades) Clubs, lowest (Proxy @Bool))
-- ([Card Hearts 1,Card Hearts 2,Card Spades 1,Card Spades 2],1,False,False)

data Never
never :: Never -> a
never x = case x of {}

-- >>> (largest [3, 1], blocks, strictSum 0 [1, 2])
-- ("3",[9,-1],3)

data Log = Log { handle :: Handle, level :: Int } deriving stock Show

main :: IO ()
main = do
  hSetBuffering stdout NoBuffering
  result <- try (evaluate (norm (built 1))) :: IO (Either SomeException Int)
  report result

report x = hPrint stderr x
