module Data.Bits (Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized) where

import Data.Int ()
import Data.Word ()

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool
  shift x n | n > 0 = shiftL x n | n < 0 = shiftR x (negate n) | otherwise = x
  shiftL = shift
  shiftR x n = shift x (negate n)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotate x n | n > 0 = rotateL x n | n < 0 = rotateR x (negate n) | otherwise = x
  rotateL = rotate
  rotateR x n = rotate x (negate n)
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  zeroBits = clearBit (bit 0) 0
  bitSize x = maybe (error "bitSize: the type has no fixed size") id (bitSizeMaybe x)

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = zerosAmong x [finiteBitSize x - 1, finiteBitSize x - 2 .. 0]
  countTrailingZeros x = zerosAmong x [0 .. finiteBitSize x - 1]

zerosAmong :: Bits a => a -> [Int] -> Int
zerosAmong x = length . takeWhile (not . testBit x)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault = shiftL 1

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x i = x .&. bit i /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = length . takeWhile (/= 0) . iterate (\x -> x .&. (x - 1))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = let y = fromIntegral x in if toInteger y == toInteger x then Just y else Nothing

overflow :: a
overflow = error "arithmetic overflow"

hasBit :: Integer -> Int -> Bool
hasBit x i = primIntegerShiftRight x i .&. 1 == (1 :: Integer)

rotation :: Integral a => Int -> a -> Int -> a
rotation size x n = fromInteger (shiftL unsigned left + shiftR unsigned (size - left))
  where unsigned = toInteger x .&. (bit size - 1)
        left = n `mod` size

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = n == 0 && x
  rotate x _ = x
  bit i = i == 0
  testBit x i = i == 0 && x
  popCount = fromEnum
  bitSizeMaybe _ = Just 1
  isSigned _ = False
instance FiniteBits Bool where finiteBitSize _ = 1

instance Bits Integer where
  (.&.) = primIntegerAnd
  (.|.) = primIntegerOr
  xor = primIntegerXor
  complement x = -1 - x
  zeroBits = 0
  bit = shiftL 1
  testBit x i = if i < 0 then x < 0 else hasBit x i
  shiftL x n = if n < 0 then overflow else primIntegerShiftLeft x n
  shiftR x n = if n < 0 then overflow else primIntegerShiftRight x n
  rotate = shift
  popCount x | x < 0 = negate (popCount (negate x))
             | x < bit 64 = primIntegerPopCount x (64 :: Int)
             | otherwise = primIntegerPopCount x (64 :: Int) + popCount (shiftR x 64)
  bitSizeMaybe _ = Nothing
  isSigned _ = True

-- include Bits for Int,64 Int8,8 Int16,16 Int32,32 Int64,64 Word,64 Word8,8 Word16,16 Word32,32 Word64,64
