-- The search tree inside maps, sets and arrays. It is balanced by the sizes of its branches.
module Internal.Tree where

-- Equal containers may have trees of different shapes. So each holds its contents as a lazy list too, and the machine
-- compares that alone: it skips what is Hidden, and refuses to guess it.
data Hidden a = Hidden a

data Map k v = Map [(k, v)] (Hidden (Tree k v))
data Set a = Set [a] (Hidden (Tree a ()))

data Tree k v = Leaf | Node !Int !(Tree k v) !k v !(Tree k v)

asMap :: Tree k v -> Map k v
asMap t = t `seq` Map (entries t) (Hidden t)

mapTree :: Map k v -> Tree k v
mapTree (Map _ (Hidden t)) = t

asSet :: Tree a () -> Set a
asSet t = t `seq` Set (foldUp (\k _ -> (k :)) [] t) (Hidden t)

setTree :: Set a -> Tree a ()
setTree (Set _ (Hidden t)) = t

instance (Eq k, Eq v) => Eq (Map k v) where
  a == b = count (mapTree a) == count (mapTree b) && entries (mapTree a) == entries (mapTree b)
instance (Ord k, Ord v) => Ord (Map k v) where compare a b = compare (entries (mapTree a)) (entries (mapTree b))
instance (Show k, Show v) => Show (Map k v) where showsPrec d = showsContents d . entries . mapTree
instance (Ord k, Read k, Read v) => Read (Map k v) where readsPrec = readsContents (asMap . build)
instance Ord k => Semigroup (Map k v) where
  a <> b = asMap (unite (\_ x _ -> Just x) (mapTree a) (mapTree b))
  stimes = repeated mempty
instance Ord k => Monoid (Map k v) where mempty = asMap Leaf
instance Functor (Map k) where fmap f = asMap . relabel (const f) . mapTree
instance Foldable (Map k) where { foldr f end = foldUp (const f) end . mapTree; length = count . mapTree }
instance Traversable (Map k) where traverse f = fmap asMap . visit (const f) . mapTree

instance Eq a => Eq (Set a) where a == b = length a == length b && toList a == toList b
instance Ord a => Ord (Set a) where compare a b = compare (toList a) (toList b)
instance Show a => Show (Set a) where showsPrec d = showsContents d . toList
instance (Ord a, Read a) => Read (Set a) where readsPrec = readsContents (asSet . build . map bare)
instance Ord a => Semigroup (Set a) where
  a <> b = asSet (unite (\_ x _ -> Just x) (setTree a) (setTree b))
  stimes = repeated mempty
instance Ord a => Monoid (Set a) where mempty = asSet Leaf
instance Foldable Set where { foldr f end = foldUp (\k _ -> f k) end . setTree; length = count . setTree }

instance Ord k => Guessable (Map k v) (k, v) where fromContents (Contents xs) = asMap (guessed xs)
instance Ord a => Guessable (Set a) a where fromContents (Contents xs) = asSet (guessed (map bare xs))

guessed :: Ord k => [(k, v)] -> Tree k v
guessed xs | and (zipWith (\(a, _) (b, _) -> a < b) xs (drop 1 xs)) = buildAscending xs
           | otherwise = error "the keys are out of order"

showsContents :: Show a => Int -> [a] -> ShowS
showsContents d = showsPrec d . Contents

readsContents :: Read a => ([a] -> b) -> Int -> ReadS b
readsContents make d = readParen (d > 10) (\s -> [(make xs, u) | ("fromList", t) <- lex s, (xs, u) <- reads t])

bare :: a -> (a, ())
bare x = (x, ())

present :: String -> Maybe a -> a
present complaint = maybe (error complaint) id

count :: Tree k v -> Int
count Leaf = 0
count (Node n _ _ _ _) = n

node, balance, link :: Tree k v -> k -> v -> Tree k v -> Tree k v
node l k v r = Node (count l + count r + 1) l k v r

-- For branches that are at most one step out of balance.
balance l k v r
  | outweighs r l, Node _ inner rk rv outer <- r = case inner of
      Node _ a ik iv b | needsTwoTurns inner outer -> node (node l k v a) ik iv (node b rk rv outer)
      _ -> node (node l k v inner) rk rv outer
  | outweighs l r, Node _ outer lk lv inner <- l = case inner of
      Node _ a ik iv b | needsTwoTurns inner outer -> node (node outer lk lv a) ik iv (node b k v r)
      _ -> node outer lk lv (node inner k v r)
  | otherwise = node l k v r

