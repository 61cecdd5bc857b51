unit Vectors;
{$mode objfpc}
{ outer { inner } procedure Remark; }
interface
type
  generic TStack<T> = object
    Top: T;
  end;
  TInts = specialize TStack<Integer>;
  TIntHelper = type helper for Integer
    function Twice: Integer;
  end;
operator = (A, B: TInts): Boolean;
operator := (A: Integer) R: TInts;
generic function Pick<T>(A: T): T;
var Shared: Integer; cvar; public name 'shared';
implementation
{$IFDEF WIDE}
function Size(A: Int64): Integer;
{$ELSE}
function Size(A: Integer): Integer;
{$ENDIF}
begin
end;
const Last = 1;
end.
