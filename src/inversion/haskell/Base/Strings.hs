class IsString a where
  fromString :: String -> a
