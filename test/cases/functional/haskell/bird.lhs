# Heading
prose = not code

> module Bird where

> total :: [Int] -> Int

Prose with an open {- comment.

> total = sum
>   where inner = 1
#if EXTRA
> data Extra = Extra
#endif
