API int exported(void) NOTHROW(1, (2)) { return 1; }
int bare NOTHROW;
RECORD point { int x; };
GETTER(width)
VARIABLES(long, first, second);
OPTIONAL(alone); OPTIONAL(pair, other);
GNU(single); GNU(left, right);
INDIRECT(PREFIX, name);
int SELF, GETTER;
int named(char text[sizeof QUOTE(a + "b")]) { }
void body(void) { BEGIN END }
int last;
