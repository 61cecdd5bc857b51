[[nodiscard]] int checked(void) { return 1'000; }
[[deprecated("no")]] void old(void);
void older(void) __attribute__((cold, deprecated));
enum level : unsigned char { LOW [[maybe_unused]], HIGH __attribute__((unused)) = 'h' };
constexpr int limit = 10;
thread_local int per_thread;
_Atomic(int) shared;
_Atomic long also_shared;
typeof(limit) copy;
unsigned _BitInt(12) narrow;
alignas(16) char buffer[64];
static_assert(sizeof(int) == 4, "int");
register long stack asm("sp");
__extension__ typedef long long wide;
struct __attribute__((packed)) wire { char kind; } packet;
int dollar$sign, größe;
struct digraphs <% int cells<:2:>; %>;
%:define DIGRAPH 1
??=define TRIGRAPH 1 ??/
  int not_a_variable;
