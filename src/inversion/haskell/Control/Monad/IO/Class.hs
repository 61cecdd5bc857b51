module Control.Monad.IO.Class (MonadIO (..)) where

import Tagsmith.Transformers
