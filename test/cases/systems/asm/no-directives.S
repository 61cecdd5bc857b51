#define GONE 1
#if 0
dead:
#endif
alive:
