#if 0
int hidden;
#else
int shown;
#endif
