unit Shop.Ledger;
{ procedure Remark; } (* type Aside = Integer; *)
interface
uses SysUtils, Shop.Money;
const
  Motto = 'procedure Fake; it''s text';
  Poem = '''
    function Verse: Integer;
    ''';
  Limits: array[0..1] of Integer = (1, 2);
  Operator = 4;
resourcestring
  SEmpty = 'Empty';
type
  TBook = class;
  TSide = (sdDebit, sdCredit = 4);
  TSpan = (Low + 1)..9;
  TBookClass = class of TBook;
  TNotify = procedure(Sender: TObject) of object;
  THook = procedure stdcall;
  TFilter = reference to function(const Line: string): Boolean;
  IStore = interface(IUnknown)
    ['{00000000-0000-0000-0000-000000000001}']
    procedure Save;
  end;
  TEntry = packed record
    Day, Month: Byte;
    class operator Add(A, B: TEntry): TEntry;
    case Side: TSide of
      sdDebit: (Owed: Currency);
      sdCredit: (Paid: Currency; case Byte of 0: (Cash: Boolean));
  end;
  [Stored('books')]
  TBook<T: class; U> = class sealed(TObject, IStore)
  strict private
    type TPage = record Number: Integer end;
    const PageSize = 40;
    class var Opened: Integer;
  protected
    &Type: string;
    procedure IStore.Save = Flush;
  public
    constructor Create(const Title: string); overload; virtual;
    property Lines[Index: Integer]: T read GetLine; default;
  end;
  TSideHelper = record helper for TSide
    function Sign: Integer;
  end;
threadvar
  Current, Previous: TBook;
function Tick: Cardinal; stdcall; external 'clock' name 'tick';
implementation
procedure Later; forward;
constructor TBook<T, U>.Create(const Title: string);
const Margin = 2;
var Page: Integer;
  function Blank: Boolean;
  begin
    case Page of 0: Result := Token.End end;
  end;
begin
  try
    Each(procedure(Line: T) begin Inc(Page) end);
  finally
  end;
end;
procedure Later; assembler;
asm
@end: ret
end;
var Closed: Boolean;
initialization
  Closed := False;
end.
