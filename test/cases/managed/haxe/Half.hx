class A {
  function open() {
    if (x) {
  }
  var kept:Int;
}
class B {}
