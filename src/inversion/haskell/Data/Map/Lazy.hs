module Data.Map.Lazy (module Data.Map.Lazy, Map) where

import Internal.Tree

infixl 9 !, !?, \\

empty :: Map k v
empty = asMap Leaf

singleton :: k -> v -> Map k v
singleton k v = asMap (node Leaf k v Leaf)

fromSet :: (k -> v) -> Set k -> Map k v
fromSet f = asMap . relabel (\k _ -> f k) . setTree

fromList :: Ord k => [(k, v)] -> Map k v
fromList = asMap . build

fromListWith :: Ord k => (v -> v -> v) -> [(k, v)] -> Map k v
fromListWith = fromListWithKey . const

fromListWithKey :: Ord k => (k -> v -> v -> v) -> [(k, v)] -> Map k v
fromListWithKey f = strictFold (\m (k, v) -> insertWithKey f k v m) empty

fromAscList, fromDescList :: Eq k => [(k, v)] -> Map k v
fromAscList = fromAscListWith const
fromDescList = fromDistinctDescList . joinRuns (const const)

fromAscListWith :: Eq k => (v -> v -> v) -> [(k, v)] -> Map k v
fromAscListWith = fromAscListWithKey . const

fromAscListWithKey :: Eq k => (k -> v -> v -> v) -> [(k, v)] -> Map k v
fromAscListWithKey f = fromDistinctAscList . joinRuns f

fromDistinctAscList, fromDistinctDescList :: [(k, v)] -> Map k v
fromDistinctAscList = asMap . buildAscending
fromDistinctDescList = fromDistinctAscList . reverse

-- Single keys

insert :: Ord k => k -> v -> Map k v -> Map k v
insert k v m = asMap (put k v (mapTree m))

insertWith :: Ord k => (v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWith f k new = alter (Just . maybe new (f new)) k

insertWithKey :: Ord k => (k -> v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWithKey f k = insertWith (f k) k

insertLookupWithKey :: Ord k => (k -> v -> v -> v) -> k -> v -> Map k v -> (Maybe v, Map k v)
insertLookupWithKey f k v m = (m !? k, insertWithKey f k v m)

delete :: Ord k => k -> Map k v -> Map k v
delete = alter (const Nothing)

adjust :: Ord k => (v -> v) -> k -> Map k v -> Map k v
adjust = alter . fmap

adjustWithKey :: Ord k => (k -> v -> v) -> k -> Map k v -> Map k v
adjustWithKey f k = adjust (f k) k

update :: Ord k => (v -> Maybe v) -> k -> Map k v -> Map k v
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> v -> Maybe v) -> k -> Map k v -> Map k v
updateWithKey f k = update (f k) k

alter :: Ord k => (Maybe v -> Maybe v) -> k -> Map k v -> Map k v
alter f k m = asMap (change f k (mapTree m))

alterF :: (Ord k, Functor f) => (Maybe v -> f (Maybe v)) -> k -> Map k v -> f (Map k v)
alterF f k m = fmap (\new -> alter (const new) k m) (f (m !? k))

lookup :: Ord k => k -> Map k v -> Maybe v
lookup k m = search k (mapTree m)

(!?) :: Ord k => Map k v -> k -> Maybe v
m !? k = search k (mapTree m)

(!) :: Ord k => Map k v -> k -> v
m ! k = present "Map.!: the key is not in the map" (m !? k)

findWithDefault :: Ord k => v -> k -> Map k v -> v
findWithDefault fallback k m = maybe fallback id (m !? k)

member, notMember :: Ord k => k -> Map k v -> Bool
member k m = maybe False (const True) (m !? k)
notMember k = not . member k

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLT k = lastWhere (< k) . mapTree
lookupLE k = lastWhere (<= k) . mapTree
lookupGT k = firstWhere (> k) . mapTree
lookupGE k = firstWhere (>= k) . mapTree

null :: Map k v -> Bool
null m = size m == 0

size :: Map k v -> Int
size = count . mapTree

-- Two maps

union :: Ord k => Map k v -> Map k v -> Map k v
union = (<>)

unionWith :: Ord k => (v -> v -> v) -> Map k v -> Map k v -> Map k v
unionWith = unionWithKey . const

unionWithKey :: Ord k => (k -> v -> v -> v) -> Map k v -> Map k v -> Map k v
unionWithKey f a b = asMap (unite (\k x y -> Just (f k x y)) (mapTree a) (mapTree b))

unions :: (Foldable t, Ord k) => t (Map k v) -> Map k v
unions = Base.foldl' union empty

unionsWith :: (Foldable t, Ord k) => (v -> v -> v) -> t (Map k v) -> Map k v
unionsWith f = Base.foldl' (unionWith f) empty

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference a b = asMap (without (mapTree a) (mapTree b))
(\\) = difference
intersection = intersectionWith const

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith = differenceWithKey . const

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithKey f id (const empty)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith = intersectionWithKey . const

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f a b = asMap (common f (mapTree a) (mapTree b))

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c)
             -> Map k a -> Map k b -> Map k c
