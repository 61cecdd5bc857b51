module Control.Monad.Identity (fix, module Control.Monad, module Data.Functor.Identity) where

import Control.Monad
import Data.Function
import Data.Functor.Identity
