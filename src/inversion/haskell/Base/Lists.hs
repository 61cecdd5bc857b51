infixl 9 !!
infixr 5 ++

emptyList :: String -> a
emptyList name = error ("Prelude." ++ name ++ ": empty list")

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

head, last :: [a] -> a
head [] = emptyList "head"
head (x : _) = x
last [] = emptyList "last"
last [x] = x
last (_ : xs) = last xs

tail, init, reverse, cycle :: [a] -> [a]
tail [] = emptyList "tail"
tail (_ : xs) = xs
init [] = emptyList "init"
init [_] = []
init (x : xs) = x : init xs
reverse = strictFold (flip (:)) []
cycle [] = emptyList "cycle"
cycle xs = let ys = xs ++ ys in ys

(!!) :: [a] -> Int -> a
list !! index | index < 0 = error "Prelude.!!: negative index"
              | otherwise = go list index
  where go :: [a] -> Int -> a
        go [] _ = error "Prelude.!!: index too large"
        go (x : xs) n = if n == 0 then x else go xs (n - 1)

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list = acc : case list of { [] -> []; x : xs -> scanl f (f acc x) xs }

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = let rest = scanr f end xs in f x (head rest) : rest

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = let rest = scanr1 f xs in f x (head rest) : rest

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

take, drop :: Int -> [a] -> [a]
take n list | n > 0, x : xs <- list = x : take (n - 1) xs
            | otherwise = []
drop n list | n > 0, _ : xs <- list = drop (n - 1) xs
            | otherwise = list

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = (take n xs, drop n xs)

takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
takeWhile p (x : xs) | p x = x : takeWhile p xs
takeWhile _ _ = []
dropWhile p (x : xs) | p x = dropWhile p xs
dropWhile _ xs = xs

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span p (x : xs) | p x = let (front, back) = span p xs in (x : front, back)
span _ xs = ([], xs)
break p = span (not . p)

lookup :: Eq k => k -> [(k, v)] -> Maybe v
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

zip :: [a] -> [b] -> [(a, b)]
zip = zipWith (,)

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f xs ys = zipWith id (zipWith f xs ys)

unzip :: [(a, b)] -> ([a], [b])
unzip = foldr (\(x, y) ~(xs, ys) -> (x : xs, y : ys)) ([], [])

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 = foldr (\(x, y, z) ~(xs, ys, zs) -> (x : xs, y : ys, z : zs)) ([], [], [])

lines, words :: String -> [String]
lines "" = []
lines text = let (line, rest) = break (== '\n') text in line : lines (drop 1 rest)
words text = case dropWhile isSpace text of
  "" -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines, unwords :: [String] -> String
unlines = concatMap (++ "\n")
unwords [] = ""
unwords (first : others) = first ++ concatMap (' ' :) others
