namespace shop::stock {
class EXPORTED Shelf final : public ::Furniture, private virtual Counted<Shelf, 2> {
  int width = 0, depth{3};
  static constexpr bool open = true;
  mutable std::map<int, std::vector<Item *>> cache;
  unsigned flags : 3;

public:
  enum class Side : char { Left, Right };
  struct Row { int Shelf::*size; };
  Shelf() = default;
  Shelf(const Shelf &) = delete;
  explicit(true) Shelf(int width) noexcept : width{width}, Counted<Shelf, 2>(1) {}
  ~Shelf() override NO_THROW;
  virtual void fill() const = 0;
  auto rows() const & noexcept -> std::span<Row> { return {}; }
  bool operator<(const Shelf &other) const { return width < other.width; }
  auto operator<=>(const Shelf &) const = default;
  Item &operator[](int row, int column);
  void operator()() {}
  operator const char *() const { return ""; }
  static void *operator new[](size_t size) { return nullptr; }
  friend void swap(Shelf &a, Shelf &b) {}
  friend class Store;
  using Furniture::paint;

protected:
#ifdef WIDE
  long height;
#else
  short height;
#endif
  COUNTED_BY(width)
  Label label;
};

class EXPORTED_TYPE Store;
int Shelf::count = 0;
Shelf::~Shelf() {}
void Shelf::Row::clear() try {} catch (const Error &error) {}
Shelf spare(4), other(true), braced{5};
struct timeval now{};
}

namespace {
inline namespace v1 { long double operator""_kg(long double n) { return n; } }
}
namespace stock = shop::stock;
using namespace shop::stock;
namespace library {
LIB_INLINE constexpr flag_type __multiline = 1;
LIB_END_INNER LIB_END_OUTER
}
[[gnu::always_inline, gnu::deprecated]] int attributed();
