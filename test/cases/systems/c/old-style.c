main(argc, argv)
int argc;
char **argv;
{
  int status;
}

static char *copy(to, from, count) register char *to, *from; unsigned count; { }
int (*pick(key))() struct key *key; { }
implicit() { }

DECLARE(total)
int total;
int after;