mergeWithKey f first second a b =
  asMap (combine f (mapTree . first . asMap) (mapTree . second . asMap) (mapTree a) (mapTree b))

restrictKeys, withoutKeys :: Ord k => Map k v -> Set k -> Map k v
restrictKeys m = intersection m . asMap . setTree
withoutKeys m = difference m . asMap . setTree

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint a b = size (intersection a b) == 0

compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer = mapMaybe (outer !?)

isSubmapOf, isProperSubmapOf :: (Ord k, Eq v) => Map k v -> Map k v -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy p a b = all (\(k, x) -> maybe False (p x) (b !? k)) (assocs a)
isProperSubmapOfBy p a b = size a < size b && isSubmapOfBy p a b

-- All entries

map :: (a -> b) -> Map k a -> Map k b
map = fmap

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f = asMap . relabel f . mapTree

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f = fmap asMap . visit f . mapTree

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f = mapAccumWithKey (\s _ -> f s)

mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = fmap asMap . go start . mapTree
  where go s Leaf = (s, Leaf)
        go s (Node n l k v r) = let { (s1, a) = go s l; (s2, x) = f s1 k v; (s3, b) = go s2 r } in (s3, Node n a k x b)

mapKeys :: Ord b => (a -> b) -> Map a v -> Map b v
mapKeys = mapKeysWith const

mapKeysWith :: Ord b => (v -> v -> v) -> (a -> b) -> Map a v -> Map b v
mapKeysWith join f m = fromListWith join [(f k, v) | (k, v) <- assocs m]

mapKeysMonotonic :: (a -> b) -> Map a v -> Map b v
mapKeysMonotonic f = asMap . rekey f . mapTree

foldr, foldr' :: (v -> b -> b) -> b -> Map k v -> b
foldr = Base.foldr
foldr' = foldrWithKey' . const

foldl, foldl' :: (b -> v -> b) -> b -> Map k v -> b
foldl = Base.foldl
foldl' = Base.foldl'

foldrWithKey, foldrWithKey' :: (k -> v -> b -> b) -> b -> Map k v -> b
foldrWithKey f end = foldUp f end . mapTree
foldrWithKey' f end = strictFold (\acc (k, v) -> f k v acc) end . toDescList

foldlWithKey, foldlWithKey' :: (b -> k -> v -> b) -> b -> Map k v -> b
foldlWithKey f start = foldDown (\k v acc -> f acc k v) start . mapTree
foldlWithKey' f start = strictFold (\acc (k, v) -> f acc k v) start . assocs

foldMapWithKey :: Monoid m => (k -> v -> m) -> Map k v -> m
foldMapWithKey f = foldMap (uncurry f) . assocs

elems :: Map k v -> [v]
elems = Base.toList

keys :: Map k v -> [k]
keys = foldrWithKey (\k _ -> (k :)) []

keysSet :: Map k v -> Set k
keysSet = asSet . relabel (\_ _ -> ()) . mapTree

assocs, toList, toAscList, toDescList :: Map k v -> [(k, v)]
assocs = entries . mapTree
toList = assocs
toAscList = assocs
toDescList = foldlWithKey (\rest k v -> (k, v) : rest) []

-- Parts

filter :: (v -> Bool) -> Map k v -> Map k v
filter = filterWithKey . const

