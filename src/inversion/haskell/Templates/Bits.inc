-- The instances of $1, which has $2 bits.
instance Bits $1 where
  (.&.) = prim$1And
  (.|.) = prim$1Or
  xor = prim$1Xor
  complement x = -1 - x
  zeroBits = 0
  bit = shiftL 1
  testBit x i = if i < 0 then overflow else i < $2 && hasBit (toInteger x) i
  shiftL x n = if n < 0 then overflow else if n < $2 then primIntegerTo$1 (prim$1ShiftLeft x n) else 0
  shiftR x n = if n < 0 then overflow else prim$1ShiftRight x (if n < $2 then n else $2 :: Int)
  rotate x n = rotation $2 x n
  popCount x = prim$1PopCount x ($2 :: Int)
  bitSizeMaybe _ = Just $2
  isSigned x = (minBound `asTypeOf` x) < 0
instance FiniteBits $1 where finiteBitSize _ = $2
