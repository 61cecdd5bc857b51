module Control.Monad.State.Class (MonadState (..), gets, modify, modify') where

import Tagsmith.Transformers
