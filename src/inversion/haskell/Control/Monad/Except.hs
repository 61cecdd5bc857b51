module Control.Monad.Except
  ( MonadError (..), liftEither, Except, ExceptT (..), runExcept, runExceptT, mapExceptT, withExcept, withExceptT
  , fix
  , module Control.Monad
  , module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Trans
import Data.Function
import Tagsmith.Transformers
