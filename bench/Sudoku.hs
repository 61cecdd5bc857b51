-- A checker that takes no care to be easy to run backwards.
module Sudoku where

import Data.List (nub, transpose)

isSolved :: [[Int]] -> Bool
isSolved rows = all isComplete (rows ++ transpose rows ++ boxes)
  where
    isComplete cells = all (\n -> 1 <= n && n <= 9) cells && nub cells == cells
    boxes = [concatMap (take 3 . drop x) (take 3 (drop y rows)) | y <- [0, 3, 6], x <- [0, 3, 6]]
