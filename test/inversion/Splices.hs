{-# LANGUAGE TemplateHaskell, FlexibleContexts, ViewPatterns #-}
{-# OPTIONS_GHC -fplugin Plugin.InversionPlugin #-}
-- A module as it is written for the inversion plugin.
module Splices where

import Plugin.InversionPlugin

data Colour = Red | Green deriving (Eq, Show)

halves :: Invertible a => [a] -> [([a], [a])]
halves = $(inv '(++))

-- >>> (halves "ab", $(weakInv 'not) True, $(inv 'Just) (Just Red))
-- ([("","ab"),("a","b"),("ab","")],False,[Red])

keysOf, keysOfInReadme :: (Invertible a, Invertible b, Lifted FL (Eq a), Eq (Lifted a)) => b -> [(a, b)] -> [a]
keysOf value table = $(partialInv 'lookup [2]) table (Just value)
keysOfInReadme value table = $(partialInv 'lookup [2]) (Just value) table

-- >>> (keysOf 'x' [(Red, 'x'), (Green, 'y')], keysOfInReadme 'y' [(Red, 'x'), (Green, 'y')])
-- ([Red],[Green])

prefixBefore :: (Argument a, Result a, Lifted Eq a) => [a] -> [a] -> [[a]]
prefixBefore = $(partialInv '(++) [2, 2])

-- Both orders are well typed here, so the result comes last.
-- >>> prefixBefore "c" "abc"
-- ["ab"]

-- Only a class tells the orders apart here.
-- >>> $(partialInv 'replicate [1]) "xx" 2
-- "x"

both :: Bool -> Bool -> (Bool, Bool)
both x y = (x && y, x || y)

shifted :: Int -> (Int, Int)
shifted n = (n + 1, n * 2)

-- >>> ($(semiInv 'both [1] [2]) False True, $(semiInv 'not [] []), $(semiInv 'not [] [1]) True, $(semiInv 'shifted [] [1]) 5)
-- ([(True,False)],[(False,True),(True,False)],[False],[(4,8)])

-- >>> let tail = "c" in ($(inClassInv '(++) [[| var 3 |], [| var 3 |]]) "abab", $(inClassInv '(++) [[| var 1 : var 0 |], [| tail |]]) "abc")
-- (["ab"],[('a',"b")])

-- >>> let x = True in $(inOutClassInv 'both [[| var 0 |], [e| x |]] [| (var 1, x) |])
-- [(False,False),(True,True)]

-- >>> $(inOutClassInv 'id [[| [var 0, Red] |]] [| var 1 |])
-- [(Red,[Red,Red]),(Green,[Green,Red])]

-- >>> $(inOutClassInv 'id [[| var 0 |]] [| Red : var 0 |])
-- []

-- >>> (showFree (take 1 ($(invFree 'length) 2 :: [[Colour]])), map showFree ($(invFree 'fst) 'a' :: [(Char, Bool)]))
-- ("[[var 1,var 2]]",["('a',var 1)"])

-- >>> (showFree (snd ($(weakInvFree 'const) Red) :: Bool), fst ($(weakInvFree 'const) Red :: (Colour, ())))
-- ("var 1",Red)

-- >>> showFree ($(inOutClassInvFree 'id [[| [var 0, var 1, var 0] |]] [| var 2 |]) :: [(Int, Int, [Int])])
-- "[(var 1,var 2,[var 1,var 2,var 1])]"

-- >>> not (snd ($(weakInvFree 'const) Red))
-- (error)

final, second :: [a] -> Maybe a
final $(funPat '(++) [[p| _ |], [p| [x] |]]) = Just x
final _ = Nothing
second ($funPat '(++) [p| [_] |] [p| x : _ |]) = Just x
second _ = Nothing

-- >>> (final "abc", final "", second "abc", second "a")
-- (Just 'c',Nothing,Just 'b',Nothing)
