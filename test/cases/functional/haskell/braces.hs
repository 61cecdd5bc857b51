module Braces where {
import Data.List; data A = A | B {field :: Int}; one = 1;
class C a where { method :: a; other :: a };
two = let {a = 1; b = 2} in a
; three = case one of {1 -> 2; _ -> 3};
data G where { G1 :: G; G2 :: G };
four = let c = 1; d = 2 in c; five = 5 }
