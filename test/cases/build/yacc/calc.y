%{
int depth; /* no: rule */
%}
%union { int value; }
%code requires { int early; }
%token <value> NUMBER "no:"
%%
input: %empty | input line ;
line
  : expr '\n' { if (a) { hidden: ; } }
  ; same.line-x: ':' ;
/* hidden: a ; */
expr[result]: NUMBER
term : '{'
%%
int main(void) { label: return 0; }
