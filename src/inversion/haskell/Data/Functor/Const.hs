module Data.Functor.Const where

newtype Const a b = Const { getConst :: a } deriving (Eq, Ord, Show, Read)

instance Functor (Const a) where fmap _ (Const x) = Const x
instance Monoid a => Applicative (Const a) where { pure _ = Const mempty; Const x <*> Const y = Const (x <> y) }
instance Foldable (Const a) where foldr _ end _ = end
instance Traversable (Const a) where traverse _ (Const x) = pure (Const x)
