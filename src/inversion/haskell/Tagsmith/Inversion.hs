module Tagsmith.Inversion (Invertible) where
