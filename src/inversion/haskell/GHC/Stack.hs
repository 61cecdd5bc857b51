-- No call stack is kept, so asking for one costs nothing.
module GHC.Stack (HasCallStack) where

type HasCallStack = ()
