module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Data.Functor.Const

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for = flip traverse

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM = flip mapM

newtype Rightwards s a = Rightwards { rightwards :: s -> (s, a) }
instance Functor (Rightwards s) where fmap = (<*>) . pure
instance Applicative (Rightwards s) where
  pure x = Rightwards (\s -> (s, x))
  m <*> n = Rightwards (\s -> let { (next, f) = rightwards m s; (final, x) = rightwards n next } in (final, f x))
  liftA2 f m n =
    Rightwards (\s -> let { (next, x) = rightwards m s; (final, y) = rightwards n next } in (final, f x y))

newtype Reversed f a = Reversed { reversed :: f a }
instance Functor f => Functor (Reversed f) where fmap f = Reversed . fmap f . reversed
instance Applicative f => Applicative (Reversed f) where
  pure = Reversed . pure
  liftA2 f m n = Reversed (liftA2 (flip f) (reversed n) (reversed m))

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start t = rightwards (traverse (\x -> Rightwards (`f` x)) t) start
mapAccumR f start t = rightwards (reversed (traverse (\x -> Reversed (Rightwards (`f` x))) t)) start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f t = traverse (const . f) t ()

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f = getConst . traverse (Const . f)
