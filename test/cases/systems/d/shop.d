module shop.till;
/+ /+ nested +/ class Hidden {} +/
alias Cents = long;
enum Coin : int { penny = 1, dime }
enum isCheap(T) = T.price < 5;
immutable help = q"EOS
struct Fake {}
EOS";
interface Payable { Cents total() const; }
class Till(T) : Base, Payable if (is(T)) {
  private Cents sum, fee = 2;
  this(int n) in (n > 0) { }
  ~this() {}
  @property Cents total() const @safe => sum;
  static if (true) { union { int a; float b; } }
}
template Box(T) { T value; }
version (linux) { void onLinux() {} }
