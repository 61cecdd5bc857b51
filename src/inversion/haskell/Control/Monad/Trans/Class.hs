module Control.Monad.Trans.Class (MonadTrans (..)) where

import Tagsmith.Transformers
