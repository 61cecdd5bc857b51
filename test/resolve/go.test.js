import { test, vi } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'a.go': `package a
var «outer»n = 1
func f[«T»T any](«p»p ‹T›T) («result»err error) {
	«inner»n := ‹outer›n
	n, «m»m := 2, ‹inner›n
	if «if»n := ‹inner›n; ‹if›n > 0 { _ = ‹m›m }
«label»again:
	for _, «v»v := range nil { go func() { _ = ‹v›v; _ = ‹p›p }(); continue ‹label›again }
	return ‹result›err
}`,
  }));

test('packages, by go.mod', () =>
  expectJumps({
    'go.mod': 'module example.test/m\nreplace example.test/other => ./fork\n',
    'main.go': `package main
import (
	"example.test/m/store"
	s2 "example.test/other/store"
	"example.test/m/odd"
	. "example.test/m/dot"
)
func main() { ‹store/store.go›store.‹open›Open(); s2.‹fork›Open(); ‹beside›helper(); named.‹odd›Open(); ‹dot›Bare() }`,
    'util.go': 'package main\nfunc «beside»helper() {}',
    'a_plan9.go': 'package main\nfunc helper() {}',
    'store/store.go': 'package store\nfunc «open»Open() {}\nfunc helper() {}',
    'fork/store/store.go': 'package store\nfunc «fork»Open() {}',
    'odd/x.go': 'package named\nfunc «odd»Open() {}',
    'dot/x.go': 'package dot\nfunc «dot»Bare() {}',
  }));

test('members', () =>
  expectJumps({
    'types.go': `package a
type Base struct{ «id»ID int }
type Item struct { *«embedded»Base; «next»Next []Item }
type Other struct{ ID int; Next int }
type Source interface{ «get»Get() (Other, *Item) }
func (Other) Close() {}`,
    'methods.go': 'package a\nfunc (b *Base) «close»Close() {}',
    'use.go': `package a
func f(s Source, m map[string]Item, x any) {
	_, item := s.‹get›Get()
	item.‹close›Close()
	_ = item.‹embedded›Base.‹id›ID
	for _, each := range item.‹next›Next { _ = each.‹id›ID }
	_ = m["k"].‹next›Next
	_ = []Item{{‹next›Next: nil}}
	switch t := x.(type) { case Item: t.‹close›Close() }
}`,
  }));

test('built-in names and libraries', async () => {
  vi.stubEnv('GOMODCACHE', 'cache');
  await expectJumps({
    'go.mod': 'module m\nrequire (\n\texample.test/Lib v1.2.0\n)\n',
    '.gitignore': 'cache\n',
    'cache/example.test/!lib@v1.2.0/lib.go': 'package Lib\nfunc «lib»Run() {}',
    'a.go': `package a
import ("example.test/Lib"; "example.test/missing")
func f() { Lib.‹lib›Run(); missing.‹-›Run(); missing.New().‹-›Run(); ‹-›len("") }`,
    'b/b.go': 'package b\nfunc Run() {}\nfunc len() {}',
  });
  vi.unstubAllEnvs();
});

test('half-written code', () =>
  expectJumps({
    'a.go': 'package a\ntype T struct{ «f»F int }\ntype U struct{ F int }\nfunc f(«t»t T) {\n\tif ‹t›t.‹f›F > \n}\n',
  }));
