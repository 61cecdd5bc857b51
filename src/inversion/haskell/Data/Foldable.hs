module Data.Foldable
  ( module Data.Foldable, Foldable (..), concat, concatMap, and, or, any, all, notElem, mapM_, sequence_
  ) where

import Control.Applicative

fold :: (Foldable t, Monoid m) => t m -> m
fold = foldMap id

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p = foldr (\x later -> if p x then Just x else later) Nothing

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = foldl1 (\x y -> if order x y == GT then x else y)
minimumBy order = foldl1 (\x y -> if order x y == GT then y else x)

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr ((*>) . f) (pure ())

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ = flip traverse_

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ = flip mapM_

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty
