vim9script
export const RATE: float = 0.2
var items: list<string> = []
type Cents = number
interface Priced
  def Price(): Cents
endinterface
export class Item implements Priced
  var cost: Cents
  def Price(): Cents
    var local = 1
  enddef
endclass
enum Coin
  Penny,
  Dime
endenum
def Open(
def After()
enddef
