type ReadS a = String -> [(a, String)]

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readList = readBracketed

reads :: Read a => ReadS a
reads = readsPrec 0

readMaybe :: Read a => String -> Maybe a
readMaybe text = case [x | (x, rest) <- reads text, all isSpace rest] of { [x] -> Just x; _ -> Nothing }

read :: Read a => String -> a
read = maybe (error "Prelude.read: no parse") id . readMaybe

readParen :: Bool -> ReadS a -> ReadS a
readParen needed inner = if needed then enclosed else optional
  where optional s = inner s ++ enclosed s
        enclosed s = [(x, u) | ("(", t) <- lex s, (x, v) <- optional t, (")", u) <- lex v]

readBracketed :: Read a => ReadS [a]
readBracketed = readParen False (\s -> [found | ("[", t) <- lex s, found <- closing t ++ elements t])
  where closing s = [([], t) | ("]", t) <- lex s]
        elements s = [(x : xs, u) | (x, t) <- reads s, (xs, u) <- closing t ++ following t]
        following s = [more | (",", t) <- lex s, more <- elements t]

-- The input behind the tokens of the text, if it begins with those.
expectTokens :: String -> String -> [String]
expectTokens text input = do
  (token, others) <- lex text
  if null token then [input]
  else [rest | (found, after) <- lex input, found == token, rest <- expectTokens others after]

lex :: ReadS String
lex input = case dropWhile isSpace input of
  "" -> [("", "")]
  text@(c : rest)
    | c `elem` "'\"" -> [(c : body, after) | (body, after) <- quotedUntil c rest]
    | c `elem` ",;()[]{}`" -> [([c], rest)]
    | isSymbolic c -> [span isSymbolic text]
    | isAlpha c || c == '_' -> [span (\x -> isAlphaNum x || x `elem` "_'") text]
    | isDigit c -> [lexNumber text]
    | otherwise -> []
  where isSymbolic = (`elem` "!@#$%&*+./<=>?\\^|:-~")
        quotedUntil quote ('\\' : c : rest) = [('\\' : c : body, after) | (body, after) <- quotedUntil quote rest]
        quotedUntil quote (c : rest) | c == quote = [([c], rest)]
                                     | otherwise = [(c : body, after) | (body, after) <- quotedUntil quote rest]
        quotedUntil _ [] = []

lexNumber :: String -> (String, String)
lexNumber ('0' : x : rest)
  | Just base <- lookup x radixes, (digits@(_ : _), after) <- spanDigits base rest = ('0' : x : digits, after)
lexNumber text = foldl extend (span isDigit text) [["."], [[e] ++ sign | e <- "eE", sign <- ["+", "-", ""]]]
  where extend (token, rest) marks = head (longer ++ [(token, rest)])
          where longer = [ (token ++ mark ++ digits, after)
                         | mark <- marks, take (length mark) rest == mark
                         , (digits@(_ : _), after) <- [span isDigit (drop (length mark) rest)] ]

radixes :: [(Char, Int)]
radixes = [('x', 16), ('X', 16), ('o', 8), ('O', 8)]

-- Beyond every base, for what is not a digit.
digitValue :: Char -> Int
digitValue c | isDigit c = ord c - ord '0'
             | 'a' <= c && c <= 'f' = ord c - ord 'a' + 10
             | 'A' <= c && c <= 'F' = ord c - ord 'A' + 10
             | otherwise = 16

spanDigits :: Int -> String -> (String, String)
spanDigits base = span (\c -> digitValue c < base)

readDigits :: Num a => Int -> ReadS a
readDigits base text = [(foldl step 0 digits, rest) | (digits@(_ : _), rest) <- [spanDigits base text]]
  where step total c = total * fromIntegral base + fromIntegral (digitValue c)

readNumber :: Num a => (String -> [a]) -> Int -> ReadS a
readNumber valueOf d input = readParen False unsigned input ++ readParen (d > 6) negative input
  where unsigned s = [(x, rest) | (token, rest) <- lex s, x <- valueOf token]
        negative s = [(negate x, u) | ("-", t) <- lex s, (x, u) <- unsigned t]

wholeValue :: Num a => String -> [a]
wholeValue ('0' : x : digits) | Just base <- lookup x radixes = [n | (n, "") <- readDigits base digits]
wholeValue digits = [n | (n, "") <- readDigits 10 digits]

realValue :: Fractional a => String -> [a]
realValue "NaN" = [0 / 0]
realValue "Infinity" = [1 / 0]
realValue token = take 1 (map fromInteger (wholeValue token) ++ fractional)
  where (mantissa, suffix) = break (`elem` "eE") token
        (whole, fraction) = fmap (drop 1) (break (== '.') mantissa)
        power = if null suffix then 0 else read (dropWhile (== '+') (tail suffix))
        fractional = [decimal digits (power - toInteger (length fraction))
                     | (digits, "") <- readDigits 10 (whole ++ fraction)]

readLitChar :: ReadS Char
readLitChar ('\\' : text) = take 1 (named ++ [(chr n, rest) | (n, rest) <- numbered text])
  where named = [(c, drop (length name) text) | (c, name) <- escapes, take (length name) text == name]
        escapes = ('"', "\"") : ('\'', "'") : [(c, tail (primEscapeChar c)) | c <- "\\\DEL" ++ ['\NUL' .. '\US']]
        numbered (x : digits) | Just base <- lookup x radixes = readDigits base digits
        numbered digits = readDigits 10 digits
readLitChar text = [(c, rest) | c : rest <- [text]]

instance Read Int where readsPrec = readNumber wholeValue
instance Read Integer where readsPrec = readNumber wholeValue
instance Read Double where readsPrec = readNumber realValue
instance Read Float where readsPrec = readNumber realValue
instance Read a => Read [a] where readsPrec _ = readList
instance (Integral a, Read a) => Read (Ratio a) where
  readsPrec d = readParen (d > 7)
    (\s -> [(a % b, v) | (a, t) <- readsPrec 8 s, ("%", u) <- lex t, (b, v) <- readsPrec 8 u])

instance Read Char where
  readsPrec _ = readParen False (\s -> [(c, rest) | ('\'' : body, rest) <- lex s, (c, "'") <- readLitChar body])
  readList s = readParen False (\t -> [(text, rest) | ('"' : body, rest) <- lex t, text <- contents body]) s
      ++ readBracketed s
    where contents "\"" = [""]
          contents ('\\' : '&' : body) = contents body
          contents body = [c : text | (c, rest) <- readLitChar body, text <- contents rest]
