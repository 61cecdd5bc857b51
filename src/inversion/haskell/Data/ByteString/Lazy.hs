module Data.ByteString.Lazy (module Data.ByteString.Lazy, module Shared) where

import Data.ByteString.Lazy.Type (ByteString (..), bytes)
import Data.ByteString.Lazy.Type as Shared hiding (Bytes, bytes, byteOf, charOf)
import qualified Data.List as List

-- include ByteElements for Word8,Int64,id,id
