module Data.Set (module Data.Set, Set) where

import Internal.Tree

infixl 9 \\

empty :: Set a
empty = asSet Leaf

singleton :: a -> Set a
singleton x = asSet (node Leaf x () Leaf)

fromList :: Ord a => [a] -> Set a
fromList = asSet . build . Base.map bare

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = asSet . buildAscending . joinRuns (const const) . Base.map bare
fromDescList = fromAscList . reverse

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList = asSet . buildAscending . Base.map bare
fromDistinctDescList = fromDistinctAscList . reverse

powerSet :: Set a -> Set (Set a)
powerSet = fromDistinctAscList . Base.map fromDistinctAscList . subsets . elems
  where subsets xs = [] : starting xs
        starting [] = []
        starting (x : xs) = let later = starting xs in Base.map (x :) ([] : later) ++ later

insert, delete :: Ord a => a -> Set a -> Set a
insert x s = asSet (put x () (setTree s))
delete x s = asSet (change (const Nothing) x (setTree s))

member, notMember :: Ord a => a -> Set a -> Bool
member x s = maybe False (const True) (search x (setTree s))
notMember x = not . member x

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x = fmap fst . lastWhere (< x) . setTree
lookupLE x = fmap fst . lastWhere (<= x) . setTree
lookupGT x = fmap fst . firstWhere (> x) . setTree
lookupGE x = fmap fst . firstWhere (>= x) . setTree

null :: Set a -> Bool
null s = size s == 0

size :: Set a -> Int
size = count . setTree

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf a b = all (`member` b) a
isProperSubsetOf a b = size a < size b && isSubsetOf a b
disjoint a b = size (intersection a b) == 0

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union = (<>)
difference a b = asSet (without (setTree a) (setTree b))
(\\) = difference
intersection a b = asSet (common (const const) (setTree a) (setTree b))

unions :: (Foldable t, Ord a) => t (Set a) -> Set a
unions = Base.foldl' union empty

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct a b = fromDistinctAscList [(x, y) | x <- elems a, y <- elems b]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion a b = asSet (append (rekey Left (setTree a)) (rekey Right (setTree b)))

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter p = asSet . sift (\x _ -> if p x then Just () else Nothing) . setTree
takeWhileAntitone p = fst . spanAntitone p
dropWhileAntitone p = snd . spanAntitone p

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition p s = (Data.Set.filter p s, Data.Set.filter (not . p) s)
spanAntitone p s = case cutWhere p (setTree s) of (a, b) -> (asSet a, asSet b)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x s = case splitMember x s of (a, _, b) -> (a, b)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x s = case cut x (setTree s) of (a, found, b) -> (asSet a, found == Just (), asSet b)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x = positionOf x . setTree

findIndex :: Ord a => a -> Set a -> Int
findIndex x = present "Set.findIndex: the element is not in the set" . lookupIndex x

elemAt :: Int -> Set a -> a
elemAt i = fst . entryAt i . setTree

take, drop, deleteAt :: Int -> Set a -> Set a
take n = asSet . fst . cutAt n . setTree
drop n = asSet . snd . cutAt n . setTree
deleteAt i s = elemAt i s `seq` case cutAt i (setTree s) of (a, b) -> asSet (append a (withoutLowest b))

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n s = case cutAt n (setTree s) of (a, b) -> (asSet a, asSet b)

map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . Base.map f . elems

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f = asSet . rekey f . setTree

fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
fold = Base.foldr
foldr = Base.foldr
foldr' f end = strictFold (flip f) end . toDescList

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl = Base.foldl
foldl' = Base.foldl'

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin = fmap fst . lowest . setTree
lookupMax = fmap fst . highest . setTree

findMin, findMax :: Set a -> a
findMin = present "Set.findMin: the set is empty" . lookupMin
findMax = present "Set.findMax: the set is empty" . lookupMax

deleteMin, deleteMax :: Set a -> Set a
deleteMin = asSet . withoutLowest . setTree
deleteMax = asSet . withoutHighest . setTree

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin s = (findMin s, deleteMin s)
deleteFindMax s = (findMax s, deleteMax s)

minView, maxView :: Set a -> Maybe (a, Set a)
minView s = fmap (\x -> (x, deleteMin s)) (lookupMin s)
maxView s = fmap (\x -> (x, deleteMax s)) (lookupMax s)

elems, toList, toAscList, toDescList :: Set a -> [a]
elems = Base.toList
toList = elems
toAscList = elems
toDescList = foldDown (\x _ -> (x :)) [] . setTree
