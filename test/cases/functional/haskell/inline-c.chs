module Inline where
#c
static int counter = 0;
#define LIMIT 3
#if LIMIT
enum mode { quiet = 1, loud = 2 };
#endif
int twice(int x) { return x * 2; /* don't {- */ }
#endc
data Mode = Quiet | Loud
{#enum mode as Mode nocode { quiet as Quiet }#}
{#fun variadic report[int, const char *] as reportBoth {`Int', `String'} -> `()'#}
{#fun variadic unsafe log_line[struct entry *] as ^ {`Entry'} -> `()'#}
{#fun variadic warn[double] {`Double'} -> `()'#}
{#fun kind_of as 'pure' {} -> `Int'#}
{#pointer *entry as Entry foreign finalizer entry_free as freeEntry newtype#}
{#pointer *entry as Entry foreign newtype nocode#}
#c
unclosed = 1
