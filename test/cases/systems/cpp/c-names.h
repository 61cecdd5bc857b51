struct class { int new; struct class *class; };
struct device {
  struct class class;
  struct module *module;
  void *private, *template;
  u8 public : 1, virtual : 1;
  u8 protected : WIDTH;
  int (*delete)(int operator);
  bool final, override, try, using, namespace, friend, export;
};
enum { explicit, mutable, import };
static inline int requires(struct class *class, int new) { return class->new; }
static inline void catch(void) {}
