{
module Lexer (scan) where
}
%wrapper "basic"
$digit = 0-9
@number = $digit{1,3}
tokens :-
  "{"      { \_ -> Open }
  \{ \"    { \s -> let inAction = '}' in Other }
  <0,text> {
    @number { Number . read }
  }
{
data Token = Open | Other | Number Int
scan = alexScanTokens
}
