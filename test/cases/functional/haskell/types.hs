module Types where

data Empty
data Colour = Red | Green
            | Blue {- | Mauve -} deriving (Eq, Show)
newtype Age = Age {years :: Int} deriving newtype Num
type Pair a = (a, a)
data a :+: b = a :< b | b `Or` a | (:>) !a {-# UNPACK #-} !Int | Maybe a :? [b]
data (f :.: g) a = Compose (f (g a))
type f ~> g = forall a. f a -> g a
type a `Or` b = Either a b
data Eq a => Bag a = forall b. (Show b, b ~ a) => Bag b | forall c. c :& a
data Shape
  = Circle {label :: String, radius :: !Double}
  | Box {label :: String, width, height :: Double, (<:) :: forall a. a -> a}
data Flush = Flush {
atMargin :: Int
}

type Expr :: Type -> Type
data Expr a where
  Zero, One :: Expr Int
  (:*) :: Expr a -> Expr b -> Expr (a, b)
  Named :: forall {k} a. Show a => {named :: a} -> Expr a
  deriving Show
data Nat :: * -> * where Z :: Nat a
type data Universe = Character | Number
type role Bag nominal

type family Element c :: Type
type instance Element [a] = a
type family a + b where
  'Z + b = b
data family Vector a
data instance Vector Bool = Bits {bits :: Word}
newtype instance forall a. Vector [a] = Lists [[a]]

class (Eq c,
       Show c) => Container c e | c -> e where
  type Key c :: Type
  type Key c = Int
  type Index c = r | r -> c
  data Cursor c
  empty, full :: c
  (<!>) :: c -> e
  default empty :: Monoid c => c
  empty = mempty
  infixl 5 <!>
class a :<: b

instance {-# OVERLAPPING #-} Eq a => Container [a] a where
  type Key [a] = Int
  data Cursor [a] = Start | At {position :: Int}
  empty :: [a]
  empty = []
  (x : _) <!> _ = x
  [] <!> _ = undefined
deriving via Int instance Show Age

pattern Origin, Unit :: Shape
pattern Origin = Circle "" 0
pattern Unit <- Circle _ 1 where
  Unit = Circle "" 1
pattern a :| b = (a, b)
pattern Size {wide, tall} = (wide, tall)

foreign import ccall unsafe "math.h sin" c_sin :: Double -> Double
foreign import capi "value M_PI"
  safe :: Double
foreign export ccall triple :: Int -> Int
data Linear = Linear {once %1 :: Int, many %'Many :: Int}
