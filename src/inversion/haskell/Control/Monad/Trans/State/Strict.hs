module Control.Monad.Trans.State.Strict
  ( State, StateT (..), runState, evalState, execState, evalStateT, execStateT, mapState, mapStateT, withState, withStateT
  , get, put, state, gets, modify, modify'
  ) where

import Control.Applicative
import Control.Monad
import Data.Functor.Identity
import Tagsmith.Transformers

-- include State for !
