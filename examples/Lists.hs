-- The tutorial's module. Under each command stand its answers.
module Lists where

myAppend :: [a] -> [a] -> [a]
myAppend []       ys = ys
myAppend (x : xs) ys = x : myAppend xs ys

-- $ myAppend '[1,2]'
-- ([],[1,2])
-- ([1],[2])
-- ([1,2],[])
-- $ myAppend '"abc"' --fix '2="c"'
-- "ab"
-- $ myAppend '"abab"' --fix 1=half --fix 2=half
-- "ab"
-- $ myAppend '[1,x]' --fix '2=[2]'
-- ([1],2)

-- $ length 2 --take 1 --free
-- [var 1,var 2]
-- $ map '[True,False]' --fix 1=not
-- [False,True]
-- $ reverse '"abc"' --take 1
-- "cba"
-- $ splitAt '("ab",_)' --fix '2="abcd"'
-- (2,"cd")
-- $ lookup 'Just True' --fix "2=zip \"pqrs\" (cycle [True,False])"
-- 'p'
-- 'r'
