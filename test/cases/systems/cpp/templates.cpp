template <typename T, int N = 3, template <class> class Box = Crate, class... Rest>
struct Grid : Base<T, (N > 1)>, Rest... {
  using Cell = typename Box<T>::type;
  template <class U> static U cast(Rest &&...rest) {}
  enum { Wide = Limits<T, N>::wide, Narrow };
};
template <class T> struct Grid<T *, 1> {};
template <class T> template <class U> U Grid<T>::cast() {}
template <class T, int N> int Grid<T, N>::count = larger<T, int>(1), stray;
template <> void print<char>(char c) {}
template <class T> constexpr bool small = sizeof(T) < 4;
template <int N, bool B = N < 8> std::enable_if_t<N >= 2, int> half() {}
template <int N> Bits<1 << N> shifted;
template class Grid<int>;
extern template void print<int>(int);
template <class T> Grid(T) -> Grid<T>;

template <class T> concept Sized = requires(T t) { { t.size() } -> std::integral; typename T::type; };
template <class T> requires Sized<T> && (sizeof(T) > 1) void pack(T item) {}
template <class T> requires requires { T::tag; } struct Tagged {};
template <Sized T> auto unpack(T t) -> decltype(t.size()) requires Sized<T> || small<T> {}
void show(Sized auto &&...items) {}
decltype(auto) first() {}
decltype(small<int>)::type last;
