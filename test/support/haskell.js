/** Modules with one of most things that the Haskell tools tell apart. */
export const FILES = {
  'T.hs': 'module T where\n\none :: Int\none = 1\n',
  'src/Geo/Shape.hs': `{-# LANGUAGE PatternSynonyms #-}
module Geo.Shape (Shape(..), Sized(..), area, (<+>)) where

data Shape = Dot | Box { side :: Int }
newtype Id = Id Int
type Area = Int

class Sized a where
  size :: a -> Area
instance Sized Shape where
  size = area

area :: Shape -> Area
area Dot = 0
area (Box s) = sq s
  where sq n = n * n

(<+>) :: Shape -> Shape -> Area
a <+> b = area a + area b

pattern Unit :: Shape
pattern Unit = Box 1
`,
  'Fam.hs': `{-# LANGUAGE GADTs, TypeFamilies, TemplateHaskell #-}
module Fam where
import Data.Kind
data G :: Type -> Type where
  G1 :: G Int
type family F a :: Type
type instance F Int = Int
data family D a
data instance D Int = DI
foreign import ccall "sin" c_sin :: Double -> Double
(p, q) = (1 :: Int, 'a')
[d| made = 'x' |]
`,
};
