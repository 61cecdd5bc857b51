module Control.Monad.State.Strict
  ( MonadState (..), fix
  , module Control.Monad
  , module Control.Monad.Trans
  , module Control.Monad.Trans.State.Strict
  ) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.State.Strict
import Data.Function
import Tagsmith.Transformers
