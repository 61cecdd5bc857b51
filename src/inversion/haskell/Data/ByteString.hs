module Data.ByteString (module Data.ByteString, module Shared) where

import Data.ByteString.Type (ByteString (..), bytes)
import Data.ByteString.Type as Shared hiding (Bytes, bytes, byteOf, charOf)
import qualified Data.List as List

partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
partition p s = let (a, b) = List.partition p (bytes s) in (Bytes a, Bytes b)

-- include ByteElements for Word8,Int,id,id
