module Control.Monad.State.Lazy
  ( MonadState (..), fix
  , module Control.Monad
  , module Control.Monad.Trans
  , module Control.Monad.Trans.State.Lazy
  ) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy
import Data.Function
import Tagsmith.Transformers
