#if 0
#define NEVER 1
int never; it's not code
#elif FEATURE
int with_feature;
#else
int without_feature;
#endif

#if 0 || FEATURE
int maybe;
#endif

#ifdef WIDE
long convert(long value)
#else
#define NARROW 1
int convert(int value)
#endif
{
#ifdef FAST
  if (value) {
#else
  while (value) {
#endif
  }
}

enum mode {
#ifdef WIDE
  WIDE_MODE,
#else
  NARROW_MODE,
#endif
  LAST =
#ifdef WIDE
    WIDE_MODE,
#else
    NOT_AN_ENUMERATOR,
#endif
};

struct word {
#if BIG
  char high, low;
#else
  char low, high;
#endif
};
