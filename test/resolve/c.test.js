import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'a.cpp': `int «outer»n;
#define TWICE(«arg»n) (‹arg›n + n)
template <class «T»T, int «N»N> ‹T›T f(T «p»p) {
  int a = ‹outer›n + ‹N›N;
  { int «inner»n = 1; a = ‹inner›n; }
  auto [«x»x, y] = ‹p›p;
  auto g = [«k»k = 1](int «i»i) { return ‹i›i + ‹k›k + ‹x›x; };
«label»again:
  goto ‹label›again;
}`,
  }));

test('includes, statics and prototypes', () =>
  expectJumps({
    'include/lib/a.h': '#define «limit»LIMIT 1\nint run(void);',
    'app/other.h': '#define LIMIT 2',
    'app/other.c': 'static int hidden(void) { return 0; }\nstatic int run(void) { return 0; }',
    'lib/run.c': 'int «run»run(void) { return 0; }',
    'app/main.c': `#include <‹include/lib/a.h›lib/a.h>
static int ‹later›later(void);
int main(void) { return ‹run›run() + ‹limit›LIMIT + ‹-›hidden() + ‹later›later(); }
static int «later»later(void) { return 0; }`,
  }));

test('C: tags, keywords of C++, annotations and members', () =>
  expectJumps({
    'a.h': `struct other { int private, x, len; };
typedef struct { int «len»len; } buffer;
struct «tag»item {
  int «private»private;
  union { int «x»x; };
  buffer «data»data[2];
};
struct item *find(void);`,
    'a.c': `#include "a.h"
static int __init f(struct ‹tag›item __user *«new»new, void *«item»item) {
  struct item one = { .‹x›x = 1, .‹data›data = { { .‹len›len = 2 } } };
  return ‹new›new->‹private›private + ((struct item *)‹item›item)->data[0].‹len›len + one.‹x›x;
}`,
  }));

test('namespaces', () =>
  expectJumps({
    'a.hpp': `namespace a { void f() {} }
namespace b::c { void «f»f() {}
void «g»g() {}
void «g1»g(int) {} }`,
    'a.cpp': `#include "a.hpp"
namespace d = b::c;
void one() { b::c::‹f›f(); d::‹g›g(); d::‹g1›g(1); }
void two() { using namespace b::c; ‹f›f(); }
void three() { using b::c::f; ‹f›f(); }
namespace b { namespace c { void four() { ‹f›f(); } } }`,
  }));

test('classes', () =>
  expectJumps({
    'a.hpp': `struct Other { int id; void run() {} int size() { return 0; } };
struct Base { int «id»id; };
template <class T> struct Ref { T *operator->(); };
class «Item»Item : public Base {
 public:
  Item(int count);
  void run();
  void run(int times, int more = 0);
  static Item *make();
  int «count»count;
};`,
    'a.cpp': `#include "a.hpp"
Item::Item(int «given»count) : ‹count›count(‹given›count) {}
void ‹Item›Item::«run»run() { ‹id›id = this->‹count›count; }
void Item::«run1»run(int times, int more) {}`,
    'b.cpp': `#include "a.hpp"
void f(std::unique_ptr<Item> p, std::vector<Item> all, Ref<Item> ref, Base *base) {
  p->‹run›run();
  Item::make()->‹run1›run(1);
  for (auto &each : all) each.‹id›id;
  ref->‹id›id;
  static_cast<Item *>(base)->‹run›run();
  all.‹-›size();
  std::‹-›run();
}`,
  }));

test('built-in names, and macros in declarations', () =>
  expectJumps({
    'a.hpp': `#define «macro»DECLARE(name)
typedef unsigned long «size»size_t;
struct Other { int n; int uint8_t; };
class OWNER CHECKED Item final { public: int «n»n; };
namespace std { void swap(Item &a, Item &b) {} }`,
    'a.cpp': `#include "a.hpp"
struct Holder { ‹macro›DECLARE(Item); };
void f(Item item, ‹size›size_t a, ‹-›uint8_t b) { ‹-›std::‹-›swap(a, b); item.‹n›n; }`,
  }));

test('a macro that stands for a call', () =>
  expectJumps({
    'a.h': 'struct task { int «id»id; };\nstruct task *get_task(void);\n#define current get_task()',
    'a.c': '#include "a.h"\nstruct other { int id; };\nint f(void) { return current->‹id›id; }',
  }));

test('half-written code', () =>
  expectJumps({ 'a.c': 'struct a { int n; };\nstruct b { int «n»n; };\nvoid f(struct b *p) {\n  if (p->‹n›n\n}' }));
