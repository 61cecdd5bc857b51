struct A {
  void open() {
    if (x) {
  }
  int kept;
}
void after() {}
