static int verbose __read_mostly = 1;
static int __initdata early;
struct queue { int depth __aligned(8); DECLARE_BITMAP(bits, 64); char tail[SIZE] __packed; __u32 __pad; };
struct __packed header { int length; };
struct padded { int value; } __aligned(64);
static DEFINE_MUTEX(lock);
REGISTER(&lock);

static void __init start(void) __acquires(&lock) { }
__printf(1, 2) int report(const char *format, ...) { return 0; }
EXPORT(const char *) version(void) { return "1"; }
LIST_OF(item) *items;
API size_t length PROTO((const char *text)) { return 0; }

NO_SEMICOLON(start)
static int after_macro(void) { return 0; }

SYSCALL_DEFINE1(stop, int, code) { return code; }
void (CALLING *callback)(int);
typedef int handle DEPRECATED;
typedef CALLBACK(int, on_event)(void *data);
API count PREFIXED(size)(size_t limit);
API count PREFIXED(size)(size_t limit) { }
BEGIN_DECLS
typedef int status;
FIRST_MACRO
LAST_MACRO
