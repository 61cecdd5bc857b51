module Data.Char
  ( module Data.Char, Char, ord, chr, isSpace, isAlpha, isAlphaNum, isDigit, intToDigit, showLitChar, readLitChar
  ) where

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (primCategory c)

isUpper, isLower, isPrint, isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator, isControl :: Char -> Bool
isUpper c = primIsUpper c == (1 :: Int)
isLower c = primIsLower c == (1 :: Int)
isPrint c = primIsPrint c == (1 :: Int)
isLetter = isAlpha
isMark = isBetween (fromEnum NonSpacingMark) (fromEnum EnclosingMark) . primCategory
isNumber = isBetween (fromEnum DecimalNumber) (fromEnum OtherNumber) . primCategory
isPunctuation = isBetween (fromEnum ConnectorPunctuation) (fromEnum OtherPunctuation) . primCategory
isSymbol = isBetween (fromEnum MathSymbol) (fromEnum OtherSymbol) . primCategory
isSeparator = isBetween (fromEnum Space) (fromEnum ParagraphSeparator) . primCategory
isControl c = c < ' ' || isBetween '\DEL' '\x9F' c

isOctDigit, isHexDigit, isAscii, isLatin1, isAsciiUpper, isAsciiLower :: Char -> Bool
isOctDigit = isBetween '0' '7'
isHexDigit c = digitValue c < 16
isAscii c = c <= '\DEL'
isLatin1 c = c <= '\xFF'
isAsciiUpper = isBetween 'A' 'Z'
isAsciiLower = isBetween 'a' 'z'

toUpper, toLower :: Char -> Char
toUpper c = primIntToChar (ord c + primUpperShift c)
toLower c = primIntToChar (ord c + primLowerShift c)

-- Only four Latin digraphs and the Georgian letters have a title case that is not their upper case.
toTitle :: Char -> Char
toTitle c | c < '\x1C4' = toUpper c
          | c <= '\x1CC' = chr (0x1C5 + (ord c - 0x1C4) `quot` 3 * 3)
          | isBetween '\x1F1' '\x1F3' c = '\x1F2'
          | isBetween '\x10D0' '\x10FF' c = c
          | otherwise = toUpper c

digitToInt :: Char -> Int
digitToInt c = let n = digitValue c in if n < 16 then n else error ("Char.digitToInt: not a digit " ++ show c)

lexLitChar :: ReadS String
lexLitChar text = [(take (length text - length rest) text, rest) | (_, rest) <- readLitChar text]
