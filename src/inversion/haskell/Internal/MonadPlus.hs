-- Both Control.Monad and Data.Foldable offer this, and the first imports the second.
module Internal.MonadPlus where

import Control.Applicative

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

instance MonadPlus []
instance MonadPlus Maybe

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = foldr mplus mzero
