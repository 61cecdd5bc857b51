class LIB_API DEPRECATED_FOR(Panel) Pane : public Widget { int width; };
class Sheet LIB_FINAL : public Widget {};
class LIB_API URL LIB_FINAL {};
class Tab TRAITS(Widget) {};
struct Empty LIB_FINAL {};
struct timeval ZERO_TIME{0, 0};
enum class LIB_API SINCE(2) Mode : int { Quick };

struct Queue {
  Atomic<int> head GUARDED_BY(mutex){0};
  int slots[2] GUARDED_BY(this->mutex) {1, 2};
  std::string name LOCKED(a) ALIGNED(8) {"};"}, other;
  Node *tail GUARDED_BY(mutex){};
  API Size COUNT(Kind) { return 0; };
  void (CALLP notify)(int) = nullptr;
};

class Player : public QObject {
  Q_OBJECT
  Q_DISABLE_COPY(Player)
  Q_PROPERTY(int volume READ volume)
  Q_CLASSINFO("version", "2")
  LIB_TRAITS
  Q_PROPERTY(bool muted READ isMuted)
#if VIDEO
  Q_ENUMS(Ratio)
#else
  Q_PROPERTY(bool silent READ isSilent)
#endif
  DECLARE_TRAITS
  DECLARE_SLOT(int n)
  Track current{1};
  DECLARE_TRAITS
  DECLARE_SLOT(int n)
  static Track next() { return {}; }
  DECLARE_SLOT(int n)
  ~Player() {}
};

#ifdef DOCUMENTATION
template <class T> class Shown : public Base
#else
template <class T> struct Built
#endif
{
#if LEGACY
  explicit Shown(int size) : n(size)
#else
  Shown() : n(0)
#endif
  {}
  int n;
};

namespace tail {
ORDERING(<, >)
END_NAMESPACE
}

class LIB_API DEPRECATED_FOR(Panel) Forward;
struct LIB_EXPORT Ahead;
BEGIN_NAMESPACE
DEFINE_CONSTANT(Tag, tag, {});
static QUALIFIED(Half) (largest)() { return {}; }
template <int start> int Counter<start>::value(start);
template <> int Counter<0>::declared(Kind);
