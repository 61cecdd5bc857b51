-- What only the modules for characters have.
lines, words :: ByteString -> [ByteString]
lines = Base.map pack . Base.lines . unpack
words = Base.map pack . Base.words . unpack

unlines, unwords :: [ByteString] -> ByteString
unlines = pack . Base.unlines . Base.map unpack
unwords = pack . Base.unwords . Base.map unpack

readInt :: ByteString -> Maybe (Int, ByteString)
readInt s = (\(n, rest) -> (fromInteger n, rest)) <$> readInteger s

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger s = case unpack s of
  '-' : text -> number negate text
  '+' : text -> number id text
  text -> number id text
  where number sign text = case Base.span isDigit text of
          ([], _) -> Nothing
          (digits, rest) -> Just (sign (List.foldl' (\n c -> 10 * n + toInteger (ord c - ord '0')) 0 digits), pack rest)
