-- An unknown argument that is a container is searched for as the list of its contents, and shown as the container.
newtype Contents a = Contents [a]
instance Show a => Show (Contents a) where
  showsPrec d (Contents xs) = showParen (d > 10) (showString "fromList " . shows xs)

class Guessable c a | c -> a where
  -- An error unless the contents are in the container's order, so that each container is found once.
  fromContents :: Contents a -> c
