module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Lazy, module Data.Map.Strict) where

import Data.IntMap.Lazy (IntMap, Key, empty, fromAscList, fromAscListWith, fromDistinctAscList)
import Data.Map.Strict hiding
  ( Map, empty, singleton, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith, fromDistinctAscList
  , fromDescList, fromDistinctDescList, takeWhileAntitone, dropWhileAntitone, spanAntitone, lookupIndex, findIndex
  , elemAt, take, drop, deleteAt, splitAt, valid )
import qualified Data.Map.Strict as Map

singleton :: Key -> v -> IntMap v
singleton = Map.singleton

fromList :: [(Key, v)] -> IntMap v
fromList = Map.fromList

fromListWith :: (v -> v -> v) -> [(Key, v)] -> IntMap v
fromListWith = Map.fromListWith

fromListWithKey :: (Key -> v -> v -> v) -> [(Key, v)] -> IntMap v
fromListWithKey = Map.fromListWithKey
