import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'A.java': `class A<«T»T> extends Unknown {
  ‹T›T «field»n;
  void «method»n(int «p»p) {
    ‹method›n(‹field›n);
    for (var «each»n : xs) use(‹each›n);
    int «local»n = ‹p›p;
    if (o instanceof A «pattern»a) use(‹pattern›a, «lambda»x -> ‹lambda›x + ‹local›n, new Thread() { int f() { return ‹p›p; } });
  }
}`,
  }));

test('packages and imports', () =>
  expectJumps({
    'app/src/a/Main.java': `package a;
import b.Single;
import c.*;
import static b.Single.help;
class Main { ‹beside›Beside x; ‹single›Single.‹inner›Inner y; ‹star›Star z; c.‹other›Single w; int v = ‹help›help(); }`,
    'app/src/a/Beside.java': 'package a; class «beside»Beside {}',
    'lib/src/b/Single.java':
      'package b; public class «single»Single { class «inner»Inner {} static int «help»help() {} }',
    'app/src/c/Star.java': 'package c; public class «star»Star {}',
    'app/src/c/Single.java': 'package c; public class «other»Single {}',
    'app/src/c/Beside.java': 'package c; public class Beside {}',
  }));

test('members and overloads', () =>
  expectJumps({
    'A.java': `class Item { int «id»id; }
class Other { int id; }
enum Mode { «on»ON }
record Pair<T>(T «first»first) {}
class Base { void «one»put(int a) {} void «base»run() {} }
class A extends Base {
  void «item»put(Item a) {} void «two»put(int a, int b) {}
  void run(java.util.List<Item> items, Pair<Item> pair, Mode mode) {
    ‹one›put(1); ‹item›put(new Item()); this.‹two›put(1, 2); super.‹base›run();
    int n = items.get(0).‹id›id + pair.‹first›first().‹id›id;
    items.forEach(each -> each.‹id›id);
    switch (mode) { case ‹on›ON: }
  }
}`,
  }));

test('built-in names and libraries', () =>
  expectJumps({
    'a/A.java':
      'package a; import java.util.List; class A { ‹-›List<‹-›String> xs; int n = xs.‹-›size() + new A().‹-›hashCode(); }',
    'b/List.java': 'package b; class List { int size() {} int hashCode() {} } class String {}',
  }));

test('half-written code', () =>
  expectJumps({
    'A.java': 'class B { int size; }\nclass A { int «size»size;\n void f(A «a»a) {\n  if (‹a›a.‹size›size > ) }\n',
  }));
