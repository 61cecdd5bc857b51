#ifdef __cplusplus
extern "C" {
#else
#define PLAIN_C 1
#endif
struct outer { struct inner { int depth; } inner; enum side { LEFT } side; };
static inline int twice(int n) { return 2 * n; }
extern "C" int linked(void);
#ifdef __cplusplus
}
#endif
enum { TOP };
