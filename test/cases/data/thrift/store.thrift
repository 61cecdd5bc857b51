include "shared.thrift"
cpp_include "<vector>"
namespace * store
const map<string, i32> LIMITS = {"a": 1}
const double TINY = -1.5e-3
typedef list<i64> (packed = "1") Ids
enum State { OPEN = 0x1, CLOSED }
struct Item {
  1: required string name = "}" (max = "9"),
  -2: optional Item & next;
}
union Key { 1: i32 id }
exception Missing { string why }
service Store extends shared.Base {
  oneway void ping()
  list<Item> find(1: Key key, 2: i32 limit = 5) throws (1: Missing missing);
}
