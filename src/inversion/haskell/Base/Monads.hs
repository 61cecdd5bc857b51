infixr 6 <>
infixl 4 <$>, <$, <*>, <*, *>
infixl 1 >>, >>=
infixr 1 =<<

class Semigroup a where
  (<>) :: a -> a -> a
  stimes :: Integral n => n -> a -> a
  stimes = repeated (error "stimes: the count must be positive")

-- So many copies joined, or the first argument for none.
repeated :: (Integral n, Semigroup a) => a -> n -> a -> a
repeated none n x | n < 0 = error "stimes: the count is negative"
                  | n == 0 = none
                  | n == 1 = x
                  | even n = repeated none (n `quot` 2) (x <> x)
                  | otherwise = x <> repeated none (n - 1) x

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat = foldr mappend mempty

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f x y = fmap f x <*> y
  x *> y = (id <$ x) <*> y
  x <* y = liftA2 const x y

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  m >> n = m >>= \_ -> n
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

ap :: Monad m => m (a -> b) -> m a -> m b
ap mf mx = mf >>= \f -> mx >>= \x -> return (f x)

instance Semigroup [a] where { (<>) = (++); stimes = repeated [] }
instance Monoid [a] where mempty = []
instance Functor [] where fmap = map
instance Applicative [] where { pure x = [x]; (<*>) = ap }
instance Monad [] where xs >>= f = concatMap f xs
instance MonadFail [] where fail _ = []

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)
  stimes = repeated Nothing
instance Semigroup a => Monoid (Maybe a) where mempty = Nothing
instance Functor Maybe where fmap f = maybe Nothing (Just . f)
instance Applicative Maybe where { pure = Just; (<*>) = ap }
instance Monad Maybe where m >>= f = maybe Nothing f m
instance MonadFail Maybe where fail _ = Nothing

instance Semigroup (Either a b) where { Left _ <> y = y; x <> _ = x }
instance Functor (Either e) where fmap f = either Left (Right . f)
instance Applicative (Either e) where { pure = Right; (<*>) = ap }
instance Monad (Either e) where m >>= f = either Left f m

instance Semigroup b => Semigroup (a -> b) where { f <> g = \x -> f x <> g x; stimes n f = stimes n . f }
instance Monoid b => Monoid (a -> b) where mempty _ = mempty
instance Functor ((->) r) where fmap = (.)
instance Applicative ((->) r) where { pure = const; (<*>) f g x = f x (g x) }
instance Monad ((->) r) where (>>=) m f x = f (m x) x

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (c, d) = (a <> c, b <> d)
  stimes n (a, b) = (stimes n a, stimes n b)
instance (Monoid a, Monoid b) => Monoid (a, b) where mempty = (mempty, mempty)
instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (x, y, z) = (a <> x, b <> y, c <> z)
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)
instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where mempty = (mempty, mempty, mempty)
instance Functor ((,) a) where fmap f (a, x) = (a, f x)
instance Monoid a => Applicative ((,) a) where { pure x = (mempty, x); (a, f) <*> (b, x) = (a <> b, f x) }
instance Monoid a => Monad ((,) a) where (a, x) >>= f = case f x of (b, y) -> (a <> b, y)

instance Semigroup Ordering where { EQ <> y = y; x <> _ = x; stimes = repeated EQ }
instance Monoid Ordering where mempty = EQ
instance Semigroup () where { _ <> _ = (); stimes _ _ = () }
instance Monoid () where mempty = ()

-- Actions have types, so that a module with a main can be loaded, but they cannot be run.
newtype IO a = IO (() -> a)
type FilePath = String

instance Functor IO where fmap _ _ = action
instance Applicative IO where { pure _ = action; _ <*> _ = action }
instance Monad IO where _ >>= _ = action
instance MonadFail IO where fail _ = action

action :: IO a
action = IO (\_ -> error "input and output are not supported")

putChar :: Char -> IO ()
putChar _ = action

putStr, putStrLn :: String -> IO ()
putStr _ = action
putStrLn _ = action

print :: Show a => a -> IO ()
print _ = action

getChar :: IO Char
getChar = action

getLine, getContents :: IO String
getLine = action
getContents = action

readLn :: Read a => IO a
readLn = action

readIO :: Read a => String -> IO a
readIO _ = action

newtype IOError = UserError String deriving Eq
instance Show IOError where show (UserError text) = "user error (" ++ text ++ ")"

userError :: String -> IOError
userError = UserError

ioError :: IOError -> IO a
ioError _ = action

interact :: (String -> String) -> IO ()
interact _ = action

readFile :: FilePath -> IO String
readFile _ = action

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile _ _ = action
appendFile _ _ = action
