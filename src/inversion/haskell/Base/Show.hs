type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList [] rest = "[]" ++ rest
  showList (x : xs) rest = '[' : shows x (foldr (\y more -> ',' : shows y more) (']' : rest) xs)

shows :: Show a => a -> ShowS
shows = showsPrec 0

showChar :: Char -> ShowS
showChar = (:)

showString :: String -> ShowS
showString = (++)

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

-- Evaluating this evaluates the whole text.
showInFull :: Show a => a -> String
showInFull x = let text = show x in strictFold (flip seq) () text `seq` text

instance Show a => Show [a] where showsPrec _ = showList
instance Show Int where showsPrec d n = showsPrec d (toInteger n)
instance Show Double where showsPrec d x = showNumber d (primDoubleShow x)
instance Show Float where showsPrec d x = showNumber d (primFloatShow x)
instance Show a => Show (Ratio a) where
  showsPrec d (a :% b) = showParen (d > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)

-- An unknown number is taken apart by arithmetic, which the solver can run backwards.
instance Show Integer where
  showsPrec d n | primIsKnown n = showNumber d (primShowInteger n)
                | n < 0 = showParen (d > 6) (showChar '-' . showDigits 10 (negate n))
                | otherwise = showDigits 10 n

showNumber :: Int -> String -> ShowS
showNumber d text = showParen (d > 6 && take 1 text == "-") (showString text)

showDigits :: Integer -> Integer -> ShowS
showDigits base n rest | n < base = digit n : rest
                       | otherwise = showDigits base (n `quot` base) (digit (n `rem` base) : rest)
  where digit value = intToDigit (fromInteger value)

intToDigit :: Int -> Char
intToDigit n | 0 <= n && n <= 9 = chr (ord '0' + n)
             | 10 <= n && n <= 15 = chr (ord 'a' + n - 10)
             | otherwise = error "Char.intToDigit: not a digit"

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : foldr (\c -> if c == '"' then showString "\\\"" else showLitChar c) ('"' : rest) text

showLitChar :: Char -> ShowS
showLitChar c rest
  | c > '\DEL' = '\\' : shows (ord c) (apartFrom isDigit)
  | c == '\SO' = "\\SO" ++ apartFrom (== 'H')
  | c < ' ' || c == '\DEL' || c == '\\' = primEscapeChar c ++ rest
  | otherwise = c : rest
  where apartFrom continues = if any continues (take 1 rest) then "\\&" ++ rest else rest
