\ : hidden ;
10 CONSTANT limit
variable count   0 value depth
create table 8 cells allot
defer report
: square ( n -- n ; not : this ) dup * ;
: array  create cells allot does> + ;
: greet  ." : nor ; this" [char] ; emit
  cr ;
: unfinished dup
: after 1+ ;
