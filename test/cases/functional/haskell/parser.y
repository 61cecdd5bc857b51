{
module Parser where
}
%name parseSum sum
%tokentype { Token }
%token
  int { TInt $$ }
  '{' { TOpen }
%left int
%%
sum :: { Int }
sum : sum '{' int { let inAction = $1 in inAction }
    | list(int)   { 0 }
-- unused : int
list(p) : {- empty -} { [] }
{
data Token = TInt Int | TOpen
happyError _ = error "}"
}
