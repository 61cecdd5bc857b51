void work(void)
{
  const char *text = "struct quoted { }"; /* struct commented { */
  if (text[0] == '{') { my_typedef(text); }
#define INSIDE 1
  static const struct entry { int key; } entries[] = { { 1 } };
  for (;;) {
    typedef union { int bits; } cell;
    struct __attribute__((packed)) { char byte; } raw;
    enum state : char { IDLE };
    struct entry plain = { 2 };
  }
}
int after;
