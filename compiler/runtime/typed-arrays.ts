// A typed array is the address of its items, and its length stands before them.

@inline function lengthOf(array: i32): i32 {
  return load<i32>(array - 4);
}

function newTyped(length: i32, shift: i32): i32 {
  if (u32(length) >= u32(1 << 30) >> shift) unreachable();
  const array = allocateBytes(4 + (length << shift)) + 4;
  store<i32>(array - 4, length);
  return array;
}

function newZeroed(length: i32, shift: i32): i32 {
  const array = newTyped(length, shift);
  memory.fill(array, 0, length << shift);
  return array;
}

@inline function peek<T>(array: i32, index: i32): i32 {
  return i32(load<T>(array + (index << i32(alignof<T>()))));
}

@inline function poke<T>(array: i32, index: i32, value: i32): i32 {
  store<T>(array + (index << i32(alignof<T>())), value);
  return value;
}

@inline function tableItem<T>(array: i32, index: i32, length: i32): i32 {
  return u32(index) < u32(length) ? peek<T>(array, index) : U;
}

@inline function item<T>(array: i32, index: i32): i32 {
  return tableItem<T>(array, index, lengthOf(array));
}

@inline function setItem<T>(array: i32, index: i32, value: i32): i32 {
  return u32(index) < u32(lengthOf(array)) ? poke<T>(array, index, value) : value;
}

@inline function Uint8Array_length(array: i32): i32 {
  return lengthOf(array);
}

@inline function Int32Array_length(array: i32): i32 {
  return lengthOf(array);
}

function new_Int32Array_Number(length: i32): i32 {
  return newZeroed(length, 2);
}

function Buffer_alloc(length: i32): i32 {
  return newZeroed(length, 0);
}

function Buffer_allocUnsafeSlow(length: i32): i32 {
  return newTyped(length, 0);
}

/** The encoding is always Latin-1. */
function Buffer_from_String(text: i32, encoding: i32): i32 {
  const bytes = newTyped(String_length(text), 0);
  memory.copy(bytes, startOf(text), String_length(text));
  return bytes;
}

function Uint8Array_toString_String(bytes: i32, encoding: i32, start: i32, end: i32): i32 {
  checkRange(bytes, start, end);
  const copy = takeText(end - start);
  copyOver(copy, bytes + start, end - start);
  return newText(copy, end - start);
}

function Uint8Array_fill(bytes: i32, value: i32, start: i32, end: i32): i32 {
  checkRange(bytes, start, end);
  memory.fill(bytes + start, u8(value), end - start);
  return bytes;
}

function Uint8Array_copy(source: i32, target: i32, at: i32, start: i32, end: i32): i32 {
  if (start >= end) return 0;
  checkRange(source, start, end);
  checkRange(target, at, at + end - start);
  memory.copy(target + at, source + start, end - start);
  return end - start;
}
