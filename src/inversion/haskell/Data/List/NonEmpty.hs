module Data.List.NonEmpty where

import Control.Applicative (Alternative (many))
import qualified Data.List as L

infixr 5 :|, <|
infixl 9 !!

data NonEmpty a = a :| [a] deriving (Eq, Ord, Show, Read)

instance Semigroup (NonEmpty a) where (x :| xs) <> ys = x :| (xs ++ Base.toList ys)
instance Functor NonEmpty where fmap f ~(x :| xs) = f x :| fmap f xs
instance Applicative NonEmpty where { pure = singleton; (<*>) = ap }
instance Monad NonEmpty where xs >>= f = fromList (concatMap (Base.toList . f) xs)
instance Foldable NonEmpty where { foldr f end ~(x :| xs) = f x (foldr f end xs); toList ~(x :| xs) = x : xs }
instance Traversable NonEmpty where traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList = maybe (error "NonEmpty.fromList: empty list") id . nonEmpty

toList, tail, init :: NonEmpty a -> [a]
toList = Base.toList
tail (_ :| xs) = xs
init = L.init . Base.toList

head, last :: NonEmpty a -> a
head (x :| _) = x
last = L.last . Base.toList

singleton, repeat :: a -> NonEmpty a
singleton x = x :| []
repeat x = x :| L.repeat x

(<|), cons, intersperse :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| Base.toList xs
cons = (<|)
intersperse gap = fromList . L.intersperse gap . Base.toList

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons (x :| xs) = (x, nonEmpty xs)

length :: NonEmpty a -> Int
length = L.length

(!!) :: NonEmpty a -> Int -> a
xs !! n = Base.toList xs L.!! n

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse = fromList . L.reverse . Base.toList
cycle = fromList . L.cycle . Base.toList

iterate :: (a -> a) -> a -> NonEmpty a
iterate f = fromList . L.iterate f

unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr f seed = case f seed of (x, next) -> x :| maybe [] (Base.toList . unfoldr f) next

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 p = liftA2 (:|) p (many p)

inits, tails :: Foldable t => t a -> NonEmpty [a]
inits = fromList . L.inits . Base.toList
tails = fromList . L.tails . Base.toList

scanl :: Foldable t => (b -> a -> b) -> b -> t a -> NonEmpty b
scanl f start = fromList . L.scanl f start . Base.toList

scanr :: Foldable t => (a -> b -> b) -> b -> t a -> NonEmpty b
scanr f end = fromList . L.scanr f end . Base.toList

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f = fromList . L.scanl1 f . Base.toList
scanr1 f = fromList . L.scanr1 f . Base.toList

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . fromList . L.transpose . Base.toList . fmap Base.toList

insert :: (Foldable t, Ord a) => a -> t a -> NonEmpty a
insert x = fromList . L.insert x . Base.toList

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order = fromList . L.sortBy order . Base.toList

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key = fromList . L.sortOn key . Base.toList

take, drop :: Int -> NonEmpty a -> [a]
take n = L.take n . Base.toList
drop n = L.drop n . Base.toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = L.splitAt n . Base.toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile p = L.takeWhile p . Base.toList
dropWhile p = L.dropWhile p . Base.toList
filter p = L.filter p . Base.toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span p = L.span p . Base.toList
break p = L.break p . Base.toList
partition p = L.partition p . Base.toList

group :: (Foldable t, Eq a) => t a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable t => (a -> a -> Bool) -> t a -> [NonEmpty a]
groupBy same = fmap fromList . L.groupBy same . Base.toList

groupWith :: (Foldable t, Eq b) => (a -> b) -> t a -> [NonEmpty a]
groupWith key = groupBy (\x y -> key x == key y)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . L.sortOn key

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same = fromList . groupBy same

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = fromList . groupWith key

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key = groupWith1 key . sortWith key

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf xs = L.isPrefixOf xs . Base.toList

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same = fromList . L.nubBy same . Base.toList

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip xs ys = fromList (L.zip (Base.toList xs) (Base.toList ys))

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f xs ys = fromList (L.zipWith f (Base.toList xs) (Base.toList ys))

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

xor :: NonEmpty Bool -> Bool
xor = foldr1 (/=)
