module Control.Monad.Reader
  ( MonadReader (..), asks, Reader, ReaderT (..), runReader, withReader, withReaderT, mapReaderT, fix
  , module Control.Monad
  , module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Trans
import Data.Function
import Tagsmith.Transformers
