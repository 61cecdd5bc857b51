library app.shapes;

import 'dart:math' as math show pi;

const version = 3, build = 1;
final Map<String, int> _sizes = <String, int>{'}': 1};
late (int, {String name}) pair;
typedef Callback = void Function(int);
typedef int Compare<T>(T a, T b);

(int, int) swap((int, int) record) {
  var (a, b) = record;
  return (b, a);
}

String describe(Object o) => switch (o) { [int x, ...] => '${x > 0 ? '}' : r'\'}', _ => '' };

sealed class Shape {}

abstract base mixin class Walker {}

final class Circle<T extends num> extends Shape with Walker implements Comparable<Circle> {
  static const unit = 1;
  final double radius, area;
  void Function(int)? onTap;
  const Circle(this.radius) : area = 0;
  Circle.empty()
      : radius = 0,
        tags = {} {
    start();
  }
  factory Circle.parse(String text) = _Parsed;
  @override
  double get diameter => radius * 2;
  set diameter(double value) {}
  bool operator ==(Object other) => true;
  Stream<T> watch<R>() async* {}
  untyped(value) {}
}

mixin Tracked on Shape {}

enum Planet with Tracked {
  mercury(1),
  @deprecated
  pluto.dwarf();

  const Planet(this.order);
  final int order;
}

extension Text on String {
  int get words => 1;
}

extension on int {
  int twice() => 2;
}

extension type const Id._(int value) implements Object {}
