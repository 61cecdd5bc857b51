infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a
  x ** y = exp (log x * y)
  logBase x y = log y / log x
  sqrt x = x ** 0.5
  tan x = sin x / cos x
  tanh x = sinh x / cosh x

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  floatRadix _ = 2
  encodeFloat m e = fromRational (fromInteger m * 2 ^^ e)
  exponent x = let (m, e) = decodeFloat x in if m == 0 then 0 else e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat n x | x == 0 || isNaN x || isInfinite x = x
                 | otherwise = let (m, e) = decodeFloat x in encodeFloat m (e + n)
  isNaN x = x /= x
  isInfinite x = abs x == 1 / 0
  isDenormalized x = x /= 0 && exponent x < fst (floatRange x)
  isIEEE _ = True

exactValue :: RealFloat a => a -> Rational
exactValue x = let (m, e) = decodeFloat x in fromInteger m * 2 ^^ e

splitReal :: (RealFloat a, Integral b) => a -> (b, a)
splitReal x = (fromInteger whole, x - fromInteger whole)
  where (m, e) = decodeFloat x
        whole = if e >= 0 then m * 2 ^ e else m `quot` 2 ^ negate e

instance Eq Double where (==) = primDoubleEqual
instance Ord Double where
  compare = compareNumbers
  (<) = primDoubleLess
  (<=) = primDoubleAtMost
  (>) = primDoubleGreater
  (>=) = primDoubleAtLeast
instance Num Double where
  (+) = primDoubleAdd
  (-) = primDoubleSub
  (*) = primDoubleMul
  negate = primDoubleNeg
  abs = primDoubleAbs
  signum = signOf
  fromInteger = primDoubleFromInteger
instance Real Double where toRational = exactValue
instance Fractional Double where
  (/) = primDoubleDivide
  fromRational (n :% d) = primDoubleFromRatio n d
instance RealFrac Double where properFraction = splitReal
instance Floating Double where
  pi = 3.141592653589793
  (**) = primDoublePower
  exp = primDoubleExp; log = primDoubleLog; sqrt = primDoubleSqrt
  sin = primDoubleSin; cos = primDoubleCos; tan = primDoubleTan
  asin = primDoubleAsin; acos = primDoubleAcos; atan = primDoubleAtan
  sinh = primDoubleSinh; cosh = primDoubleCosh; tanh = primDoubleTanh
  asinh = primDoubleAsinh; acosh = primDoubleAcosh; atanh = primDoubleAtanh
instance RealFloat Double where
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat = primDoubleDecode
  isNegativeZero = primDoubleIsNegativeZero
  atan2 = primDoubleAtan2
instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionsBy 1
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

instance Eq Float where (==) = primFloatEqual
instance Ord Float where
  compare = compareNumbers
  (<) = primFloatLess
  (<=) = primFloatAtMost
  (>) = primFloatGreater
  (>=) = primFloatAtLeast
instance Num Float where
  (+) = primFloatAdd
  (-) = primFloatSub
  (*) = primFloatMul
  negate = primFloatNeg
  abs = primFloatAbs
  signum = signOf
  fromInteger = primFloatFromInteger
instance Real Float where toRational = exactValue
instance Fractional Float where
  (/) = primFloatDivide
  fromRational (n :% d) = primFloatFromRatio n d
instance RealFrac Float where properFraction = splitReal
instance Floating Float where
  pi = 3.141592653589793
  (**) = primFloatPower
  exp = primFloatExp; log = primFloatLog; sqrt = primFloatSqrt
  sin = primFloatSin; cos = primFloatCos; tan = primFloatTan
  asin = primFloatAsin; acos = primFloatAcos; atan = primFloatAtan
  sinh = primFloatSinh; cosh = primFloatCosh; tanh = primFloatTanh
  asinh = primFloatAsinh; acosh = primFloatAcosh; atanh = primFloatAtanh
instance RealFloat Float where
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat = primFloatDecode
  isNegativeZero = primFloatIsNegativeZero
  atan2 = primFloatAtan2
instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionsBy 1
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo
