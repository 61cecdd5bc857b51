module Data.Ord (module Data.Ord, Ord (..), Ordering (..)) where

newtype Down a = Down { getDown :: a } deriving (Eq, Show, Read)
instance Ord a => Ord (Down a) where compare (Down x) (Down y) = compare y x
instance Bounded a => Bounded (Down a) where { minBound = Down maxBound; maxBound = Down minBound }
instance Semigroup a => Semigroup (Down a) where Down x <> Down y = Down (x <> y)
instance Monoid a => Monoid (Down a) where mempty = Down mempty
instance Functor Down where fmap f (Down x) = Down (f x)

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing f x y = compare (f x) (f y)
