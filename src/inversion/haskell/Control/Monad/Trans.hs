module Control.Monad.Trans (MonadTrans (..), MonadIO (..)) where

import Tagsmith.Transformers
