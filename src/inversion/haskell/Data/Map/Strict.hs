-- The functions that make values evaluate them.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Lazy) where

import Data.Map.Lazy hiding
  ( singleton, fromSet, fromList, fromListWith, fromListWithKey, insert, insertWith, insertWithKey, adjust
  , adjustWithKey, update, updateWithKey, alter, unionWith, unionWithKey, unionsWith, intersectionWith
  , intersectionWithKey, map, mapWithKey, mapMaybe, mapMaybeWithKey )
import qualified Data.Map.Lazy as Lazy
import Internal.Tree (Set)

singleton :: k -> v -> Map k v
singleton k v = Lazy.singleton k $! v

fromSet :: (k -> v) -> Set k -> Map k v
fromSet f = mapWithKey (const id) . Lazy.fromSet f

fromList :: Ord k => [(k, v)] -> Map k v
fromList = strictFold (\m (k, v) -> insert k v m) empty

fromListWith :: Ord k => (v -> v -> v) -> [(k, v)] -> Map k v
fromListWith = fromListWithKey . const

fromListWithKey :: Ord k => (k -> v -> v -> v) -> [(k, v)] -> Map k v
fromListWithKey f = strictFold (\m (k, v) -> insertWithKey f k v m) empty

insert :: Ord k => k -> v -> Map k v -> Map k v
insert k v m = v `seq` Lazy.insert k v m

insertWith :: Ord k => (v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWith f k new = Lazy.alter (\old -> Just $! maybe new (f new) old) k

insertWithKey :: Ord k => (k -> v -> v -> v) -> k -> v -> Map k v -> Map k v
insertWithKey f k = insertWith (f k) k

adjust :: Ord k => (v -> v) -> k -> Map k v -> Map k v
adjust = alter . fmap

adjustWithKey :: Ord k => (k -> v -> v) -> k -> Map k v -> Map k v
adjustWithKey f k = adjust (f k) k

update :: Ord k => (v -> Maybe v) -> k -> Map k v -> Map k v
update f = alter (>>= f)

updateWithKey :: Ord k => (k -> v -> Maybe v) -> k -> Map k v -> Map k v
updateWithKey f k = update (f k) k

alter :: Ord k => (Maybe v -> Maybe v) -> k -> Map k v -> Map k v
alter f = Lazy.alter (\old -> f old >>= (Just $!))

unionWith :: Ord k => (v -> v -> v) -> Map k v -> Map k v -> Map k v
unionWith = unionWithKey . const

unionWithKey :: Ord k => (k -> v -> v -> v) -> Map k v -> Map k v -> Map k v
unionWithKey f = mergeWithKey (\k x y -> Just $! f k x y) id id

unionsWith :: (Foldable t, Ord k) => (v -> v -> v) -> t (Map k v) -> Map k v
unionsWith f = Base.foldl' (unionWith f) empty

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith = intersectionWithKey . const

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = mergeWithKey (\k x y -> Just $! f k x y) (const empty) (const empty)

map :: (a -> b) -> Map k a -> Map k b
map = mapWithKey . const

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = let result = Lazy.mapWithKey f m in Base.foldr seq result result

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe = mapMaybeWithKey . const

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\k v -> f k v >>= (Just $!))
