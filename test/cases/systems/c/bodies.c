int work(int count, char *, void (*done)(int code))
{
  int total = 0, *where = &total;
  static item cache[4];
  extern int global;
  int helper(int);
  item *found = lookup(count, '}');
  void (*finish)(int) = done;
  struct pair { int left, right; } pair = { 1, 2 };
  typedef long wide;

  call(*where);
  total = count * 2;
  found->next = 0;
  for (int i = 0; i < count; i++) {
    enum { INNER } state;
  }
  for_each(found, cache) total = 1;
  for_each(found, cache) { long inside; }
  switch (count) {
  case ONE: { char letter; }
  default: break;
  }
again:
  if (total) goto again; else return total;
  int nested(int depth) { return depth; }
}
