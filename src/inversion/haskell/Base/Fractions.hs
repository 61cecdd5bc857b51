infixr 8 ^^
infixl 7 /, %, :%

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case compare (abs rest) 0.5 of
      LT -> whole
      EQ -> if even whole then whole else away
      GT -> away
    where (whole, rest) = properFraction x
          away = if rest < 0 then whole - 1 else whole + 1
  ceiling x = let (whole, rest) = properFraction x in if rest > 0 then whole + 1 else whole
  floor x = let (whole, rest) = properFraction x in if rest < 0 then whole - 1 else whole

-- In lowest terms, with a positive denominator.
data Ratio a = !a :% !a deriving Eq
type Rational = Ratio Integer

(%) :: Integral a => a -> a -> Ratio a
n % d | d == 0 = error "Ratio has zero denominator"
      | otherwise = let unit = gcd n d * signum d in (n `quot` unit) :% (d `quot` unit)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

instance Integral a => Ord (Ratio a) where compare (a :% b) (c :% d) = compare (a * d) (c * b)
instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = (a * d + c * b) % (b * d)
  (a :% b) * (c :% d) = (a * c) % (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1
instance Integral a => Real (Ratio a) where toRational (n :% d) = toInteger n :% toInteger d
instance Integral a => Fractional (Ratio a) where
  recip (n :% d) = d % n
  fromRational (n :% d) = fromInteger n % fromInteger d
instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = (fromIntegral (n `quot` d), (n `rem` d) :% d)
instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionsBy 1
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac = fromRational . toRational

-- A literal, by its digits and its power of ten.
decimal :: Fractional a => Integer -> Integer -> a
decimal digits power = fromRational (fromInteger digits * 10 ^^ power)
