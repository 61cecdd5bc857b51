-- The type, whose lengths are of the type $1, and the functions that are the same for bytes and for characters.
newtype ByteString = Bytes [Word8] deriving (Eq, Ord)

instance Show ByteString where showsPrec _ (Bytes xs) = shows (Base.map charOf xs)
instance Read ByteString where readsPrec d text = [(fromString s, rest) | (s, rest) <- readsPrec d text]
instance IsString ByteString where fromString = Bytes . Base.map byteOf
instance Semigroup ByteString where (<>) = append
instance Monoid ByteString where mempty = Bytes []

bytes :: ByteString -> [Word8]
bytes (Bytes xs) = xs

charOf :: Word8 -> Char
charOf = chr . fromIntegral

byteOf :: Char -> Word8
byteOf = fromIntegral . ord

empty :: ByteString
empty = Bytes []

append :: ByteString -> ByteString -> ByteString
append a b = Bytes (bytes a ++ bytes b)

null :: ByteString -> Bool
null = Base.null . bytes

length :: ByteString -> $1
length = fromIntegral . Base.length . bytes

tail, init, reverse, copy :: ByteString -> ByteString
tail = Bytes . Base.tail . bytes
init = Bytes . Base.init . bytes
reverse = Bytes . Base.reverse . bytes
copy = id

take, drop :: $1 -> ByteString -> ByteString
take n = Bytes . Base.take (fromIntegral n) . bytes
drop n = Bytes . Base.drop (fromIntegral n) . bytes

splitAt :: $1 -> ByteString -> (ByteString, ByteString)
splitAt n s = let (a, b) = Base.splitAt (fromIntegral n) (bytes s) in (Bytes a, Bytes b)

concat :: [ByteString] -> ByteString
concat = Bytes . Base.concatMap bytes

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate s = Bytes . List.intercalate (bytes s) . Base.map bytes

transpose :: [ByteString] -> [ByteString]
transpose = Base.map Bytes . List.transpose . Base.map bytes

group, inits, tails :: ByteString -> [ByteString]
group = Base.map Bytes . List.group . bytes
inits = Base.map Bytes . List.inits . bytes
tails = Base.map Bytes . List.tails . bytes

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf a b = List.isPrefixOf (bytes a) (bytes b)
isSuffixOf a b = List.isSuffixOf (bytes a) (bytes b)

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix a b = Bytes <$> List.stripPrefix (bytes a) (bytes b)
stripSuffix a b = Bytes . Base.reverse <$> List.stripPrefix (Base.reverse (bytes a)) (Base.reverse (bytes b))
