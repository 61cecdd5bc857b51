module Draft (one, two

import Data.List

one = foo (bar [
two = "unterminated
data Open = Open {field :: Int,
three :: Int ->
class
instance Show (
four = do {
data = |
five = [quote|
{-# INLINE five
six = """
seven x
eight = )]
{-# INLINE nine #-}
nine = 9
