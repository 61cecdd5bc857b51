-- Write the printer, and get the parser.
module Trees where

data Expr = Digit Int | Expr :+ Expr | Expr :* Expr deriving (Eq, Show)
infixl 6 :+
infixl 7 :*

render :: Expr -> String
render = go 0
  where
    go _ (Digit n) | 0 <= n && n <= 9 = show n
    go outer (a :+ b) = bracket (outer > 1) (go 1 a ++ "+" ++ go 2 b)
    go outer (a :* b) = bracket (outer > 2) (go 2 a ++ "*" ++ go 3 b)
    bracket needed text = if needed then "(" ++ text ++ ")" else text

-- $ render '"(1+2)*3"' --take 1
-- (Digit 1 :+ Digit 2) :* Digit 3

value :: Expr -> Int
value (Digit n) | 0 <= n && n <= 9 = n
value (a :+ b) = value a + value b
value (a :* b) = value a * value b

-- $ value 71 --fix '1=Digit a :* Digit b :+ Digit 8'
-- (7,9)
-- (9,7)

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Show)

preorder, inorder :: Tree a -> [a]
preorder Leaf         = []
preorder (Node l x r) = x : preorder l ++ preorder r
inorder Leaf          = []
inorder (Node l x r)  = inorder l ++ x : inorder r

traversals :: Tree a -> ([a], [a])
traversals t = (preorder t, inorder t)

-- $ traversals '("abdc","bdac")'
-- Node (Node Leaf 'b' (Node Leaf 'd' Leaf)) 'a' (Node Leaf 'c' Leaf)

fromList :: Ord a => [a] -> Tree a
fromList []       = Leaf
fromList (x : xs) = Node (fromList (filter (< x) xs)) x (fromList (filter (> x) xs))

-- The orders of insertion that build this search tree.
-- $ fromList 'Node (Node Leaf 1 Leaf) 2 (Node Leaf 3 (Node Leaf 4 Leaf))' --fix '1=[_,_,_,_]'
-- (2,1,3,4)
-- (2,3,1,4)
-- (2,3,4,1)

data Code = Symbol Char | Branch Code Code deriving Show

encode :: Code -> String -> [Bool]
encode code = concatMap (\c -> head (paths c code))
  where paths c (Symbol s)   = [[] | s == c]
        paths c (Branch l r) = map (False :) (paths c l) ++ map (True :) (paths c r)

-- $ encode '[True,False,False,True,True]' --fix "1=Branch (Symbol 'a') (Branch (Symbol 'b') (Symbol 'c'))"
-- "bac"
