module Data.Monoid (module Data.Monoid, Monoid (..), (<>)) where

import Control.Applicative

newtype Sum a = Sum { getSum :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Num a => Semigroup (Sum a) where { Sum x <> Sum y = Sum (x + y); stimes = repeated mempty }
instance Num a => Monoid (Sum a) where mempty = Sum 0
instance Functor Sum where fmap f (Sum x) = Sum (f x)
instance Applicative Sum where { pure = Sum; Sum f <*> x = fmap f x }
instance Num a => Num (Sum a) where
  Sum x + Sum y = Sum (x + y)
  Sum x - Sum y = Sum (x - y)
  Sum x * Sum y = Sum (x * y)
  negate = fmap negate; abs = fmap abs; signum = fmap signum; fromInteger = Sum . fromInteger

newtype Product a = Product { getProduct :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Num a => Semigroup (Product a) where { Product x <> Product y = Product (x * y); stimes = repeated mempty }
instance Num a => Monoid (Product a) where mempty = Product 1
instance Functor Product where fmap f (Product x) = Product (f x)
instance Applicative Product where { pure = Product; Product f <*> x = fmap f x }
instance Num a => Num (Product a) where
  Product x + Product y = Product (x + y)
  Product x - Product y = Product (x - y)
  Product x * Product y = Product (x * y)
  negate = fmap negate; abs = fmap abs; signum = fmap signum; fromInteger = Product . fromInteger

newtype All = All { getAll :: Bool } deriving (Eq, Ord, Show, Read, Bounded)
instance Semigroup All where { All x <> All y = All (x && y); stimes = repeated mempty }
instance Monoid All where mempty = All True

newtype Any = Any { getAny :: Bool } deriving (Eq, Ord, Show, Read, Bounded)
instance Semigroup Any where { Any x <> Any y = Any (x || y); stimes = repeated mempty }
instance Monoid Any where mempty = Any False

newtype First a = First { getFirst :: Maybe a } deriving (Eq, Ord, Show, Read)
instance Semigroup (First a) where { First x <> First y = First (x <|> y); stimes = repeated mempty }
instance Monoid (First a) where mempty = First Nothing
instance Functor First where fmap f = First . fmap f . getFirst

newtype Last a = Last { getLast :: Maybe a } deriving (Eq, Ord, Show, Read)
instance Semigroup (Last a) where { Last x <> Last y = Last (y <|> x); stimes = repeated mempty }
instance Monoid (Last a) where mempty = Last Nothing
instance Functor Last where fmap f = Last . fmap f . getLast

newtype Dual a = Dual { getDual :: a } deriving (Eq, Ord, Show, Read, Bounded)
instance Semigroup a => Semigroup (Dual a) where { Dual x <> Dual y = Dual (y <> x); stimes = fmap . stimes }
instance Monoid a => Monoid (Dual a) where mempty = Dual mempty
instance Functor Dual where fmap f (Dual x) = Dual (f x)

newtype Endo a = Endo { appEndo :: a -> a }
instance Semigroup (Endo a) where { Endo f <> Endo g = Endo (f . g); stimes = repeated mempty }
instance Monoid (Endo a) where mempty = Endo id

newtype Alt f a = Alt { getAlt :: f a }
instance Alternative f => Semigroup (Alt f a) where { Alt x <> Alt y = Alt (x <|> y); stimes = repeated mempty }
instance Alternative f => Monoid (Alt f a) where mempty = Alt empty

newtype Ap f a = Ap { getAp :: f a }
instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where Ap x <> Ap y = Ap (liftA2 (<>) x y)
instance (Applicative f, Monoid a) => Monoid (Ap f a) where mempty = Ap (pure mempty)
