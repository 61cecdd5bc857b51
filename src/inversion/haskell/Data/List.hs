module Data.List
  ( intersperse, intercalate, transpose, subsequences, permutations, foldl1', unfoldr, mapAccumL, mapAccumR
  , uncons, singleton, scanl', iterate', dropWhileEnd, stripPrefix, group, groupBy, inits, tails
  , isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, find, partition, elemIndex, elemIndices, findIndex, findIndices
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  , sort, sortBy, sortOn, insert, insertBy, maximumBy, minimumBy
  , zip4, zip5, zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7, unzip4, unzip5, unzip6, unzip7
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  , foldr, foldl, foldl', foldr1, foldl1, null, length, elem, notElem, maximum, minimum, sum, product
  , concat, concatMap, and, or, any, all, map, (++), filter, head, last, tail, init, (!!), reverse
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile
  , span, break, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  ) where

import Data.Foldable (find, maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse gap (x : xs) = x : concatMap (\y -> [gap, y]) xs

intercalate :: [a] -> [[a]] -> [a]
intercalate gap = concat . intersperse gap

transpose :: [[a]] -> [[a]]
transpose rows = case [x | x : _ <- rows] of
  [] -> []
  column -> column : transpose [xs | _ : xs <- rows]

-- Each element in turn is added behind all the subsequences before it.
subsequences :: [a] -> [[a]]
subsequences list = result
  where result = [] : concat (zipWith (\count x -> map (++ [x]) (take count result)) (iterate (* 2) 1) list)

-- Each element in turn is put, anywhere but last, into the permutations of those before it.
permutations :: [a] -> [[a]]
permutations list = list : go [] list
  where go _ [] = []
        go before (x : after) =
          [front ++ x : back ++ after | p <- permutations before, (front, back@(_ : _)) <- zip (inits p) (tails p)]
            ++ go (x : before) after

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = emptyList "foldl1'"
foldl1' f (x : xs) = foldl' f x xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f start = evaluated . scanl f start

iterate' :: (a -> a) -> a -> [a]
iterate' f = evaluated . iterate f

evaluated :: [a] -> [a]
evaluated = foldr (\x xs -> x `seq` (x : xs)) []

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr f seed = case f seed of { Nothing -> []; Just (x, next) -> x : unfoldr f next }

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd p = foldr (\x rest -> if p x && null rest then [] else x : rest) []

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest

inits, tails :: [a] -> [[a]]
inits list = [] : zipWith (\count _ -> take count list) [1 ..] list
tails list = list : case list of { [] -> []; _ : xs -> tails xs }

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf xs = maybe False (const True) . stripPrefix xs
isSuffixOf xs ys = reverse xs `isPrefixOf` reverse ys
isInfixOf xs = any (isPrefixOf xs) . tails
isSubsequenceOf [] _ = True
isSubsequenceOf (x : xs) ys = case dropWhile (x /=) ys of { [] -> False; _ : rest -> isSubsequenceOf xs rest }

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition p = foldr (\x ~(yes, no) -> if p x then (x : yes, no) else (yes, x : no)) ([], [])

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p = find (const True) . findIndices p

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p xs = [i | (x, i) <- zip xs [0 ..], p x]

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (x : xs) = x : nubBy same (filter (not . same x) xs)

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (flip (deleteBy same))
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = [x | x <- xs, any (same x) ys]

sort :: Ord a => [a] -> [a]
sort = sortBy compare

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key = map snd . sortBy (\x y -> compare (fst x) (fst y)) . map (\x -> (key x, x))

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order = mergeAll . map singleton
  where mergeAll [] = []
        mergeAll [run] = run
        mergeAll runs = mergeAll (inPairs runs)
        inPairs (a : b : runs) = merge a b : inPairs runs
        inPairs runs = runs
        merge [] bs = bs
        merge as [] = as
        merge as@(a : as') bs@(b : bs') = case order a b of { GT -> b : merge as bs'; _ -> a : merge as' bs }

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x (y : ys) | GT <- order x y = y : insertBy order x ys
insertBy _ x ys = x : ys

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 f xs ys zs = zipWith id (zipWith3 f xs ys zs)

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 = foldr add ([], [], [], [])
  where add (a, b, c, d) ~(as, bs, cs, ds) = (a : as, b : bs, c : cs, d : ds)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 f as bs cs ds = zipWith id (zipWith4 f as bs cs ds)

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 = foldr add ([], [], [], [], [])
  where add (a, b, c, d, e) ~(as, bs, cs, ds, es) = (a : as, b : bs, c : cs, d : ds, e : es)

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 f as bs cs ds es = zipWith id (zipWith5 f as bs cs ds es)

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 = foldr add ([], [], [], [], [], [])
  where add (a, b, c, d, e, f) ~(as, bs, cs, ds, es, fs) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h)
         -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 f as bs cs ds es fs = zipWith id (zipWith6 f as bs cs ds es fs)

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 = foldr add ([], [], [], [], [], [], [])
  where add (a, b, c, d, e, f, g) ~(as, bs, cs, ds, es, fs, gs) =
          (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)

genericLength :: Num n => [a] -> n
genericLength = foldr (\_ n -> 1 + n) 0

genericTake, genericDrop :: Integral n => n -> [a] -> [a]
genericTake n list | n > 0, x : xs <- list = x : genericTake (n - 1) xs
                   | otherwise = []
genericDrop n list | n > 0, _ : xs <- list = genericDrop (n - 1) xs
                   | otherwise = list

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt n xs = (genericTake n xs, genericDrop n xs)

genericIndex :: Integral n => [a] -> n -> a
genericIndex xs n = xs !! fromIntegral n

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate n = genericTake n . repeat
