-- The monad transformers and their classes. The modules under Control.Monad each export a part.
module Tagsmith.Transformers where

import Control.Applicative
import Control.Monad
import Data.Functor.Identity

class MonadTrans t where
  lift :: Monad m => m a -> t m a

class Monad m => MonadIO m where
  liftIO :: IO a -> m a
instance MonadIO IO where liftIO = id

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state f = get >>= \s -> let (a, next) = f s in put next >> return a

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= \s -> return (f s)

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader f = ask >>= \r -> return (f r)
instance MonadReader r ((->) r) where { ask = id; local f m = m . f }

asks :: MonadReader r m => (r -> a) -> m a
asks = reader

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(a, w) = tell w >> return a
  tell w = writer ((), w)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = fmap (\ ~(a, w) -> (a, f w)) (listen m)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (fmap (\a -> (a, f)) m)

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a
instance MonadError e (Either e) where { throwError = Left; catchError m handle = either handle Right m }
instance MonadError () Maybe where { throwError _ = Nothing; catchError m handle = maybe (handle ()) Just m }

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

newtype ReaderT r m a = ReaderT { runReaderT :: r -> m a }
type Reader r = ReaderT r Identity

runReader :: Reader r a -> r -> a
runReader m = runIdentity . runReaderT m

withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f m = ReaderT (runReaderT m . f)

withReader :: (q -> r) -> Reader r a -> Reader q a
withReader = withReaderT

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (f . runReaderT m)

instance MonadTrans (ReaderT r) where lift = ReaderT . const
instance Functor m => Functor (ReaderT r m) where fmap = mapReaderT . fmap
instance Applicative m => Applicative (ReaderT r m) where
  pure = ReaderT . const . pure
  f <*> x = ReaderT (\r -> runReaderT f r <*> runReaderT x r)
instance Monad m => Monad (ReaderT r m) where m >>= f = ReaderT (\r -> runReaderT m r >>= \a -> runReaderT (f a) r)
instance MonadFail m => MonadFail (ReaderT r m) where fail = lift . fail
instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (const empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)
instance MonadPlus m => MonadPlus (ReaderT r m)
instance MonadIO m => MonadIO (ReaderT r m) where liftIO = lift . liftIO
instance Monad m => MonadReader r (ReaderT r m) where { ask = ReaderT return; local = withReaderT }
instance MonadState s m => MonadState s (ReaderT r m) where state = lift . state
instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  writer = lift . writer
  listen = mapReaderT listen
  pass = mapReaderT pass
instance MonadError e m => MonadError e (ReaderT r m) where
  throwError = lift . throwError
  catchError m handle = ReaderT (\r -> runReaderT m r `catchError` \e -> runReaderT (handle e) r)

newtype WriterT w m a = WriterT { runWriterT :: m (a, w) }
type Writer w = WriterT w Identity

runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Writer w a -> w
execWriter = snd . runWriter

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT = fmap snd . runWriterT

mapWriterT :: (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f = WriterT . f . runWriterT

instance Monoid w => MonadTrans (WriterT w) where lift = WriterT . fmap (\a -> (a, mempty))
instance Functor m => Functor (WriterT w m) where fmap f = mapWriterT (fmap (\ ~(a, w) -> (f a, w)))
instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  f <*> x = WriterT (liftA2 (\ ~(g, v) ~(a, w) -> (g a, v <> w)) (runWriterT f) (runWriterT x))
instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= f = WriterT (runWriterT m >>= \ ~(a, v) -> fmap (\ ~(b, w) -> (b, v <> w)) (runWriterT (f a)))
instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where fail = lift . fail
instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)
instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)
instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where liftIO = lift . liftIO
instance (Monoid w, Monad m) => MonadWriter w (WriterT w m) where
  writer = WriterT . return
  listen = mapWriterT (fmap (\ ~(a, w) -> ((a, w), w)))
  pass = mapWriterT (fmap (\ ~((a, f), w) -> (a, f w)))
instance (Monoid w, MonadState s m) => MonadState s (WriterT w m) where state = lift . state
instance (Monoid w, MonadReader r m) => MonadReader r (WriterT w m) where { ask = lift ask; local = mapWriterT . local }
instance (Monoid w, MonadError e m) => MonadError e (WriterT w m) where
  throwError = lift . throwError
  catchError m handle = WriterT (runWriterT m `catchError` (runWriterT . handle))

newtype ExceptT e m a = ExceptT (m (Either e a))
type Except e = ExceptT e Identity

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

mapExceptT :: (m (Either e a) -> n (Either d b)) -> ExceptT e m a -> ExceptT d n b
mapExceptT f = ExceptT . f . runExceptT

withExceptT :: Functor m => (e -> d) -> ExceptT e m a -> ExceptT d m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

withExcept :: (e -> d) -> Except e a -> Except d a
withExcept = withExceptT

instance MonadTrans (ExceptT e) where lift = ExceptT . fmap Right
instance Functor m => Functor (ExceptT e m) where fmap = mapExceptT . fmap . fmap
instance Monad m => Applicative (ExceptT e m) where { pure = ExceptT . return . Right; (<*>) = ap }
instance Monad m => Monad (ExceptT e m) where m >>= f = ExceptT (runExceptT m >>= either (return . Left) (runExceptT . f))
instance MonadFail m => MonadFail (ExceptT e m) where fail = lift . fail
instance (Monoid e, Monad m) => Alternative (ExceptT e m) where
  empty = throwError mempty
  m <|> n = m `catchError` \e -> withExceptT (e <>) n
instance (Monoid e, Monad m) => MonadPlus (ExceptT e m)
instance MonadIO m => MonadIO (ExceptT e m) where liftIO = lift . liftIO
instance Monad m => MonadError e (ExceptT e m) where
  throwError = ExceptT . return . Left
  catchError m handle = ExceptT (runExceptT m >>= either (runExceptT . handle) (return . Right))
instance MonadState s m => MonadState s (ExceptT e m) where state = lift . state
instance MonadReader r m => MonadReader r (ExceptT e m) where { ask = lift ask; local = mapExceptT . local }
instance MonadWriter w m => MonadWriter w (ExceptT e m) where
  writer = lift . writer
  listen = mapExceptT (fmap (\(result, w) -> fmap (\a -> (a, w)) result) . listen)
  pass = mapExceptT (pass . fmap (either (\e -> (Left e, id)) (\(a, f) -> (Right a, f))))
