module Prelude
  ( Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer, Word, Float, Double, Rational
  , (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry
  , id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, errorWithoutStackTrace, undefined
  , Eq (..), Ord (..), Enum (..), Bounded (..)
  , Num (..), Real (..), Integral (..), Fractional (..), Floating (..), RealFrac (..), RealFloat (..)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
  , Semigroup ((<>)), Monoid (..), Functor (..), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..)
  , (<$>), (=<<), mapM_, sequence_
  , Foldable (foldMap, foldr, foldl, foldr1, foldl1, null, length, elem, maximum, minimum, sum, product)
  , Traversable (..), concat, concatMap, and, or, any, all, notElem
  , map, (++), filter, head, last, tail, init, (!!), reverse, scanl, scanl1, scanr, scanr1
  , iterate, repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile, span, break, lookup
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  , Show (..), ShowS, shows, showChar, showString, showParen
  , Read (..), ReadS, reads, read, readParen, lex
  , IO, FilePath, putChar, putStr, putStrLn, print, getChar, getLine, getContents, readLn, interact
  , readFile, writeFile, appendFile, readIO, IOError, userError, ioError
  ) where
