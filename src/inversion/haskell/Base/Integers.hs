infixr 8 ^
infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = let (q, r) = quotRem x y in if signum r == negate (signum y) then (q - 1, r + y) else (q, r)

instance Eq Int where (==) = primIntEqual
instance Ord Int where
  compare = compareNumbers
  (<) = primIntLess
  (<=) = primIntAtMost
  (>) = primIntGreater
  (>=) = primIntAtLeast
instance Num Int where
  (+) = primIntAdd
  (-) = primIntSubtract
  (*) = primIntMultiply
  abs x = if x < 0 then negate x else x
  signum = signOf
  fromInteger = primIntegerToInt
instance Real Int where toRational x = toInteger x :% 1
instance Integral Int where
  quot x y = if y == 0 then divisionByZero else if y == -1 then negateWithin x else primIntQuot x y
  rem x y = if y == 0 then divisionByZero else primIntRem x y
  div x y = if y == 0 then divisionByZero else if y == -1 then negateWithin x else primIntDiv x y
  mod x y = if y == 0 then divisionByZero else primIntMod x y
  quotRem x y = (quot x y, rem x y)
  divMod x y = (div x y, mod x y)
  toInteger = primIntToInteger
instance Bounded Int where { minBound = -9223372036854775808; maxBound = 9223372036854775807 }

instance Eq Integer where (==) = primIntegerEqual
instance Ord Integer where
  compare = compareNumbers
  (<) = primIntegerLess
  (<=) = primIntegerAtMost
  (>) = primIntegerGreater
  (>=) = primIntegerAtLeast
instance Num Integer where
  (+) = primIntegerAdd
  (-) = primIntegerSubtract
  (*) = primIntegerMultiply
  abs x = if x < 0 then negate x else x
  signum = signOf
  fromInteger = primIntegerToInteger
instance Real Integer where toRational x = toInteger x :% 1
instance Integral Integer where
  quot x y = if y == 0 then divisionByZero else primIntegerQuot x y
  rem x y = if y == 0 then divisionByZero else primIntegerRem x y
  div x y = if y == 0 then divisionByZero else primIntegerDiv x y
  mod x y = if y == 0 then divisionByZero else primIntegerMod x y
  quotRem x y = (quot x y, rem x y)
  divMod x y = (div x y, mod x y)
  toInteger = primIntegerToInteger

compareNumbers :: Ord a => a -> a -> Ordering
compareNumbers x y = if x < y then LT else if x == y then EQ else GT

signOf :: (Ord a, Num a) => a -> a
signOf x = if x > 0 then 1 else if x < 0 then -1 else x

divisionByZero :: a
divisionByZero = error "divide by zero"

negateWithin :: Int -> Int
negateWithin x = if x == minBound then error "arithmetic overflow" else negate x

subtract :: Num a => a -> a -> a
subtract x y = y - x

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = not (even n)

gcd, lcm :: Integral a => a -> a -> a
gcd x y = go (abs x) (abs y)
  where go a b = if b == 0 then a else go b (a `rem` b)
lcm x y = if y == 0 || x == 0 then 0 else abs ((x `quot` gcd x y) * y)

(^) :: (Num a, Integral b) => a -> b -> a
base ^ power | power < 0 = error "Negative exponent"
             | power == 0 = 1
             | otherwise = start base power
  where start x n | even n = start (x * x) (n `quot` 2)
                  | n == 1 = x
                  | otherwise = finish (x * x) (n `quot` 2) x
        finish x n acc | even n = finish (x * x) (n `quot` 2) acc
                       | n == 1 = x * acc
                       | otherwise = finish (x * x) (n `quot` 2) (x * acc)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)
