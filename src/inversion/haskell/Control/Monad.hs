module Control.Monad
  ( module Control.Monad, Functor (..), Monad (..), MonadFail (..), (<$>), (=<<), ap
  , mapM, mapM_, forM_, sequence, sequence_
  ) where

import Control.Applicative
import Data.Foldable

infixr 1 >=>, <=<

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

instance MonadPlus []
instance MonadPlus Maybe

guard :: Alternative f => Bool -> f ()
guard holds = if holds then pure () else empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = foldr mplus mzero

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter p m = m >>= \x -> if p x then return x else mzero

when, unless :: Applicative f => Bool -> f () -> f ()
when holds m = if holds then m else pure ()
unless = when . not

void :: Functor f => f a -> f ()
void = (() <$)

join :: Monad m => m (m a) -> m a
join = (>>= id)

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(f >=> g) x = f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) = flip (>=>)

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM = flip mapM

liftM :: Monad m => (a -> b) -> m a -> m b
liftM f m = m >>= return . f

liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f x y = liftM f x `ap` y

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM f start xs = foldr (\x next acc -> f acc x >>= next) return xs start

filterM :: Applicative f => (a -> f Bool) -> [a] -> f [a]
filterM p = foldr (\x -> liftA2 (\keep -> if keep then (x :) else id) (p x)) (pure [])

zipWithM :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

replicateM :: Applicative f => Int -> f a -> f [a]
replicateM n = sequenceA . replicate n

replicateM_ :: Applicative f => Int -> f a -> f ()
replicateM_ n = traverse_ id . replicate n
