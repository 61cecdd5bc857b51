module Whole {-# DEPRECATED "gone" #-} (module Whole, other) where
inside = 1
