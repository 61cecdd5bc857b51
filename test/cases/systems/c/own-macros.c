#define HANDLER(name) static void on_##name(void)
HANDLER(open) { }
#undef HANDLER
HANDLER(close) { }
