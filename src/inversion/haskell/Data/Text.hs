module Data.Text (module Data.Text, Text) where

import qualified Data.Char as C
import qualified Data.List as L
import Internal.Text

pack :: String -> Text
pack = Text

unpack :: Text -> String
unpack (Text s) = s

empty :: Text
empty = Text ""

singleton :: Char -> Text
singleton c = Text [c]

cons, intersperse :: Char -> Text -> Text
cons c = onString (c :)
intersperse = onString . L.intersperse

snoc :: Text -> Char -> Text
snoc t c = t <> singleton c

append :: Text -> Text -> Text
append = (<>)

uncons :: Text -> Maybe (Char, Text)
uncons = fmap (fmap Text) . L.uncons . unpack

unsnoc :: Text -> Maybe (Text, Char)
unsnoc (Text s) = if L.null s then Nothing else Just (Text (L.init s), L.last s)

head, last, maximum, minimum :: Text -> Char
head = L.head . unpack
last = L.last . unpack
maximum = L.maximum . unpack
minimum = L.minimum . unpack

tail, init, reverse, copy, strip, stripStart, stripEnd, toUpper, toLower, toCaseFold, toTitle :: Text -> Text
tail = onString L.tail
init = onString L.init
reverse = onString L.reverse
copy = id
strip = dropAround isSpace
stripStart = onString (L.dropWhile isSpace)
stripEnd = dropWhileEnd isSpace
toUpper = onString (L.concatMap (\c -> if c == '\xDF' then "SS" else [C.toUpper c]))
toLower = onString (L.map C.toLower)
toCaseFold = toLower . toUpper
toTitle = onString (go False)
  where go _ [] = []
        go inWord (c : cs) | C.isLetter c = (if inWord then C.toLower c else C.toTitle c) : go True cs
                           | otherwise = c : go (inWord && not (isSpace c)) cs

null :: Text -> Bool
null = L.null . unpack

length :: Text -> Int
length = L.length . unpack

compareLength :: Text -> Int -> Ordering
compareLength (Text s) n | n < 0 = GT
                         | otherwise = compare (L.map (const ()) s) (L.replicate n ())

map :: (Char -> Char) -> Text -> Text
map = onString . L.map

intercalate :: Text -> [Text] -> Text
intercalate gap = mconcat . L.intersperse gap

transpose :: [Text] -> [Text]
transpose = L.map Text . L.transpose . L.map unpack

replace :: Text -> Text -> Text -> Text
replace old new = intercalate new . splitOn old

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width c = onString (go width)
  where go n [] = L.replicate n c
        go n (x : xs) = x : go (max 0 n - 1) xs
justifyRight width c (Text s) = Text (L.replicate (max 0 width - L.length s) c ++ s)
center width c (Text s) = Text (L.replicate (gap - gap `div` 2) c ++ s ++ L.replicate (gap `div` 2) c)
  where gap = max 0 width - L.length s

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl f start = L.foldl f start . unpack
foldl' f start = L.foldl' f start . unpack

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr f end = L.foldr f end . unpack

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 f = L.foldl1 f . unpack
foldl1' f = L.foldl1' f . unpack
foldr1 f = L.foldr1 f . unpack

concat, unlines, unwords :: [Text] -> Text
concat = mconcat
unlines = Text . L.unlines . L.map unpack
unwords = Text . L.unwords . L.map unpack

concatMap :: (Char -> Text) -> Text -> Text
concatMap f = foldMap f . unpack

any, all :: (Char -> Bool) -> Text -> Bool
any p = L.any p . unpack
all p = L.all p . unpack

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl f = onString . L.scanl f
scanr f = onString . L.scanr f

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = onString . L.scanl1
scanr1 = onString . L.scanr1

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL f start = fmap Text . L.mapAccumL f start . unpack
mapAccumR f start = fmap Text . L.mapAccumR f start . unpack

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr f = Text . L.unfoldr f

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN n f = Text . L.take n . L.unfoldr f

