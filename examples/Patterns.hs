-- Functional patterns, and inverses inside a module. GHC has neither.
module Patterns where

import Lists (myAppend)
import Tagsmith.Inversion (Invertible)

lastOf :: [a] -> a
lastOf (myAppend _ [x]) = x

-- >>> lastOf [undefined, 2, 3]
-- 3

-- The first solution counts, and that has the shortest prefix.
keyAndValue :: String -> Maybe (String, String)
keyAndValue (key ++ "=" ++ value) = Just (key, value)
keyAndValue _                     = Nothing

-- >>> map keyAndValue ["a=b=c", "abc"]
-- [Just ("a","b=c"),Nothing]

isPalindrome :: Eq a => [a] -> Bool
isPalindrome (x : middle ++ [y]) = x == y && isPalindrome middle
isPalindrome _                   = True

-- >>> map isPalindrome ["level", "levels"]
-- [True,False]

-- A function with a functional pattern can itself run backwards.
-- $ isPalindrome True --fix "1=['a',_,'c','b',_]"
-- ('b','a')

half :: Integer -> Maybe Integer
half (2 * n) = Just n
half _       = Nothing

-- >>> map half [10, 7]
-- [Just 5,Nothing]

splits :: [a] -> [([a], [a])]
splits = inv myAppend

-- >>> splits "ab"
-- [("","ab"),("a","b"),("ab","")]
-- >>> take 2 [front | (front, _) <- splits [1 ..]]
-- [[],[1]]

keysOf :: (Invertible k, Eq k) => v -> [(k, v)] -> [k]
keysOf value table = partialInv lookup [2] table (Just value)

-- >>> keysOf True [(1, True), (2, False), (3, True)]
-- [1,3]

unreverse :: [a] -> [a]
unreverse = weakInv reverse

-- >>> unreverse "abc"
-- "cba"
