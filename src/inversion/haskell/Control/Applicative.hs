module Control.Applicative (module Control.Applicative, Applicative (..), (<$>), (<$)) where

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some p = let more = liftA2 (:) p (more <|> pure []) in more
  many p = let rest = liftA2 (:) p rest <|> pure [] in rest

instance Alternative [] where { empty = []; (<|>) = (++) }
instance Alternative Maybe where { empty = Nothing; x <|> y = maybe y Just x }

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f x = pure f <*> x

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f x y z = liftA2 f x y <*> z

optional :: Alternative f => f a -> f (Maybe a)
optional p = fmap Just p <|> pure Nothing
