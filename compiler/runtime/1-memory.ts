// The runtime is AssemblyScript, and its files are joined with the compiled program into one.
//
// Every value is an i32: a number, a boolean, `U` for undefined, or an address. src/engine/compiled/value-writer.ts
// describes what lies at an address. Memory is taken from the top of a heap, which the host winds back after each task.

/** As an address it is beyond any memory, so using it traps where JavaScript would throw. */
const U: i32 = i32.MIN_VALUE;

/** Searches and copies go this far beyond their ranges. */
const OVERRUN = 64;
const PAGE_BITS = 16;
const LEAST_GROWTH = 4 << 20;

let top: i32 = (i32(__heap_base) + OVERRUN) & ~15;
/** An allocation that ends here needs a closer look. */
let fence = 0;
let limit = i32.MAX_VALUE;

function makeRoom(start: i32, size: i32): void {
  if (size < 0 || size > limit - start) unreachable();
  const lacking = top + OVERRUN - (memory.size() << PAGE_BITS);
  if (lacking > 0 && memory.grow((lacking + max(LEAST_GROWTH, start >> 1)) >> PAGE_BITS) < 0) unreachable();
  fence = min(limit, (memory.size() << PAGE_BITS) - OVERRUN);
}

/** The size must be a multiple of 4. */
@inline function allocate(size: i32): i32 {
  const start = top;
  top = start + size;
  if (u32(top) > u32(fence)) makeRoom(start, size);
  return start;
}

export function allocateBytes(size: i32): i32 {
  if (u32(size) >= 1 << 30) unreachable();
  return allocate((size + 3) & ~3);
}

export function heapTop(): i32 {
  return top;
}

/** Frees all from `mark` on. Taking more than `budget` bytes from there is a trap. */
export function rewind(mark: i32, budget: i32): void {
  top = mark;
  limit = mark + budget;
  fence = textTop = textEnd = 0;
}

@inline function put(record: i32, offset: i32, value: i32): i32 {
  store<i32>(record + offset, value);
  return value;
}

@inline function newRecord(mark: i32, fields: i32): i32 {
  const record = allocate(4 + 4 * fields);
  store<i32>(record, mark);
  return record;
}

@inline function same(a: i32, b: i32): bool {
  return a == b;
}

@inline function isPresent(value: i32): bool {
  return value > 0;
}

@inline function isNonZero(value: i32): bool {
  return value << 1 != 0;
}

@inline function isLess(a: i32, b: i32): bool {
  return a < b && a != U;
}

@inline function isAtMost(a: i32, b: i32): bool {
  return a <= b && a != U;
}

@inline function isGreater(a: i32, b: i32): bool {
  return isLess(b, a);
}

@inline function isAtLeast(a: i32, b: i32): bool {
  return isAtMost(b, a);
}

@inline function Math_min(a: i32, b: i32): i32 {
  return min(a, b);
}

@inline function Math_max(a: i32, b: i32): i32 {
  return max(a, b);
}

@inline function Math_imul(a: i32, b: i32): i32 {
  return a * b;
}

@inline function Math_clz32(value: i32): i32 {
  return clz(value);
}

@inline function Number_Boolean(value: i32): i32 {
  return i32(value > 0);
}

/** The index that an argument of `slice` stands for. */
@inline function resolve(index: i32, length: i32, otherwise: i32): i32 {
  if (index == U) return otherwise;
  return index < 0 ? max(index + length, 0) : min(index, length);
}
