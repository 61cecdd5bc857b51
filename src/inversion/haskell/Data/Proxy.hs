module Data.Proxy where

data Proxy a = Proxy deriving (Eq, Ord, Show, Read, Enum, Bounded, Functor)
