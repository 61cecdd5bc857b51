module Shapes.Plane (Shape (Circle, Box), area, unit) where

data Shape = Circle Double | Box Double Double deriving Show

area :: Shape -> Double
area (Circle r) = pi * r * r
area (Box w h) = w * h

unit = Box side side
side = 1
