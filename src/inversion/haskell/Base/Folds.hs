infix 4 `elem`, `notElem`

newtype Composed a = Composed { composed :: a -> a }
instance Semigroup (Composed a) where f <> g = Composed (composed f . composed g)
instance Monoid (Composed a) where mempty = Composed id

class Foldable t where
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  foldMap f = foldr (mappend . f) mempty
  foldr f end t = composed (foldMap (Composed . f) t) end
  foldl f start = go start . toList
    where go acc [] = acc
          go acc (x : xs) = go (f acc x) xs
  foldl' f start t = strictFold f start (toList t)
  foldr1 f = go . toList
    where go [] = emptyList "foldr1"
          go [x] = x
          go (x : xs) = f x (go xs)
  foldl1 f t = case toList t of { [] -> emptyList "foldl1"; x : xs -> foldl f x xs }
  toList = foldr (:) []
  null = foldr (\_ _ -> False) True
  length t = strictFold (\n _ -> n + 1) 0 (toList t)
  elem x = any (x ==)
  maximum t = case toList t of { [] -> emptyList "maximum"; x : xs -> strictFold max x xs }
  minimum t = case toList t of { [] -> emptyList "minimum"; x : xs -> strictFold min x xs }
  sum t = strictFold (+) 0 (toList t)
  product t = strictFold (*) 1 (toList t)

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f = sequenceA . fmap f
  sequenceA = traverse id
  mapM = traverse
  sequence = sequenceA

instance Foldable [] where { foldr f end xs = forEach xs f end; toList xs = xs }
instance Traversable [] where traverse f = foldr (liftA2 (:) . f) (pure [])
instance Foldable Maybe where foldr f end = maybe end (`f` end)
instance Traversable Maybe where traverse f = maybe (pure Nothing) (fmap Just . f)
instance Foldable (Either e) where foldr f end = either (const end) (`f` end)
instance Traversable (Either e) where traverse f = either (pure . Left) (fmap Right . f)
instance Foldable ((,) a) where foldr f end (_, x) = f x end
instance Traversable ((,) a) where traverse f (a, x) = fmap ((,) a) (f x)

-- A generator of a list comprehension.
forEach :: [a] -> (a -> b -> b) -> b -> b
forEach [] _ end = end
forEach (x : xs) f end = f x (forEach xs f end)

strictFold :: (b -> a -> b) -> b -> [a] -> b
strictFold f acc list = acc `seq` case list of { [] -> acc; x : xs -> strictFold f (f acc x) xs }

concat :: Foldable t => t [a] -> [a]
concat = foldr (++) []

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f = foldr (\x rest -> f x ++ rest) []

and, or :: Foldable t => t Bool -> Bool
and = all id
or = any id

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any p = go . toList
  where go [] = False
        go (x : xs) = if p x then True else go xs
all p = go . toList
  where go [] = True
        go (x : xs) = if p x then go xs else False

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x = not . elem x

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr ((>>) . f) (return ())

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id
