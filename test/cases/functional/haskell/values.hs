module Shop.Values where

import Data.List (sort)

price :: Int -- per item
      -> Int
price 0 = 0
price n
  | n > 9 = 8 * n
  | otherwise = 9 * n
  where unused = ()

-- A comment is no part of the definition above.
low, high :: Int
high = 9
low = 1

(<+>) :: Int -> Int -> Int
a <+> b = a + b
(<->) a b = a - b
item `within` range = elem item range
(f `andThen` g) x = g (f x)
((f <.> g) x) y = f (g x y)
Just a <|> _ = a
x : _ +++ _ = x
whole@(_ : _) <++ _ = whole
-1 ^^^ n = n
table ! key = table key
table!?key = table key
strict !x ~y = x
typed @t x = x
size# x# = x#
a#b = a
name' = '"'

(first, Just second) = (1, Just 2)
[one, _] = [1, 2]
h : t = "ht"
!eager = 1
both@(left, _) = (1, 2)
Point {px = across, py} = origin
(negate -> viewed, kept :: Maybe a) = (1, Nothing)
annotated :: Int = 3

infixl 6 <+>
default (Int)
{-# INLINE price #-}
makeLenses ''Point
deriveAll $ do
  let hidden = 1
  pure hidden

pattern x = x
foreign = 1
family = 2
late = 1
late :: Int
onlyDeclared :: Bool
either' (Left _; Right _) = 1
