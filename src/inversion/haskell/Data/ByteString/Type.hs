module Data.ByteString.Type where

import qualified Data.List as List
import Data.Word ()

isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf a b = List.isInfixOf (bytes a) (bytes b)

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring wanted s = let (a, b) = go (bytes s) in (Bytes a, Bytes b)
  where go (x : xs) | not (bytes wanted `List.isPrefixOf` (x : xs)) = let (a, b) = go xs in (x : a, b)
        go xs = ([], xs)

sort :: ByteString -> ByteString
sort = Bytes . List.sort . bytes

-- include ByteString for Int
