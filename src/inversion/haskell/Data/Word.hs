module Data.Word
  ( Word, Word8, Word16, Word32, Word64
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

byteSwap16, bitReverse16 :: Word16 -> Word16
byteSwap32, bitReverse32 :: Word32 -> Word32
byteSwap64, bitReverse64 :: Word64 -> Word64
bitReverse8 :: Word8 -> Word8
byteSwap16 = reverseFields 2 8
byteSwap32 = reverseFields 4 8
byteSwap64 = reverseFields 8 8
bitReverse8 = reverseFields 8 1
bitReverse16 = reverseFields 16 1
bitReverse32 = reverseFields 32 1
bitReverse64 = reverseFields 64 1

reverseFields :: Integral a => Int -> Int -> a -> a
reverseFields count bits x = fromInteger (strictFold (\high i -> high * radix + field i) 0 [0 .. count - 1])
  where radix = 2 ^ bits :: Integer
        field :: Int -> Integer
        field i = primIntegerAnd (primIntegerShiftRight (toInteger x) (i * bits)) (radix - 1)

-- include Numbers for Word8,0 Word16,0 Word32,0 Word64,0
