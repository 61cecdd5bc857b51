struct A {
  1: map<i32,
  2: i32 second (a = "b"
  3: i32 third
}
struct B {}
