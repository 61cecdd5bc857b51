struct point { int x; };
int origin(void) { return 0; }
