import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'a.ts': `const «outer»x = 1;
type «type»Thing = 1; const «value»Thing: ‹type›Thing = 1;
function f<«T»T>({ a: [«p»p], «q»q = ‹outer›x }: ‹T›T) {
  { let «inner»x; var «hoisted»h; ‹inner›x; }
  for (const «each»x of ‹p›p) ‹each›x;
  try {} catch («caught»x) { ‹caught›x; }
  «label»again: while (‹q›q) break ‹label›again;
  return [‹outer›x, ‹hoisted›h, ‹value›Thing, «arrow»x => ({ ‹arrow›x }), function «self»g() { ‹self›g; }];
}
type U<A> = A extends () => infer «inferred»R ? ‹inferred›R : { [«key»K in keyof A]: ‹key›K };
interface Overloaded<in out «variant»V> {
  <«first»A>(a: ‹first›A): Set<‹variant›V>
  /** Without semicolons. */
  <«second»A>(a: ‹second›A): void
}`,
    'b.ts': 'export function g() { return ‹-›h; }',
  }));

test('ES modules', () =>
  expectJumps({
    'tsconfig.json': '{ "extends": "./base", // why\n }',
    'base.json': '{ "compilerOptions": { "paths": { "@app/*": ["./src/*"], } } }',
    'package.json': '{ "name": "own", "imports": { "#db": { "import": "./src/db.js" } }, "exports": "./src/db.js" }',
    'src/main.ts': `import Main, { renamed as again, passed } from '‹src/lib/index.ts›./lib';
import * as all from '@app/lib/a.js';
import { open } from '#db';
import { open as opened } from 'own';
‹default›Main; ‹a›again; ‹b›passed; ‹src/lib/a.ts›all.‹a›first; ‹open›open; ‹open›opened;`,
    'src/lib/index.ts': "export { first as renamed, default } from './a';\nexport * from './b';\nconst passed = 0;",
    'src/lib/a.ts': 'export const «a»first = 1;\nexport default class «default»A {}',
    'src/lib/b.ts': "export * from './index';\nexport function «b»passed() {}",
    'src/db.ts': 'export function «open»open() {}',
    'src/other.ts': 'export const first = 2, open = 3;',
  }));

test('CommonJS and JSDoc', () =>
  expectJumps({
    'main.js': `const Store = require('./store');
const { help } = require('./tools');
const parse = require('./old').parse;
/** @typedef {import('./store')} Kept */
/**
 * @typedef {Object} Options
 * @property {Kept[]} «stores»stores
 */
/** @param {Options} options */
function f(options) { options.‹stores›stores[0].‹size›size; new ‹store›Store().‹size›size; ‹help›help(); ‹parse›parse().‹next›next(); }`,
    'store.js':
      'class «store»Store { grow() { this.size = 2; } constructor() { this.«size»size = 1; } }\nmodule.exports = Store;',
    'tools.js': 'function «help»help() {}\nmodule.exports = { help };\nmodule.exports.‹help›help();',
    'old.js':
      'function Reader() {}\nReader.prototype.«next»next = function () {};\nexports.«parse»parse = function () { return new Reader(); };',
    'other.js': 'class Other { size; next() {} }\nmodule.exports = Other;',
  }));

test('members', () =>
  expectJumps({
    'a.ts': `class Other { run() {} name = ''; static make() {} }
interface Named { «name»name: string }
class Box<T> { «get»get(): T {} }
class Base { «base»run() {} static «make»make(): Derived {} constructor(readonly «box»box: Box<Named>) {} }
class Derived extends Base {
  «derived»run() { super.‹base›run(); return () => this.‹derived›run(); }
  async all(): Promise<Named[]> {}
}
Derived.‹make›make().‹box›box.‹get›get().‹name›name;
(await new Derived().all()).map((each) => each.‹name›name);
[new Other()].map((): Named => null)[0].‹name›name;
const literal = { «key»name: 1 }; literal.‹key›name;
namespace N { export enum E { «member»A } } N.E.‹member›A;`,
  }));

test('built-in names and libraries', () =>
  expectJumps({
    '.gitignore': 'node_modules\n',
    'node_modules/lib/package.json': '{ "exports": { ".": { "types": "./types/main.d.ts" } } }',
    'node_modules/lib/types/main.d.ts': 'export declare function «lib»run(): void;',
    'a.js': `import { run } from 'lib';
import { stop } from 'missing';
import fs from 'node:fs';
‹lib›run(); ‹-›stop(); fs.‹-›stop(); new ‹-›Map(); (xs) => xs.‹-›map();`,
    'b.js': 'export function run() {}\nexport function stop() {}\nexport class Map {}',
    'c.json': '{ "map": 1 }',
  }));

test('half-written code, and cycles', () =>
  expectJumps({
    'a.ts': 'class Other { size }\nclass A { «size»size }\nfunction f(«a»a: A) {\n  if (‹a›a.‹size›size > \n',
    'b.ts': 'class B extends C {}\nclass C extends B {}\nconst x = y, y = x;\nnew B().‹-›nothing; x.‹-›nothing;',
    'deep.js': `let «deep»d = ${'('.repeat(20_000)}‹deep›d${')'.repeat(20_000)};`,
  }));
