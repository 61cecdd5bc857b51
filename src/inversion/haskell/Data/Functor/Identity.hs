module Data.Functor.Identity where

newtype Identity a = Identity { runIdentity :: a } deriving (Eq, Ord)

instance Show a => Show (Identity a) where
  showsPrec d (Identity x) = showParen (d > 10) (showString "Identity " . showsPrec 11 x)
instance Functor Identity where fmap f (Identity x) = Identity (f x)
instance Applicative Identity where { pure = Identity; (<*>) = ap }
instance Monad Identity where Identity x >>= f = f x
instance Foldable Identity where foldr f end (Identity x) = f x end
instance Traversable Identity where traverse f (Identity x) = fmap Identity (f x)
