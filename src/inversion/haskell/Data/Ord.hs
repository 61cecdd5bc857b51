module Data.Ord (module Data.Ord, Ord (..), Ordering (..)) where

newtype Down a = Down a deriving (Eq, Show, Read)
instance Ord a => Ord (Down a) where compare (Down x) (Down y) = compare y x

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing f x y = compare (f x) (f y)
