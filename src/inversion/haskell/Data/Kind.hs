-- Kinds are inferred, so these are only names.
module Data.Kind (Type, Constraint) where

data Type
data Constraint
