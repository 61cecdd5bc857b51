-- For a divisor that is not positive.
sizedQuotient :: (Integral a, Bounded a) => (a -> a -> a) -> a -> a -> a
sizedQuotient divide x y | y == 0 = divisionByZero
                         | y == -1 && x == minBound = error "arithmetic overflow"
                         | otherwise = divide x y

sizedExactly :: (Integral a, Bounded a) => Integer -> a
sizedExactly n | toInteger (minBound `asTypeOf` x) <= n && n <= toInteger (maxBound `asTypeOf` x) = x
               | otherwise = error "Enum: the number is outside the bounds of its type"
  where x = fromInteger n

-- include Numbers for Word,0
