-- The functions that make a set from nothing say that its elements are Int. The others are those of any set.
module Data.IntSet (module Data.IntSet, module Data.Set) where

import Data.Set hiding
  ( Set, empty, singleton, fromList, fromAscList, fromDistinctAscList, map, fromDescList, fromDistinctDescList
  , powerSet, cartesianProduct, disjointUnion, takeWhileAntitone, dropWhileAntitone, spanAntitone, lookupIndex
  , findIndex, elemAt, take, drop, deleteAt, splitAt, lookupMin, lookupMax )
import qualified Data.Set as Set

type Key = Int
type IntSet = Set.Set Key

empty :: IntSet
empty = Set.empty

singleton :: Key -> IntSet
singleton = Set.singleton

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = Set.fromList
fromAscList = Set.fromAscList
fromDistinctAscList = Set.fromDistinctAscList

map :: (Key -> Key) -> IntSet -> IntSet
map = Set.map
