int missing_semicolon
int one;

void open_body(void)
{
  if (one) {
    call(one,

int two(void) { return 2; }

int open_parameters(int a,
static int three;

struct open_struct {
  int member;

char *open_string = "text;
int four = 4
int five;

void open_inner(void)
{
  while (one) {
}

int six;
