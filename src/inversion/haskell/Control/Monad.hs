module Control.Monad
  ( module Control.Monad, Functor (..), Monad (..), MonadFail (..), (<$>), (=<<), ap
  , MonadPlus (..), msum, void, mapM, mapM_, forM, forM_, sequence, sequence_
  ) where

import Control.Applicative
import Data.Foldable
import Data.Functor
import Data.Traversable
import Internal.MonadPlus

infixr 1 >=>, <=<
infixl 4 <$!>

guard :: Alternative f => Bool -> f ()
guard holds = if holds then pure () else empty

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter p m = m >>= \x -> if p x then return x else mzero

when, unless :: Applicative f => Bool -> f () -> f ()
when holds m = if holds then m else pure ()
unless = when . not

forever :: Applicative f => f a -> f b
forever m = let loop = m *> loop in loop

join :: Monad m => m (m a) -> m a
join = (>>= id)

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(f >=> g) x = f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) = flip (>=>)

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \x -> return $! f x

liftM :: Monad m => (a -> b) -> m a -> m b
liftM f m = m >>= return . f

liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f x y = liftM f x `ap` y

liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
liftM3 f x y z = liftM2 f x y `ap` z

liftM4 :: Monad m => (a -> b -> c -> d -> e) -> m a -> m b -> m c -> m d -> m e
liftM4 f w x y z = liftM3 f w x y `ap` z

liftM5 :: Monad m => (a -> b -> c -> d -> e -> f) -> m a -> m b -> m c -> m d -> m e -> m f
liftM5 f v w x y z = liftM4 f v w x y `ap` z

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM = foldlM

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f start xs = foldM f start xs >> return ()

filterM :: Applicative f => (a -> f Bool) -> [a] -> f [a]
filterM p = foldr (\x -> liftA2 (\keep -> if keep then (x :) else id) (p x)) (pure [])

zipWithM :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

zipWithM_ :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

mapAndUnzipM :: Applicative f => (a -> f (b, c)) -> [a] -> f ([b], [c])
mapAndUnzipM f = fmap unzip . traverse f

replicateM :: Applicative f => Int -> f a -> f [a]
replicateM n = sequenceA . replicate n

replicateM_ :: Applicative f => Int -> f a -> f ()
replicateM_ n = traverse_ id . replicate n
