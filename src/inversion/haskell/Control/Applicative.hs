module Control.Applicative (module Control.Applicative, Applicative (..), Const (..), (<$>), (<$)) where

import Data.Functor.Const

infixl 3 <|>
infixl 4 <**>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some p = let more = liftA2 (:) p (more <|> pure []) in more
  many p = let rest = liftA2 (:) p rest <|> pure [] in rest

instance Alternative [] where { empty = []; (<|>) = (++) }
instance Alternative Maybe where { empty = Nothing; x <|> y = maybe y Just x }

newtype ZipList a = ZipList { getZipList :: [a] } deriving (Eq, Ord, Show, Read)
instance Functor ZipList where fmap f = ZipList . map f . getZipList
instance Applicative ZipList where { pure = ZipList . repeat; ZipList fs <*> ZipList xs = ZipList (zipWith id fs xs) }
instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)
instance Foldable ZipList where foldr f end = foldr f end . getZipList
instance Traversable ZipList where traverse f = fmap ZipList . traverse f . getZipList

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (flip id)

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f x = pure f <*> x

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f x y z = liftA2 f x y <*> z

optional :: Alternative f => f a -> f (Maybe a)
optional p = fmap Just p <|> pure Nothing
