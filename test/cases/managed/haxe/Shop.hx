package shop;
import haxe.ds.Map;
enum Coin { Penny; Note(value:Int); }
enum abstract Size(Int) from Int { var Small = 1; }
typedef Price = { cents:Int, ?tax:Map<String, Int> }
@:keep final class Till<T:Base> extends Box<T> implements Payable {
  public var sum(get, never):Int;
  static final pattern = ~/class No {/;
  #if (js && !node)
  @:op(A + B) public inline function add<U>(a:U):Int return a < 1 ? 0 : 1;
  #end
  public function new() { var local = 'function no() {'; }
}
function main() {}
