# function hidden() {}
/function no(/ { print "function neither() {" }
function total(a,
               b) {
  return a / b / 2
}
func	short() { }
function shop::open(door) {
function after() { }
