module Data.ByteString.Lazy.Char8 (module Data.ByteString.Lazy.Char8, module Shared) where

import Data.ByteString.Lazy.Type (ByteString (..), bytes, byteOf, charOf)
import Data.ByteString.Lazy.Type as Shared hiding (Bytes, bytes, byteOf, charOf)
import qualified Data.List as List

-- include ByteText for Char
-- include ByteElements for Char,Int64,byteOf,charOf
