module Control.Monad.Writer
  ( MonadWriter (..), listens, censor, Writer, WriterT (..), runWriter, execWriter, execWriterT, mapWriterT, fix
  , module Control.Monad
  , module Control.Monad.Trans
  , module Data.Monoid
  ) where

import Control.Monad
import Control.Monad.Trans
import Data.Function
import Data.Monoid
import Tagsmith.Transformers
