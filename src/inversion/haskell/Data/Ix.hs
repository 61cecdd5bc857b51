module Data.Ix (Ix (..)) where

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  index bounds i = within bounds i (length (takeWhile (/= i) (range bounds)))
  rangeSize bounds@(_, hi) = if inRange bounds hi then index bounds hi + 1 else 0

within :: Ix a => (a, a) -> a -> Int -> Int
within bounds i offset = if inRange bounds i then offset else error "Ix.index: the index is out of range"

enumIndex :: (Ix a, Enum a) => (a, a) -> a -> Int
enumIndex bounds i = within bounds i (fromEnum i - fromEnum (fst bounds))

instance Ix Int where { range = uncurry enumFromTo; index = enumIndex; inRange = uncurry isBetween }
instance Ix Integer where { range = uncurry enumFromTo; index = enumIndex; inRange = uncurry isBetween }
instance Ix Char where { range = uncurry enumFromTo; index = enumIndex; inRange = uncurry isBetween }
instance Ix Bool where { range = uncurry enumFromTo; index = enumIndex; inRange = uncurry isBetween }
instance Ix Ordering where { range = uncurry enumFromTo; index = enumIndex; inRange = uncurry isBetween }
instance Ix () where { range = uncurry enumFromTo; index = enumIndex; inRange = uncurry isBetween }

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (y, z)) = [(i, j) | i <- range (a, y), j <- range (b, z)]
  index ((a, b), (y, z)) (i, j) = index (a, y) i * rangeSize (b, z) + index (b, z) j
  inRange ((a, b), (y, z)) (i, j) = inRange (a, y) i && inRange (b, z) j

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range (lo, hi) = [(i, j, k) | ((i, j), k) <- range (nest3 lo, nest3 hi)]
  index (lo, hi) = index (nest3 lo, nest3 hi) . nest3
  inRange (lo, hi) = inRange (nest3 lo, nest3 hi) . nest3

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range (lo, hi) = [(i, j, k, l) | ((i, j), (k, l)) <- range (nest4 lo, nest4 hi)]
  index (lo, hi) = index (nest4 lo, nest4 hi) . nest4
  inRange (lo, hi) = inRange (nest4 lo, nest4 hi) . nest4

nest3 :: (a, b, c) -> ((a, b), c)
nest3 (a, b, c) = ((a, b), c)

nest4 :: (a, b, c, d) -> ((a, b), (c, d))
nest4 (a, b, c, d) = ((a, b), (c, d))
