-- The state monad, which matches a step's pair with the mark $1: lazily, or strictly.
newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
type State s = StateT s Identity

runState :: State s a -> s -> (a, s)
runState m = runIdentity . runStateT m

evalState :: State s a -> s -> a
evalState m = fst . runState m

execState :: State s a -> s -> s
execState m = snd . runState m

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m = fmap fst . runStateT m

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m = fmap snd . runStateT m

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (f . runStateT m)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState = mapStateT . fmap

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (runStateT m . f)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

instance MonadTrans (StateT s) where lift m = StateT (\s -> m >>= \a -> return (a, s))
instance Functor m => Functor (StateT s m) where fmap f = mapStateT (fmap (\ $1(a, s) -> (f a, s)))
instance Monad m => Applicative (StateT s m) where { pure a = StateT (\s -> return (a, s)); (<*>) = ap; (*>) = (>>) }
instance Monad m => Monad (StateT s m) where
  m >>= f = StateT (\s -> runStateT m s >>= \ $1(a, next) -> runStateT (f a) next)
instance MonadFail m => MonadFail (StateT s m) where fail = lift . fail
instance MonadPlus m => Alternative (StateT s m) where
  empty = lift mzero
  m <|> n = StateT (\s -> runStateT m s `mplus` runStateT n s)
instance MonadPlus m => MonadPlus (StateT s m)
instance MonadIO m => MonadIO (StateT s m) where liftIO = lift . liftIO
instance Monad m => MonadState s (StateT s m) where state f = StateT (return . f)
instance MonadReader r m => MonadReader r (StateT s m) where { ask = lift ask; local = mapStateT . local }
instance MonadWriter w m => MonadWriter w (StateT s m) where
  writer = lift . writer
  listen = mapStateT (fmap (\ $1((a, s), w) -> ((a, w), s)) . listen)
  pass = mapStateT (pass . fmap (\ $1((a, f), s) -> ((a, s), f)))
instance MonadError e m => MonadError e (StateT s m) where
  throwError = lift . throwError
  catchError m handle = StateT (\s -> runStateT m s `catchError` \e -> runStateT (handle e) s)
