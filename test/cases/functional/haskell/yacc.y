%{
int count = 0;
%}
%token NUMBER
%%
sum : NUMBER { $$ = $1; } ;
%%
int main(void)
{
result = yyparse();
}
