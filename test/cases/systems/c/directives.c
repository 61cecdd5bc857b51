#include <sys//types.h>
#  include "local.h" /* why */
#include COMPUTED
#define EMPTY
#define SUM(a, b) ((a) + /* plus */ \
                   (b))
#define LOG(format, rest...) print(format "//", rest)
#undef EMPTY
#pragma weak fallback = real
// continued \
#define COMMENTED 1
/* first */ #define BEHIND_COMMENT 1