-- For branches of any sizes.
link l k v r
  | outweighs r l, Node _ a rk rv b <- r = balance (link l k v a) rk rv b
  | outweighs l r, Node _ a lk lv b <- l = balance a lk lv (link b k v r)
  | otherwise = node l k v r

outweighs, needsTwoTurns :: Tree k v -> Tree k v -> Bool
outweighs a b = count a > 3 * count b + 2
needsTwoTurns inner outer = count inner > 2 * count outer

append :: Tree k v -> Tree k v -> Tree k v
append l r = case lowest r of { Nothing -> l; Just (k, v) -> link l k v (withoutLowest r) }

linkMaybe :: Tree k v -> k -> Maybe v -> Tree k v -> Tree k v
linkMaybe l _ Nothing r = append l r
linkMaybe l k (Just v) r = link l k v r

lowest, highest :: Tree k v -> Maybe (k, v)
lowest Leaf = Nothing
lowest (Node _ Leaf k v _) = Just (k, v)
lowest (Node _ l _ _ _) = lowest l
highest Leaf = Nothing
highest (Node _ _ k v Leaf) = Just (k, v)
highest (Node _ _ _ _ r) = highest r

withoutLowest, withoutHighest :: Tree k v -> Tree k v
withoutLowest Leaf = Leaf
withoutLowest (Node _ Leaf _ _ r) = r
withoutLowest (Node _ l k v r) = balance (withoutLowest l) k v r
withoutHighest Leaf = Leaf
withoutHighest (Node _ l _ _ Leaf) = l
withoutHighest (Node _ l k v r) = balance l k v (withoutHighest r)

search :: Ord k => k -> Tree k v -> Maybe v
search _ Leaf = Nothing
search key (Node _ l k v r) = case compare key k of { LT -> search key l; EQ -> Just v; GT -> search key r }

-- The test must hold up to some key and no further, or from some key on.
lastWhere, firstWhere :: (k -> Bool) -> Tree k v -> Maybe (k, v)
lastWhere p = go Nothing
  where go best Leaf = best
        go best (Node _ l k v r) = if p k then go (Just (k, v)) r else go best l
firstWhere p = go Nothing
  where go best Leaf = best
        go best (Node _ l k v r) = if p k then go (Just (k, v)) l else go best r

entryAt :: Int -> Tree k v -> (k, v)
entryAt _ Leaf = error "elemAt: the index is out of range"
entryAt i (Node _ l k v r) | i < count l = entryAt i l
                           | i == count l = (k, v)
                           | otherwise = entryAt (i - count l - 1) r

positionOf :: Ord k => k -> Tree k v -> Maybe Int
positionOf _ Leaf = Nothing
positionOf key (Node _ l k _ r) = case compare key k of
  LT -> positionOf key l
  EQ -> Just (count l)
  GT -> fmap (+ (count l + 1)) (positionOf key r)

-- The new key takes the place of an equal one.
put :: Ord k => k -> v -> Tree k v -> Tree k v
put key x Leaf = Node 1 Leaf key x Leaf
put key x (Node n l k v r) = case compare key k of
  LT -> balance (put key x l) k v r
  EQ -> Node n l key x r
  GT -> balance l k v (put key x r)

change :: Ord k => (Maybe v -> Maybe v) -> k -> Tree k v -> Tree k v
change f key Leaf = case f Nothing of { Nothing -> Leaf; Just x -> Node 1 Leaf key x Leaf }
change f key (Node n l k v r) = case compare key k of
  LT -> balance (change f key l) k v r
  EQ -> case f (Just v) of { Nothing -> append l r; Just x -> Node n l k x r }
  GT -> balance l k v (change f key r)

build :: Ord k => [(k, v)] -> Tree k v
build = strictFold (\t (k, v) -> put k v t) Leaf

