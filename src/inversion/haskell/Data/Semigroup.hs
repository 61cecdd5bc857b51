module Data.Semigroup (module Data.Semigroup, module Data.Monoid, Semigroup (..)) where

import Data.List.NonEmpty (NonEmpty)
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))

newtype Min a = Min { getMin :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Ord a => Semigroup (Min a) where Min x <> Min y = Min (min x y)
instance (Ord a, Bounded a) => Monoid (Min a) where mempty = maxBound
instance Functor Min where fmap f (Min x) = Min (f x)
instance Num a => Num (Min a) where
  Min x + Min y = Min (x + y)
  Min x - Min y = Min (x - y)
  Min x * Min y = Min (x * y)
  negate = fmap negate; abs = fmap abs; signum = fmap signum; fromInteger = Min . fromInteger

newtype Max a = Max { getMax :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Ord a => Semigroup (Max a) where Max x <> Max y = Max (max x y)
instance (Ord a, Bounded a) => Monoid (Max a) where mempty = minBound
instance Functor Max where fmap f (Max x) = Max (f x)
instance Num a => Num (Max a) where
  Max x + Max y = Max (x + y)
  Max x - Max y = Max (x - y)
  Max x * Max y = Max (x * y)
  negate = fmap negate; abs = fmap abs; signum = fmap signum; fromInteger = Max . fromInteger

newtype First a = First { getFirst :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Semigroup (First a) where x <> _ = x
instance Functor First where fmap f (First x) = First (f x)

newtype Last a = Last { getLast :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Semigroup (Last a) where _ <> y = y
instance Functor Last where fmap f (Last x) = Last (f x)

data Arg a b = Arg a b deriving (Show, Read)
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)
instance Eq a => Eq (Arg a b) where Arg x _ == Arg y _ = x == y
instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  max x y = if x >= y then x else y
instance Functor (Arg a) where fmap f (Arg key x) = Arg key (f x)

sconcat :: Semigroup a => NonEmpty a -> a
sconcat = foldr1 (<>)

stimesMonoid, mtimesDefault :: (Integral n, Monoid a) => n -> a -> a
stimesMonoid = repeated mempty
mtimesDefault = stimesMonoid

cycle1 :: Semigroup a => a -> a
cycle1 x = let xs = x <> xs in xs

diff :: Semigroup a => a -> Endo a
diff = Endo . (<>)
