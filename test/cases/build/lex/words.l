%option noyywrap
%{
static int count;
%}
/* not
a_pattern here */
%x STRING COMMENT
digit   [0-9]
%%
<STRING>{
word    { count++; }
}
%%
int main(void) { return yylex(); }
