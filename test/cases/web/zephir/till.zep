namespace Shop\Money;
use Shop\Item, Shop\Coin as Cash;
%{ class Hidden {} }%
abstract class Till extends Box implements \Countable {
  const RATE = 2;
  protected sum = 0 { get, set };
  abstract public function open(string! door) -> <Item> | null;
  public static function total(array items) -> int {
    var item, cost = 0;
    if true { int inner; }
  }
}
