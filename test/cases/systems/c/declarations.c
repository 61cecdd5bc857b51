int counter, *cursor = 0, table[8][WIDTH];
static const char *const names[] = { "a}", "b" };
extern long elsewhere;
int (*handler)(int signal, void *data);
void (*handlers[COUNT])(void);
int (*rows)[4];

typedef unsigned long word, *word_pointer;
typedef int compare(const void *, const void *);
typedef struct node *(*visit)(struct node *node);
int typedef late;

struct node {
  struct node *next, *previous;
  const struct node *root;
  unsigned ready : 1, : 3, width : BITS;
  enum colour shade : 4;
  union {
    int whole;
    struct { char low, high; } parts;
  };
  int (*compare)(const struct node *, ...);
};

static struct { int hits; } statistics = { 0 };
typedef enum { RED = 1 << 0, GREEN = MIX(1, 2), BLUE, } colour;

int declared(void), also_declared(int);
static inline struct node *first(struct node *list, int (*test)(int), char name[16]) { return list; }
int (*chooser(char key))(int) { return 0; }
int (shielded)(int c) { return c; }
int new, class, this;
