module Data.Functor.Identity where

newtype Identity a = Identity { runIdentity :: a } deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup a => Semigroup (Identity a) where (<>) = liftA2 (<>)
instance Monoid a => Monoid (Identity a) where mempty = Identity mempty
instance Functor Identity where fmap f (Identity x) = Identity (f x)
instance Applicative Identity where { pure = Identity; (<*>) = ap }
instance Monad Identity where Identity x >>= f = f x
instance Foldable Identity where foldr f end (Identity x) = f x end
instance Traversable Identity where traverse f (Identity x) = fmap Identity (f x)
