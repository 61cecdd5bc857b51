-- The functions that make a map from nothing say that its keys are Int. The others are those of any map.
module Data.IntMap.Lazy (module Data.IntMap.Lazy, module Data.Map.Lazy, Key) where

import Data.IntSet (Key)
import Data.Map.Lazy hiding
  ( Map, empty, singleton, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith, fromDistinctAscList
  , fromDescList, fromDistinctDescList, takeWhileAntitone, dropWhileAntitone, spanAntitone, lookupIndex, findIndex
  , elemAt, take, drop, deleteAt, splitAt, valid )
import qualified Data.Map.Lazy as Map

type IntMap = Map.Map Key

empty :: IntMap v
empty = Map.empty

singleton :: Key -> v -> IntMap v
singleton = Map.singleton

fromList, fromAscList, fromDistinctAscList :: [(Key, v)] -> IntMap v
fromList = Map.fromList
fromAscList = Map.fromAscList
fromDistinctAscList = Map.fromDistinctAscList

fromListWith, fromAscListWith :: (v -> v -> v) -> [(Key, v)] -> IntMap v
fromListWith = Map.fromListWith
fromAscListWith = Map.fromAscListWith

fromListWithKey :: (Key -> v -> v -> v) -> [(Key, v)] -> IntMap v
fromListWithKey = Map.fromListWithKey
