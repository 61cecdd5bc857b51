import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'a.cs': `class A { int «field»n;
  void F<«T»T>(‹T›T «p»p, params int[] «rest»rest) {
    { var «local»n = ‹p›p; G(‹local›n, ‹rest›rest); }
    if (p is string «s»s && G(out var «out»o)) G(‹s›s, ‹out›o, ‹field›n);
    foreach (var («k»k, v) in rest) G(«x»x => ‹x›x + ‹k›k);
    var q = from «row»row in rest select ‹row›row;
    ‹inner›Inner(‹named›count: 1); void «inner»Inner(int «named»count) { «label»again: goto ‹label›again; }
  } }`,
  }));

test('namespaces and directives', () =>
  expectJumps({
    'Usings.cs': 'global using Far;',
    'a.cs': `using Lib; using Other = Wrong.‹wrong›Item; using static Lib.Tools;
namespace App.Inner;
[‹mark›Mark] class A { ‹item›Item a; ‹wrong›Other b; ‹outer›Outer c; ‹far›Remote d; Wrong.‹wrong›Item e; ‹generic›Item<int> f;
  void F() { ‹help›Help(); } }`,
    'lib.cs': `namespace Lib { class «item»Item {} class «generic»Item<T> {} class «mark»MarkAttribute {}
static class Tools { public static void «help»Help() {} } }`,
    'b.cs':
      'namespace Wrong { class «wrong»Item {} } namespace App { class «outer»Outer {} } namespace Far { class «far»Remote {} }',
  }));

test('members', () =>
  expectJumps({
    'a.cs': `partial class A { void F(List<B> list, B b) {
  ‹part›Part(); base.‹int›M(1); this.‹string›M("s"); b?.‹next›Next.‹size›Size.ToString();
  B c = new() { ‹size›Size = 1 }; new B { ‹next›Next = { ‹size›Size = 2 } }.‹extension›Grow();
  foreach (var each in list) each.‹get›Get<B>().‹string›M("");
  list.Where(x => x.‹size›Size > 0); b[0].‹part›Part();
} }`,
    'a2.cs': 'partial class A : B { void «part»Part() {} }',
    'b.cs': `class B { public int «size»Size; public B «next»Next { get; } public A this[int i] => null;
  public void «int»M(int i) {} public void «string»M(string s) {} public T «get»Get<T>() {} }
class C { int Size; void Part() {} }
static class E { static void Grow(this C c) {} static void «extension»Grow(this B b) {} }`,
  }));

test('libraries, and half-written code', () =>
  expectJumps({
    'a.cs': `class A { int «n»n; void F(string s) { ‹-›Console.‹-›WriteLine(s.‹-›Length);
#if X
  if (s == null)
#endif
  this.‹n›n
} }`,
    'b.cs': 'namespace Mine { class Console { int Length; void WriteLine() {} } }',
  }));

test('a member that is named after its type, delegates, and records', () =>
  expectJumps({
    'a.cs': `namespace N { class A : Library { ‹window›Window Window { get; } ‹handler›Handler h; ‹point›Point p;
  void F() { Window.‹show›Show(); p.‹x›X.ToString(); } } }`,
    'b.cs': 'namespace N { class «window»Window { public void «show»Show() {} } }',
    'c.cs': 'namespace N { delegate void «handler»Handler(); }',
    'd.cs': 'namespace N; record «point»Point(int «x»X);',
  }));
