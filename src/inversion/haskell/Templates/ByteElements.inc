-- The functions on elements of the type $1, with indices of the type $2. $3 makes a byte of one, and $4 goes back.
pack :: [$1] -> ByteString
pack = Bytes . Base.map $3

unpack :: ByteString -> [$1]
unpack = Base.map $4 . bytes

singleton :: $1 -> ByteString
singleton x = pack [x]

cons, intersperse :: $1 -> ByteString -> ByteString
cons x s = Bytes ($3 x : bytes s)
intersperse x = Bytes . List.intersperse ($3 x) . bytes

snoc :: ByteString -> $1 -> ByteString
snoc s x = s <> singleton x

head, last, maximum, minimum :: ByteString -> $1
head = Base.head . unpack
last = Base.last . unpack
maximum = Base.maximum . unpack
minimum = Base.minimum . unpack

uncons :: ByteString -> Maybe ($1, ByteString)
uncons s = case bytes s of { [] -> Nothing; x : xs -> Just ($4 x, Bytes xs) }

unsnoc :: ByteString -> Maybe (ByteString, $1)
unsnoc s = case bytes s of { [] -> Nothing; xs -> Just (Bytes (Base.init xs), $4 (Base.last xs)) }

map :: ($1 -> $1) -> ByteString -> ByteString
map f = pack . Base.map f . unpack

concatMap :: ($1 -> ByteString) -> ByteString -> ByteString
concatMap f = Bytes . Base.concatMap (bytes . f) . unpack

foldl, foldl' :: (a -> $1 -> a) -> a -> ByteString -> a
foldl f start = Base.foldl f start . unpack
foldl' f start = List.foldl' f start . unpack

foldr :: ($1 -> a -> a) -> a -> ByteString -> a
foldr f end = Base.foldr f end . unpack

foldl1, foldl1', foldr1 :: ($1 -> $1 -> $1) -> ByteString -> $1
foldl1 f = Base.foldl1 f . unpack
foldl1' f = List.foldl1' f . unpack
foldr1 f = Base.foldr1 f . unpack

scanl :: ($1 -> $1 -> $1) -> $1 -> ByteString -> ByteString
scanl f start = Bytes . Base.scanl (\a x -> $3 (f ($4 a) x)) ($3 start) . unpack

mapAccumL, mapAccumR :: (a -> $1 -> (a, $1)) -> a -> ByteString -> (a, ByteString)
mapAccumL f start = fmap pack . List.mapAccumL f start . unpack
mapAccumR f start = fmap pack . List.mapAccumR f start . unpack

any, all :: ($1 -> Bool) -> ByteString -> Bool
any p = Base.any p . unpack
all p = Base.all p . unpack

replicate :: $2 -> $1 -> ByteString
replicate n = pack . Base.replicate (fromIntegral n)

unfoldr :: (a -> Maybe ($1, a)) -> a -> ByteString
unfoldr f = pack . List.unfoldr f

takeWhile, dropWhile, filter :: ($1 -> Bool) -> ByteString -> ByteString
takeWhile p = Bytes . Base.takeWhile (p . $4) . bytes
dropWhile p = Bytes . Base.dropWhile (p . $4) . bytes
filter p = Bytes . Base.filter (p . $4) . bytes

span, break :: ($1 -> Bool) -> ByteString -> (ByteString, ByteString)
span p s = let (a, b) = Base.span (p . $4) (bytes s) in (Bytes a, Bytes b)
break p s = let (a, b) = Base.break (p . $4) (bytes s) in (Bytes a, Bytes b)

groupBy :: ($1 -> $1 -> Bool) -> ByteString -> [ByteString]
groupBy same = Base.map pack . List.groupBy same . unpack

split :: $1 -> ByteString -> [ByteString]
split x = splitWith (== $4 ($3 x))

splitWith :: ($1 -> Bool) -> ByteString -> [ByteString]
splitWith p s = if Base.null (bytes s) then [] else go (bytes s)
  where go xs = let (a, b) = Base.break (p . $4) xs in Bytes a : if Base.null b then [] else go (Base.tail b)

elem, notElem :: $1 -> ByteString -> Bool
elem x = Base.elem ($3 x) . bytes
notElem x = Base.notElem ($3 x) . bytes

find :: ($1 -> Bool) -> ByteString -> Maybe $1
find p = List.find p . unpack

index :: ByteString -> $2 -> $1
index s i = $4 (bytes s !! fromIntegral i)

elemIndex :: $1 -> ByteString -> Maybe $2
elemIndex x = fmap fromIntegral . List.elemIndex ($3 x) . bytes

elemIndices :: $1 -> ByteString -> [$2]
elemIndices x = Base.map fromIntegral . List.elemIndices ($3 x) . bytes

findIndex :: ($1 -> Bool) -> ByteString -> Maybe $2
findIndex p = fmap fromIntegral . List.findIndex p . unpack

findIndices :: ($1 -> Bool) -> ByteString -> [$2]
findIndices p = Base.map fromIntegral . List.findIndices p . unpack

count :: $1 -> ByteString -> $2
count x = fromIntegral . Base.length . Base.filter (== $3 x) . bytes

zip :: ByteString -> ByteString -> [($1, $1)]
zip a b = Base.zip (unpack a) (unpack b)

zipWith :: ($1 -> $1 -> a) -> ByteString -> ByteString -> [a]
zipWith f a b = Base.zipWith f (unpack a) (unpack b)
