module Data.ByteString.Lazy.Type where

import qualified Data.ByteString.Type as Strict
import Data.Int ()
import qualified Data.List as List

fromStrict :: Strict.ByteString -> ByteString
fromStrict = Bytes . Strict.bytes

toStrict :: ByteString -> Strict.ByteString
toStrict = Strict.Bytes . bytes

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks = fromStrict . Strict.concat

-- There is only ever one chunk.
toChunks :: ByteString -> [Strict.ByteString]
toChunks s = [toStrict s | not (Base.null (bytes s))]

cycle :: ByteString -> ByteString
cycle = Bytes . Base.cycle . bytes

-- include ByteString for Int64