replicate, take, drop, takeEnd, dropEnd :: Int -> Text -> Text
replicate n = mconcat . L.replicate n
take = onString . L.take
drop = onString . L.drop
takeEnd n (Text s) = Text (L.foldl (\rest _ -> L.tail rest) s (L.drop n s))
dropEnd n (Text s) = Text (L.zipWith const s (L.drop n s))

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround, filter :: (Char -> Bool) -> Text -> Text
takeWhile = onString . L.takeWhile
dropWhile = onString . L.dropWhile
takeWhileEnd p = onString (L.reverse . L.takeWhile p . L.reverse)
dropWhileEnd = onString . L.dropWhileEnd
dropAround p = onString (L.dropWhileEnd p . L.dropWhile p)
filter = onString . L.filter

splitAt :: Int -> Text -> (Text, Text)
splitAt n = bothTexts . L.splitAt n . unpack

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span p = bothTexts . L.span p . unpack
break p = bothTexts . L.break p . unpack
partition p = bothTexts . L.partition p . unpack

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn mark = bothTexts . go . unpack
  where go s | not (needle mark `L.isPrefixOf` s), c : cs <- s = let (front, back) = go cs in (c : front, back)
             | otherwise = ("", s)
breakOnEnd mark t = (Data.Text.reverse front, Data.Text.reverse back)
  where (back, front) = breakOn (Data.Text.reverse mark) (Data.Text.reverse t)

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll mark t =
  [(intercalate mark front, mark <> intercalate mark back) | (front@(_ : _), back@(_ : _)) <- cuts (splitOn mark t)]
  where cuts parts = L.zip (L.inits parts) (L.tails parts)

splitOn :: Text -> Text -> [Text]
splitOn mark = L.map Text . go . unpack
  where go s | Just rest <- L.stripPrefix (needle mark) s = "" : go rest
             | c : cs <- s = let parts = go cs in (c : L.head parts) : L.tail parts
             | otherwise = [""]

split :: (Char -> Bool) -> Text -> [Text]
split p (Text s) = Text front : case back of { [] -> []; _ : rest -> split p (Text rest) }
  where (front, back) = L.break p s

chunksOf :: Int -> Text -> [Text]
chunksOf n (Text s) = if n <= 0 || L.null s then [] else Text (L.take n s) : chunksOf n (Text (L.drop n s))

group, inits, tails, lines, words :: Text -> [Text]
group = groupBy (==)
inits = L.map Text . L.inits . unpack
tails = L.map Text . L.tails . unpack
lines = L.map Text . L.lines . unpack
words = L.map Text . L.words . unpack

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy same = L.map Text . L.groupBy same . unpack

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf (Text a) = L.isPrefixOf a . unpack
isSuffixOf (Text a) = L.isSuffixOf a . unpack
isInfixOf (Text a) = L.isInfixOf a . unpack

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix (Text a) = fmap Text . L.stripPrefix a . unpack
stripSuffix (Text a) = fmap (Text . L.reverse) . L.stripPrefix (L.reverse a) . L.reverse . unpack

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes (Text a) (Text b) = case L.length (L.takeWhile id (L.zipWith (==) a b)) of
  0 -> Nothing
  n -> Just (Text (L.take n a), Text (L.drop n a), Text (L.drop n b))

elem :: Char -> Text -> Bool
elem c = L.elem c . unpack

find :: (Char -> Bool) -> Text -> Maybe Char
find p = L.find p . unpack

index :: Text -> Int -> Char
index = (!!) . unpack

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex p = L.findIndex p . unpack

count :: Text -> Text -> Int
count mark t = L.length (splitOn mark t) - 1

zip :: Text -> Text -> [(Char, Char)]
zip (Text a) = L.zip a . unpack

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f = onString . L.zipWith f . unpack
