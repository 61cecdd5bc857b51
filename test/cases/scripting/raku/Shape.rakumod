unit module Shapes;
class Circle {
    method area(--> Num) { 1e0 }
}
sub make-circle($radius) is export { Circle.new }
