class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum [fromEnum x ..]
  enumFromThen x y = map toEnum [fromEnum x, fromEnum y ..]
  enumFromTo x z = map toEnum [fromEnum x .. fromEnum z]
  enumFromThenTo x y z = map toEnum [fromEnum x, fromEnum y .. fromEnum z]

instance Enum Char where
  toEnum = chr
  fromEnum = ord
  enumFrom x = [x .. maxBound]
  enumFromThen x y = [x, y .. if y >= x then maxBound else minBound]

instance Enum Int where
  succ x = if x == maxBound then error "Prelude.succ: there is no Int after maxBound" else x + 1
  pred x = if x == minBound then error "Prelude.pred: there is no Int before minBound" else x - 1
  toEnum x = x
  fromEnum x = x
  enumFrom x = [x .. maxBound]
  enumFromThen x y = [x, y .. if y >= x then maxBound else minBound]
  enumFromTo x z = if x > z then [] else x : if x == z then [] else [x + 1 .. z]
  enumFromThenTo x y z = map fromInteger [toInteger x, toInteger y .. toInteger z]

instance Enum Integer where
  succ x = x + 1
  pred x = x - 1
  toEnum = primIntToInteger
  fromEnum = primIntegerToInt
  enumFrom x = x `seq` (x : [x + 1 ..])
  enumFromThen x y = x `seq` (x : [y, y + y - x ..])
  enumFromTo x z = if x > z then [] else x : [x + 1 .. z]
  enumFromThenTo x y z = takeWhile (if y >= x then (<= z) else (>= z)) [x, y ..]

-- Multiplying keeps the rounding errors from adding up.
fractionsFromThen :: Fractional a => a -> a -> [a]
fractionsFromThen x y = fractionsBy (y - x) x

fractionsBy :: Fractional a => a -> a -> [a]
fractionsBy step x = map (\n -> x + fromInteger n * step) [0 ..]

fractionsFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionsFromTo x z = takeWhile (<= z + 1 / 2) (fractionsBy 1 x)

fractionsFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionsFromThenTo x y z = takeWhile (if y >= x then (<= limit) else (>= limit)) (fractionsFromThen x y)
  where limit = z + (y - x) / 2
