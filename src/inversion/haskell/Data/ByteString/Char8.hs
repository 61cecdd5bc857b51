module Data.ByteString.Char8 (module Data.ByteString.Char8, module Shared) where

import Data.ByteString.Type (ByteString (..), bytes, byteOf, charOf)
import Data.ByteString.Type as Shared hiding (Bytes, bytes, byteOf, charOf)
import qualified Data.List as List

-- include ByteText for Char
-- include ByteElements for Char,Int,byteOf,charOf
