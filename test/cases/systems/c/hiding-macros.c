struct API ALIGN(16) vector { float x; };
struct matrix ALIGN(64) { float m; };
typedef struct API ALIGN(WORD) cell { int v; } cell_t;
union API align_to(8) slot { int i; };
struct point PACK_END { int y; };
struct point MAKE(origin) { return zero; }
struct point __origin(void) __acquires(lock) { return zero; }
void local(void) { struct ALIGN(8) inner { int z; } i; }

struct driver {
  void (APIENTRYP flush)(void);
  status (CALL query)(int which);
  const char *(APIENTRYP label)(void), (APIENTRYP initial)(void);
};
typedef void (APIENTRYP PFNFLUSH)(void);
typedef status (APIENTRYP PFNQUERY) (int which);
void (APIENTRYP current_flush)(void);
void (CALL chosen)(void) = 0;
void (CALL only_declared)(void);
int (CALL defined_here)(void) { return 0; }

enum token {
  PUNCTUATION(AS_NAME)
  KEYWORDS(AS_NAME) OPERATORS(AS_NAME)
  TOKEN_WORD,
  SHARED_TOKENS
  MORE_TOKENS
  TOKEN_NUMBER = 40,
  PREFIXED(string),
  TOKEN_OLD DEPRECATED_SINCE(2) = 50,
  TOKEN_NEW
    SINCE_3 = 51,
  TOKEN_GONE
  LIB_DEPRECATED_ENUMERATOR,
  TOKEN_END
};

BEGIN_DECLS
DECLARE_HOOK(int level)
handle current;
BEGIN_DECLS
DECLARE_HOOK(int level)
handle open_handle(void) { return 0; }
DECLARE_HOOK(x)
int old_style(a) int a; { return a; }
BOOL
CAPITALS(int a)
{ return a; }

struct object {
  OBJECT_HEAD
  COUNTERS(int hits)
  handle owner;
  LINKS(object)
  OBJECT_TAIL
};

LIB_EXPORT boolean __has_feature_x;
LIB_TYPE counted __tail_marker;
typedef void (APIENTRYP __on_flush)(void);
struct retired { void (CALLP const stop)(void); } LIB_DEPRECATED_TYPE;
struct line ALIGN_TO(CACHE) { char first; };
declare_list(item)
declare_hook(int level)
handle spare;
