class IsString a where
  fromString :: String -> a

-- Stands for GHC's equality of types, by which a literal that is a list is a list of characters.
class Same a b | a -> b, b -> a where
  sameList :: [a] -> [b]
instance Same a a where sameList xs = xs

instance Same Char a => IsString [a] where fromString = sameList

-- The checker leaves these two out of a type. They are for modules that were written for the inversion plugin.
data Lifted
data FL
