module Numeric (showHex, showOct, showInt, readHex, readOct, readDec) where

showHex, showOct, showInt :: Integral a => a -> ShowS
showHex = showDigits 16 . toNatural
showOct = showDigits 8 . toNatural
showInt = showDigits 10 . toNatural

readHex, readOct, readDec :: (Eq a, Num a) => ReadS a
readHex = readDigits 16
readOct = readDigits 8
readDec = readDigits 10

toNatural :: Integral a => a -> Integer
toNatural n = if n < 0 then error "Numeric: a negative number has no digits" else toInteger n
