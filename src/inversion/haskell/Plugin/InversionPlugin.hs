-- The splices are syntax, so they need no definitions.
module Plugin.InversionPlugin (Invertible, Argument, Result, Lifted, FL, showFree) where

type Argument a = Invertible a
type Result a = Invertible a

showFree :: Invertible a => a -> String
showFree x = primShowFree (describeType x) x
