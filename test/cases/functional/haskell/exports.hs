module Data.Queue
( Queue (..), Token (Shown, shown), Opaque, Sized (.., Extra), Keyed (type Key)
, push, (|>), type (+), pattern Single, Data.Queue.own, Other.borrowed
, (:=:) ((:=:))
, module Data.List
) where

import Data.List
import {-# SOURCE #-} safe qualified "containers" Data.Map as M hiding (map)
import Data.Set qualified as S

data Queue a = Queue {front :: [a]}
data Token = Shown {shown :: Int} | Hidden {hidden :: Int}
newtype Opaque = Opaque Int
data a :=: b = a :=: b
class Sized a where size :: a -> Int
class Keyed a where
  type Key a
  key :: a -> Key a
type a + b = Either a b
pattern Single a = [a]
pattern Extra = 1
push = 1
a |> b = b
a + b = a
own = 1
borrowed = 1
