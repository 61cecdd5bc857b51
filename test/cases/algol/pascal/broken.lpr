library Draft;
type
  THalf = class
    Part: Integer;
  TWhole = record
    Size: Integer;
  end;
var &: Integer;
procedure Unclosed(A: Integer;
procedure Unended;
begin
  if A then begin
procedure Whole;
begin
end;
