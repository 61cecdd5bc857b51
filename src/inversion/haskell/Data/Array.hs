module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix
import Internal.Tree

infixl 9 !, //

-- The tree has the elements by their offsets. The list is for the machine, as in a map.
data Array i e = Array (i, i) [(i, e)] (Hidden ([i], Tree Int e))

instance (Ix i, Eq e) => Eq (Array i e) where a == b = null a && null b || bounds a == bounds b && elems a == elems b
instance (Ix i, Ord e) => Ord (Array i e) where compare a b = compare (assocs a) (assocs b)
instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec d a = showParen (d > 9) (showString "array " . showsPrec 11 (bounds a) . showChar ' ' . shows (assocs a))
instance Functor (Array i) where fmap f a = refill a (relabel (const f) (slots a))
instance Foldable (Array i) where { foldr f end = foldUp (const f) end . slots; length = count . slots }
instance Ix i => Traversable (Array i) where traverse f a = fmap (refill a) (visit (const f) (slots a))

make :: (i, i) -> [i] -> Tree Int e -> Array i e
make limits is t = t `seq` Array limits (zip is (foldUp (const (:)) [] t)) (Hidden (is, t))

refill :: Array i a -> Tree Int e -> Array i e
refill (Array limits _ (Hidden (is, _))) = make limits is

slots :: Array i e -> Tree Int e
slots (Array _ _ (Hidden (_, t))) = t

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits given = listArray limits [] // given

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits xs = make limits (range limits) (buildAscending (zip [0 .. rangeSize limits - 1] padded))
  where padded = xs ++ repeat (error "Array.!: the element is undefined")

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray f start limits = accum f (listArray limits (repeat start))

(!) :: Ix i => Array i e -> i -> e
a ! i = present "Array.!: the index is out of range" (search (index (bounds a) i) (slots a))

bounds :: Array i e -> (i, i)
bounds (Array limits _ (Hidden _)) = limits

indices :: Ix i => Array i e -> [i]
indices = range . bounds

elems :: Array i e -> [e]
elems = toList

assocs :: Ix i => Array i e -> [(i, e)]
assocs a = zip (indices a) (elems a)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
a // changes = refill a (strictFold (\t (i, x) -> put (index (bounds a) i) x t) (slots a) changes)

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum f a = refill a . strictFold (\t (i, x) -> change (>>= \old -> Just $! f old x) (index (bounds a) i) t) (slots a)

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f a = listArray limits [a ! f i | i <- range limits]
