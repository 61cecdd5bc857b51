program Till;
uses Ledger in 'ledger.pas';
type TDrawer = class Coins: Integer; end;
procedure TDrawer.Open;
begin
end;
begin
end.