filterWithKey :: (k -> v -> Bool) -> Map k v -> Map k v
filterWithKey p = mapMaybeWithKey (\k v -> if p k v then Just v else Nothing)

partition :: (v -> Bool) -> Map k v -> (Map k v, Map k v)
partition = partitionWithKey . const

partitionWithKey :: (k -> v -> Bool) -> Map k v -> (Map k v, Map k v)
partitionWithKey p = mapEitherWithKey (\k v -> if p k v then Left v else Right v)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe = mapMaybeWithKey . const

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = asMap . sift f . mapTree

mapEither :: (v -> Either a b) -> Map k v -> (Map k a, Map k b)
mapEither = mapEitherWithKey . const

mapEitherWithKey :: (k -> v -> Either a b) -> Map k v -> (Map k a, Map k b)
mapEitherWithKey f m = (mapMaybe (either Just (const Nothing)) sides, mapMaybe (either (const Nothing) Just) sides)
  where sides = mapWithKey f m

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k v -> Map k v
takeWhileAntitone p = fst . spanAntitone p
dropWhileAntitone p = snd . spanAntitone p

spanAntitone :: (k -> Bool) -> Map k v -> (Map k v, Map k v)
spanAntitone p m = case cutWhere p (mapTree m) of (a, b) -> (asMap a, asMap b)

split :: Ord k => k -> Map k v -> (Map k v, Map k v)
split k m = case splitLookup k m of (a, _, b) -> (a, b)

splitLookup :: Ord k => k -> Map k v -> (Map k v, Maybe v, Map k v)
splitLookup k m = case cut k (mapTree m) of (a, found, b) -> (asMap a, found, asMap b)

-- Positions

lookupIndex :: Ord k => k -> Map k v -> Maybe Int
lookupIndex k = positionOf k . mapTree

findIndex :: Ord k => k -> Map k v -> Int
findIndex k = present "Map.findIndex: the key is not in the map" . lookupIndex k

elemAt :: Int -> Map k v -> (k, v)
elemAt i = entryAt i . mapTree

take, drop, deleteAt :: Int -> Map k v -> Map k v
take n = asMap . fst . cutAt n . mapTree
drop n = asMap . snd . cutAt n . mapTree
deleteAt i m = elemAt i m `seq` case cutAt i (mapTree m) of (a, b) -> asMap (append a (withoutLowest b))

splitAt :: Int -> Map k v -> (Map k v, Map k v)
splitAt n m = case cutAt n (mapTree m) of (a, b) -> (asMap a, asMap b)

lookupMin, lookupMax :: Map k v -> Maybe (k, v)
lookupMin = lowest . mapTree
lookupMax = highest . mapTree

findMin, findMax :: Map k v -> (k, v)
findMin = present "Map.findMin: the map is empty" . lookupMin
findMax = present "Map.findMax: the map is empty" . lookupMax

deleteMin, deleteMax :: Map k v -> Map k v
deleteMin = asMap . withoutLowest . mapTree
deleteMax = asMap . withoutHighest . mapTree

deleteFindMin, deleteFindMax :: Map k v -> ((k, v), Map k v)
deleteFindMin m = (findMin m, deleteMin m)
deleteFindMax m = (findMax m, deleteMax m)

minView, maxView :: Map k v -> Maybe (v, Map k v)
minView m = fmap (\(_, v) -> (v, deleteMin m)) (lookupMin m)
maxView m = fmap (\(_, v) -> (v, deleteMax m)) (lookupMax m)

minViewWithKey, maxViewWithKey :: Map k v -> Maybe ((k, v), Map k v)
minViewWithKey m = fmap (\entry -> (entry, deleteMin m)) (lookupMin m)
maxViewWithKey m = fmap (\entry -> (entry, deleteMax m)) (lookupMax m)

valid :: Ord k => Map k v -> Bool
valid m = and (zipWith (<) (keys m) (tail (keys m))) && isBalanced (mapTree m)
  where isBalanced Leaf = True
        isBalanced (Node n l _ _ r) =
          n == count l + count r + 1 && not (outweighs l r || outweighs r l) && isBalanced l && isBalanced r
