package bag

type Number interface {
	~int | ~float64
	comparable
	Ordered[int]
	chan int
	Abs() int
}

type Bag[K comparable, V Number] struct {
	List[K]
	*sync.Pool[V]
	slots [Size]V
	index map[K]Entry[K, V]
}

type Set[T any] = map[T]bool
type Pointers[P *Bag[int, int],] []P
type Slices[S ~[]E, E any] func(S) E
type Area [Width * Height]int

func (b *Bag[K, V]) Get(key K) Option[V] { return b.index[key] }

func Fold[T any, A interface{ Add(T) A }](items []T, sum A) A {
	return sum
}
