-- The instances of $1, an integer that wraps around.
instance Eq $1 where (==) = prim$1Equal
instance Ord $1 where
  compare = compareNumbers
  (<) = prim$1Less
  (<=) = prim$1AtMost
  (>) = prim$1Greater
  (>=) = prim$1AtLeast
instance Num $1 where
  (+) = prim$1Add
  (-) = prim$1Subtract
  (*) = prim$1Multiply
  abs x = if x < 0 then negate x else x
  signum = signOf
  fromInteger = primIntegerTo$1
instance Real $1 where toRational x = toInteger x :% 1
instance Integral $1 where
  quot x y = if y > 0 then prim$1Quot x y else sizedQuotient prim$1Quot x y
  rem x y = if y == 0 then divisionByZero else prim$1Rem x y
  div x y = if y > 0 then prim$1Div x y else sizedQuotient prim$1Div x y
  mod x y = if y == 0 then divisionByZero else prim$1Mod x y
  quotRem x y = (quot x y, rem x y)
  divMod x y = (div x y, mod x y)
  toInteger = prim$1ToInteger
instance Bounded $1 where { minBound = $2; maxBound = minBound - 1 }
instance Enum $1 where
  succ x = sizedExactly (toInteger x + 1)
  pred x = sizedExactly (toInteger x - 1)
  toEnum n = sizedExactly (toInteger n)
  fromEnum x = sizedExactly (toInteger x)
  enumFrom x = [x .. maxBound]
  enumFromThen x y = [x, y .. if y >= x then maxBound else minBound]
  enumFromTo x z = map fromInteger [toInteger x .. toInteger z]
  enumFromThenTo x y z = map fromInteger [toInteger x, toInteger y .. toInteger z]
instance Show $1 where showsPrec d n = showsPrec d (toInteger n)
instance Read $1 where readsPrec = readNumber wholeValue
