-- Write the check, and get the solver.
module Puzzles where

import Data.List (sort, transpose)

distinct :: Eq a => [a] -> Bool
distinct []       = True
distinct (x : xs) = x `notElem` xs && distinct xs

within :: Int -> Int -> Int -> Bool
within lo hi n = lo <= n && n <= hi

-- The column of the queen in each row.
queens :: Int -> [Int] -> Bool
queens n columns = go n [] columns
  where
    go left _ []            = left == 0
    go left placed (c : cs) = left > 0 && within 1 n c && safe c placed && go (left - 1) (c : placed) cs
    safe c placed           = and [c /= p && abs (c - p) /= d | (d, p) <- zip [1 ..] placed]

-- $ queens True --fix 1=6
-- [5,3,1,6,4,2]
-- [2,4,6,1,3,5]
-- [4,1,5,2,6,3]
-- [3,6,2,5,1,4]

sendMoreMoney :: [Int] -> Bool
sendMoreMoney digits@[s, e, n, d, m, o, r, y] =
  all (within 0 9) digits && distinct digits && s > 0 && m > 0
    && number [s, e, n, d] + number [m, o, r, e] == number [m, o, n, e, y]
  where number = foldl (\total digit -> 10 * total + digit) 0

-- $ sendMoreMoney True
-- [9,5,6,7,1,0,8,2]

isMagic :: [[Int]] -> Bool
isMagic rows@[[a, _, c], [_, e, _], [g, _, i]] =
  all (within 1 9) (concat rows) && distinct (concat rows)
    && all ((== 15) . sum) ([a, e, i] : [c, e, g] : rows ++ transpose rows)

-- $ isMagic True --fix '1=[[2,b,c],[d,e,f],[g,h,i]]'
-- (9,4,7,5,3,6,1,8)
-- (7,6,9,5,1,4,3,8)

perimeter :: (Integer, Integer, Integer) -> Integer
perimeter (a, b, c) | 0 < a && a < b && b < c && a * a + b * b == c * c = a + b + c

-- $ perimeter 1000
-- (200,375,425)

sorted :: [Int] -> [Int]
sorted = sort

-- $ sorted '[1,2,3]' --fix '1=[_,_,_]'
-- (1,2,3)
-- (2,3,1)
-- (1,3,2)
-- (2,1,3)
-- (3,2,1)
-- (3,1,2)

data Passenger = Nobody | Wolf | Goat | Cabbage deriving (Eq, Show)

-- Whether these crossings take them all over the river, with nobody eaten.
ferry :: [Passenger] -> Bool
ferry = go [Wolf, Goat, Cabbage] [] False
  where
    go _ there isOver [] = isOver && null there
    go here there isOver (p : ps) =
      (p == Nobody || p `elem` here) && peaceful left && go (filter (/= Nobody) [p] ++ there) left (not isOver) ps
      where left = filter (/= p) here
    peaceful bank = Goat `notElem` bank || bank == [Goat]

-- $ ferry True --take 2
-- [Goat,Nobody,Wolf,Goat,Cabbage,Nobody,Goat]
-- [Goat,Nobody,Cabbage,Goat,Wolf,Nobody,Goat]
