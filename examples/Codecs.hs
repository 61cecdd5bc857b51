-- Write the encoder, and get the decoder.
module Codecs where

import Data.Char (chr, isUpper, ord, toLower, toUpper)
import Data.List (intercalate)
import Data.Maybe (fromJust)

-- Without the gaps, Morse code is ambiguous.
morse :: String -> String
morse = concatMap (\c -> fromJust (lookup c table))
  where table = [('a', ".-"), ('e', "."), ('i', ".."), ('n', "-."), ('r', ".-."), ('t', "-")]

-- $ morse '".-."'
-- "ae"
-- "r"
-- "en"
-- "ete"

runLength :: String -> [(Char, Int)]
runLength []       = []
runLength (c : cs) = go 1 cs
  where go n (d : ds) | d == c = go (n + 1) ds
        go n rest              = (c, n) : runLength rest

-- $ runLength "[('a',3),('b',1)]" --take 1
-- "aaab"

roman :: Int -> String
roman n | n > 0 && n < 4000 = go n numerals
  where
    numerals = zip [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1] (words "M CM D CD C XC L XL X IX V IV I")
    go _ [] = ""
    go k table@((value, letters) : smaller)
      | k >= value = letters ++ go (k - value) table
      | otherwise  = go k smaller

-- $ roman '"MCMXCIV"'
-- 1994
-- $ roman '"IIII"'
-- (none)

-- The lowest bit comes first.
bits :: Integer -> [Bool]
bits 0         = []
bits n | n > 0 = odd n : bits (n `div` 2)

-- $ bits '[False,True,True,False,True]'
-- 22

vigenere :: String -> String -> String
vigenere key = zipWith shift (cycle key)
  where shift k c | all (`elem` ['a' .. 'z']) [k, c] = chr (ord 'a' + (ord k + ord c - 2 * ord 'a') `mod` 26)

-- $ vigenere '"lxfopv"' --fix '1="lemon"'
-- "attack"
-- $ vigenere '"lxfopv"' --fix '1=[_,_,_,_,_]' --fix '2="attack"'
-- ('l','e','m','o','n')

snakeCase :: String -> String
snakeCase = concatMap (\c -> if isUpper c then ['_', toLower c] else [c])

-- $ snakeCase '"to_do"'
-- "toDo"
-- "to_do"

shout :: String -> String
shout = map toUpper

-- $ shout '"OK!"'
-- "OK!"
-- "Ok!"
-- "oK!"
-- "ok!"

version :: [Int] -> String
version = intercalate "." . map show

-- $ version '"20.19.4300"'
-- [20,19,4300]

-- A 64-bit linear congruential generator, which wraps around.
nextSeed :: Int -> Int
nextSeed seed = seed * 6364136223846793005 + 1442695040888963407

-- $ nextSeed 42
-- 3639755004476521255

fahrenheit :: Double -> Double
fahrenheit celsius = celsius * 9 / 5 + 32

-- $ fahrenheit 212
-- 100.0
