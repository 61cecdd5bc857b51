import Data.Bits
import qualified Data.ByteString as B
import Data.Char
import Data.Int
import Data.List
import Data.Word

base64 :: B.ByteString -> String
base64 = go . B.unpack
  where go (a : b : c : rest) = [alphabet !! fromIntegral (shiftR n s .&. 63) | s <- [18, 12, 6, 0]] ++ go rest
          where n = shiftL (fromIntegral a) 16 .|. shiftL (fromIntegral b) 8 .|. fromIntegral c :: Word32
        go [] = []
        alphabet = ['A' .. 'Z'] ++ ['a' .. 'z'] ++ ['0' .. '9'] ++ "+/"

hex :: [Word8] -> String
hex = concatMap (\b -> map (intToDigit . fromIntegral) [shiftR b 4, b .&. 15])

xorshift32 :: Word32 -> Word32
xorshift32 = scramble 5 . scramble (-17) . scramble 13

xorshift64, splitMix :: Word64 -> Word64
xorshift64 = scramble 17 . scramble (-7) . scramble 13
splitMix = scramble (-31) . (* 0x94d049bb133111eb) . scramble (-27) . (* 0xbf58476d1ce4e5b9) . scramble (-30)

scramble :: Bits a => Int -> a -> a
scramble n x = x `xor` shift x n

gray :: Bits a => a -> a
gray = scramble (-1)

zigzag :: Int64 -> Word64
zigzag n = fromIntegral (shiftL n 1 `xor` shiftR n 63)

varint :: Word64 -> [Word8]
varint n | n < 128 = [fromIntegral n]
         | otherwise = (fromIntegral (n .&. 127) .|. 128) : varint (shiftR n 7)

crc32, fnv1a, adler32 :: [Word8] -> Word32
crc32 = complement . foldl' (\crc b -> iterate step (crc `xor` fromIntegral b) !! 8) 0xffffffff
  where step crc = shiftR crc 1 `xor` (0xedb88320 .&. negate (crc .&. 1))
fnv1a = foldl' (\hash b -> (hash `xor` fromIntegral b) * 16777619) 2166136261
adler32 = (\(a, b) -> shiftL b 16 .|. a) . foldl' step (1, 0)
  where step (a, b) x = let next = (a + fromIntegral x) `mod` 65521 in (next, (b + next) `mod` 65521)
