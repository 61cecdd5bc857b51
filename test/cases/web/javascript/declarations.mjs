#!/usr/bin/env node
import fallback, { other as renamed } from './other.js';
export { fallback as default };

const limit = 10, { width: columns = 80, rows, ...rest } = screen;
let [first, , [second]] = pairs
var registry = new Object(), compiled = new Function('a', 'return a'), clock = new Date
using handle = open()
export const double = (n = { unused: 1 }) => n * 2;
export async function* pages(url, /* inclusive */ last = ')') {
  const hidden = 1;
  const visit = page => page;
  function helper() {}
}
var outer = function inner() {};
function \u0061scii() {}
function größe() {}
for (let index = 0; index < limit; index++) { var leaked; }
if (limit) var either = 1; else var or = 2;

@sealed
export class Queue extends collections.List {
  static #count = 0
  items = []
  onDrain = () => {}
  legacy = function () {}
  static { function setUp() {} }
  constructor() { this.reset = () => {}; }
  get size() { return 0; }
  set size(value) {}
  get() {}
  static async *[Symbol.asyncIterator]() {}
  @logged.once('x') ['quoted key']() {}
  #grow() {}
}
const Stack = class Pile { push() {} };
export default class { run() {} }
