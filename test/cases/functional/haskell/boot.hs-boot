module Cycle where
data Node
class Walk a
visit :: Node -> Int
