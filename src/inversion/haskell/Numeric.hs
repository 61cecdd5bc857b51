module Numeric
  ( showHex, showOct, showInt, showIntAtBase, showSigned, showFloat, showEFloat, showFFloat, showGFloat, floatToDigits
  , readHex, readOct, readDec, readInt, readSigned, readFloat, lexDigits, fromRat, Floating (..)
  ) where

showHex, showOct, showInt :: Integral a => a -> ShowS
showHex = showDigits 16 . toNatural
showOct = showDigits 8 . toNatural
showInt = showDigits 10 . toNatural

showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit | base <= 1 = error "Numeric.showIntAtBase: the base must be at least 2"
                         | otherwise = go . toNatural
  where go n rest | n < toInteger base = digit (fromInteger n) : rest
                  | otherwise = go (n `quot` toInteger base) (digit (fromInteger (n `rem` toInteger base)) : rest)

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned unsigned d x = if x < 0 then showParen (d > 6) (showChar '-' . unsigned (negate x)) else unsigned x

showFloat :: RealFloat a => a -> ShowS
showFloat = showGFloat Nothing

showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat = showReal . scientific
showFFloat = showReal . positional
showGFloat places = showReal (\ds e -> (if e < 0 || e > 7 then scientific else positional) places ds e)

showReal :: RealFloat a => ([Int] -> Int -> String) -> a -> ShowS
showReal format x | isNaN x = showString "NaN"
                  | x < 0 || isNegativeZero x = showChar '-' . showReal format (negate x)
                  | isInfinite x = showString "Infinity"
                  | otherwise = showString (uncurry format (floatToDigits 10 x))

scientific, positional :: Maybe Int -> [Int] -> Int -> String
scientific places ds e = withPoint (take 1 text) fraction ++ 'e' : show power
  where text = maybe (map intToDigit ds) (\n -> show (leadingDigits (max 0 n + 1) ds)) places
        fraction = take (maybe (max 1 (length ds - 1)) id places) (drop 1 text ++ repeat '0')
        power | ds == [0] = 0
              | otherwise = e - 1 + maybe 0 (\n -> length text - max 0 n - 1) places
positional places ds e = uncurry withPoint (splitAt (length padded - n) padded)
  where n = maybe (max 1 (length ds - e)) (max 0) places
        text = show (leadingDigits (e + n) ds)
        padded = replicate (n + 1 - length text) '0' ++ text

withPoint :: String -> String -> String
withPoint whole fraction = if null fraction then whole else whole ++ '.' : fraction

-- The number that so many of the digits make, rounded by the others.
leadingDigits :: Int -> [Int] -> Integer
leadingDigits n ds = round (foldl (\total d -> total * 10 + fromIntegral d) 0 ds * 10 ^^ (n - length ds) :: Rational)

-- The fewest digits that lie nearer to the number than to either of its neighbours.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x = if x == 0 then ([0], 0) else (go (value / unit) (below / unit) (above / unit), power)
  where (mantissa, e) = decodeFloat x
        least = fst (floatRange x) - floatDigits x
        radix = fromInteger base :: Rational
        value = toRational x
        above = 2 ^^ (max least e - 1)
        below = if e > least && mantissa == 2 ^ (floatDigits x - 1) then above / 2 else above
        estimate = floor (fromIntegral (exponent x - 1) * logBase (fromInteger base) 2 :: Double)
        power = until (\p -> value + above <= radix ^^ p) (+ 1) estimate
        unit = radix ^^ (power - 1)
        go scaled down up | rest < down && (rest + up <= 1 || 2 * rest < 1) = [digit]
                          | rest + up > 1 = [digit + 1]
                          | otherwise = digit : go (rest * radix) (down * radix) (up * radix)
          where (digit, rest) = properFraction scaled

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid valueOf text =
  [(foldl (\n c -> n * base + fromIntegral (valueOf c)) 0 ds, rest) | (ds@(_ : _), rest) <- [span isValid text]]

readSigned :: Real a => ReadS a -> ReadS a
readSigned unsigned = readNumber (\token -> [x | (x, "") <- unsigned token]) 0

readFloat :: RealFrac a => ReadS a
readFloat text = [(x, rest) | any isDigit (take 1 text), (token, rest) <- [lexNumber text], x <- realValue token]

lexDigits :: ReadS String
lexDigits text = [found | found@(_ : _, _) <- [span isDigit text]]

readHex, readOct, readDec :: (Eq a, Num a) => ReadS a
readHex = readDigits 16
readOct = readDigits 8
readDec = readDigits 10

toNatural :: Integral a => a -> Integer
toNatural n = if n < 0 then error "Numeric: a negative number has no digits" else toInteger n