buildAscending :: [(k, v)] -> Tree k v
buildAscending list = fst (go (length list) list)
  where go :: Int -> [(k, v)] -> (Tree k v, [(k, v)])
        go 0 rest = (Leaf, rest)
        go n rest = case go (n `quot` 2) rest of
          (l, (k, v) : more) -> case go (n - n `quot` 2 - 1) more of (r, end) -> (Node n l k v r, end)

-- Joins the neighbours that have equal keys. The function gets the later value first.
joinRuns :: Eq k => (k -> v -> v -> v) -> [(k, v)] -> [(k, v)]
joinRuns f ((a, x) : (b, y) : rest) | a == b = joinRuns f ((b, f b y x) : rest)
                                    | otherwise = (a, x) : joinRuns f ((b, y) : rest)
joinRuns _ short = short

cut :: Ord k => k -> Tree k v -> (Tree k v, Maybe v, Tree k v)
cut _ Leaf = (Leaf, Nothing, Leaf)
cut key (Node _ l k v r) = case compare key k of
  LT -> case cut key l of (a, found, b) -> (a, found, link b k v r)
  EQ -> (l, Just v, r)
  GT -> case cut key r of (a, found, b) -> (link l k v a, found, b)

cutWhere :: (k -> Bool) -> Tree k v -> (Tree k v, Tree k v)
cutWhere _ Leaf = (Leaf, Leaf)
cutWhere p (Node _ l k v r) | p k = case cutWhere p r of (a, b) -> (link l k v a, b)
                            | otherwise = case cutWhere p l of (a, b) -> (a, link b k v r)

cutAt :: Int -> Tree k v -> (Tree k v, Tree k v)
cutAt _ Leaf = (Leaf, Leaf)
cutAt i (Node _ l k v r) | i > count l = case cutAt (i - count l - 1) r of (a, b) -> (link l k v a, b)
                         | otherwise = case cutAt i l of (a, b) -> (a, link b k v r)

-- The functions are for a key in both trees, for parts of the first alone, and for parts of the second alone.
combine :: Ord k => (k -> a -> b -> Maybe c) -> (Tree k a -> Tree k c) -> (Tree k b -> Tree k c)
        -> Tree k a -> Tree k b -> Tree k c
combine both first second = go
  where go Leaf Leaf = Leaf
        go Leaf b = second b
        go a Leaf = first a
        go (Node _ l k x r) b = case cut k b of
          (bl, found, br) -> linkMaybe (go l bl) k (maybe (alone k x) (both k x) found) (go r br)
        alone k x = fmap snd (lowest (first (Node 1 Leaf k x Leaf)))

unite :: Ord k => (k -> v -> v -> Maybe v) -> Tree k v -> Tree k v -> Tree k v
unite f = combine f id id

common :: Ord k => (k -> a -> b -> c) -> Tree k a -> Tree k b -> Tree k c
common f = combine (\k x y -> Just (f k x y)) (const Leaf) (const Leaf)

without :: Ord k => Tree k a -> Tree k b -> Tree k a
without = combine (\_ _ _ -> Nothing) id (const Leaf)

relabel :: (k -> a -> b) -> Tree k a -> Tree k b
relabel _ Leaf = Leaf
relabel f (Node n l k v r) = Node n (relabel f l) k (f k v) (relabel f r)

rekey :: (a -> b) -> Tree a v -> Tree b v
rekey _ Leaf = Leaf
rekey f (Node n l k v r) = Node n (rekey f l) (f k) v (rekey f r)

sift :: (k -> a -> Maybe b) -> Tree k a -> Tree k b
sift _ Leaf = Leaf
sift f (Node _ l k v r) = linkMaybe (sift f l) k (f k v) (sift f r)

visit :: Applicative f => (k -> a -> f b) -> Tree k a -> f (Tree k b)
visit _ Leaf = pure Leaf
visit f (Node n l k v r) = liftA2 (\a x -> Node n a k x) (visit f l) (f k v) <*> visit f r

foldUp, foldDown :: (k -> v -> b -> b) -> b -> Tree k v -> b
foldUp _ end Leaf = end
foldUp f end (Node _ l k v r) = foldUp f (f k v (foldUp f end r)) l
foldDown _ end Leaf = end
foldDown f end (Node _ l k v r) = foldDown f (f k v (foldDown f end l)) r

entries :: Tree k v -> [(k, v)]
entries = foldUp (\k v -> ((k, v) :)) []
