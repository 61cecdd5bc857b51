module Data.Foldable
  ( module Data.Foldable, Foldable (..), concat, concatMap, and, or, any, all, notElem, mapM_, sequence_, msum
  ) where

import Control.Applicative
import Internal.MonadPlus

fold :: (Foldable t, Monoid m) => t m -> m
fold = foldMap id

foldMap' :: (Foldable t, Monoid m) => (a -> m) -> t a -> m
foldMap' f = foldl' (\acc x -> acc <> f x) mempty

foldr' :: Foldable t => (a -> b -> b) -> b -> t a -> b
foldr' f end = foldl' (flip f) end . reverse . toList

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start xs = foldr (\x next acc -> f acc x >>= next) return xs start

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end = foldlM (flip f) end . reverse . toList

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p = foldr (\x later -> if p x then Just x else later) Nothing

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = foldl1 (\x y -> if order x y == GT then x else y)
minimumBy order = foldl1 (\x y -> if order x y == GT then y else x)

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr ((*>) . f) (pure ())

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ = flip traverse_

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ = flip mapM_

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty
