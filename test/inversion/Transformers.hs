{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}
-- Control.Monad.State and its relatives.
module Transformers where

import Control.Applicative
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Writer

newtype Parser a = Parser (StateT String [] a) deriving (Functor, Applicative, Monad, Alternative, MonadState String)

letter :: Parser Char
letter = get >>= \input -> case input of { c : rest -> c <$ put rest; [] -> empty }

-- >>> let Parser p = many letter in runStateT p "ab"
-- [("ab",""),("a","b"),("","ab")]

counter = do { n <- get; put (n + 1); return n } :: State Int Int
bump by = do { modify (+ by); gets even }

-- >>> (runState (replicateM 3 counter) 5, runState (bump 2) 1, evalState (withState (* 2) counter) 4, runState (mapState (\(a, s) -> (s, a)) counter) 0)
-- (([5,6,7],8),(False,3),8,(1,0))

-- >>> take 3 (evalState (mapM (const counter) [1 ..]) 0)
-- [0,1,2]

-- >>> (execState (undefined >> put 1) 0, execState (modify undefined >> put 1) 0)
-- (1,1)

-- >>> Strict.execState (undefined >> put 1) 0
-- (error)

-- >>> execState (modify' undefined >> put 1) 0
-- 1

-- A program of random steps, which uses every method.
step :: (MonadState Int m, MonadReader Int m, MonadWriter [Int] m, MonadError Int m) => [Int] -> m Int
step [] = get
step (n : rest) = case n `mod` 12 of
  0 -> modify (+ n) >> step rest
  1 -> local (+ n) (step rest)
  2 -> ask >>= put >> step rest
  3 -> tell [n] >> step rest
  4 -> step rest `catchError` \e -> gets (+ e)
  5 -> listen (step rest) >>= \(a, w) -> return (a + sum w)
  6 -> censor (map (+ n)) (step rest)
  7 -> (+) <$> state (\s -> (s, s * 2)) <*> step rest
  8 -> step rest <* (asks (* n) >>= \r -> writer ((), [r]))
  9 -> snd <$> listens length (step rest)
  10 -> modify' negate *> step rest
  _ -> step rest >>= \a -> liftEither (if even a then Left a else Right a)

outcomes :: [Int] -> String
outcomes program = show
  ( runReader (runWriterT (runStateT (runExceptT (step program)) 1)) 2
  , runExcept (runWriterT (runReaderT (Strict.runStateT (step program) 1) 2))
  , runState (runExceptT (runReaderT (runWriterT (step program)) 2)) 1
  , runWriter (runExceptT (runStateT (runReaderT (step program) 2) 1))
  )

programs :: Int -> [[Int]]
programs seed = [take 7 (drop (7 * i) numbers) | i <- [0 .. 59]]
  where numbers = map (\x -> x `div` 65536 `mod` 96) (iterate (\x -> (x * 1103515245 + 12345) `mod` 2147483648) seed)

digest :: String -> Int
digest = foldl (\h c -> (h * 31 + fromEnum c) `mod` 1000003) 0

-- >>> outcomes [3, 1, 4, 23, 2]
-- "(((Right 3,3),[3]),Right ((3,3),[3]),(Right (3,[3]),3),(Right (3,3),[3]))"

-- >>> map (digest . concatMap outcomes . programs) [1, 2, 3]
-- [435134,961686,570363]

-- >>> (runExcept (throwError "a" <|> throwError "b" :: Except String ()), runExcept (withExcept length (throwError "abc") :: Except Int ()), execWriter (tell "a" *> tell "b"), runReaderT (lift [1] <|> ask) 2, runIdentity (evalStateT (lift (Identity 1)) ()))
-- (Left "ab",Left 3,"ab",[1,2],1)
