enum order {
#if LITTLE
  LOW = 0, HIGH = 1
#elif MIDDLE
  MID
#else
  TOP = 0,
# if PADDED
  PAD
# else
  NO_PAD
# endif
#endif
};

enum {
#ifdef A
  ONLY_A
#endif
#ifndef A
  NOT_A
#endif
};

static int
#if FAST
fast_limit
#else
slow_limit
#endif
= 3;

typedef
#if WIDE
long wide_t;
#else
int narrow_t;
#endif

#ifdef __STDC__
int sum(int a, int b)
#else
int sum(a, b) int a, b;
#endif
{
  return a + b;
}

#if WINDOWS
int wide_main(void) {
#else
#define PLAIN 1
int plain_main(void) {
#endif
  return 0;
}

#if OUTER
# if INNER
struct first
# else
struct second
# endif
#else
union third
#endif
{
  int shared;
#if TAIL
  int with_tail;
};
#else
  int without_tail;
};
#endif

#if TRACE
DECLARE_TRACE(step)
#else
struct silent { int count; };
static void step(void) {}
#endif
int last;
