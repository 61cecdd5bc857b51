first = second = 0
(left, [middle, *rest]), right = pairs
thing.part, whole = table[key] = 1, 2
(a or b).field = 1
(c, d)[0].field = 1
count += 1
count == 1
width: int | None = None
height: Dict[str,   int]
(depth): int = 3
thing.size: int = 4
scale: Callable[[int], int] = lambda n: n
one, twice, three = 1, lambda x, by=2: x * by, 3
if (found := search()): quick = True
else: quick = False
try:
    tried = 1
except* Error as error: failed = 1
for item in items: seen = item
match shape:
    case Point(x=0): on_axis = True
    case [x, y] if x:
        pair = True
type Row[T] = list[T]
type = case = match = async = cdef = 1
