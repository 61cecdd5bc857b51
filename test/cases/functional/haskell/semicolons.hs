a = 1; b = 2
c = do x <- a; let {y = 1}; pure y
d = (case a of 1 -> 2; z -> 3); e = 5
class K a where m :: a; n :: a
f = do {
notTop <- a;
pure notTop }
g = [d| quoted = 1; also = 2 |]
h = let i = 1; j = 2 in i; k = 3
