// Searching, skipping, counting and copying, 16 bytes at a time. Those named `primitive_` stand in for the functions
// of src/tags/primitives.ts.

@inline function matches(at: i32, byte: v128): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(at), byte));
}

/** A bit for each of 16 bytes that is in a set. Behind the set stand its members' high halves, by their low halves. */
@inline function members(at: i32, set: i32): i32 {
  const bytes = v128.load(at);
  const index = v128.and(bytes, i8x16.splat(-0x71));
  const ascii = i8x16.swizzle(v128.load(set, 256), index);
  const others = i8x16.swizzle(v128.load(set, 272), v128.xor(index, i8x16.splat(-0x80)));
  const highHalves = v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(15));
  const bits = i8x16.swizzle(i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128), highHalves);
  return i8x16.bitmask(i8x16.eq(v128.and(v128.or(ascii, others), bits), bits));
}

/** The address of the first such byte before `end`, or else `end`. */
@inline function findByte(at: i32, end: i32, byte: i32): i32 {
  const wanted = i8x16.splat(i8(byte));
  for (; at < end; at += 16) {
    const found = matches(at, wanted);
    if (found) return min(at + ctz(found), end);
  }
  return end;
}

/** The same for a text of two or more bytes, which must end by `end`. */
function findBytes(at: i32, end: i32, needle: i32, size: i32): i32 {
  const first = v128.load8_splat(needle);
  const last = v128.load8_splat(needle + size - 1);
  for (; at + size <= end; at += 16) {
    for (let found = matches(at, first) & matches(at + size - 1, last); found; found &= found - 1) {
      const start = at + ctz(found);
      if (start + size <= end && agreement(start, needle, size) == size) return start;
    }
  }
  return end;
}

/** How many bytes two places have in common, up to `size`. */
@inline function agreement(a: i32, b: i32, size: i32): i32 {
  for (let done = 0; done < size; done += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(a + done), v128.load(b + done)));
    if (differing) return min(done + ctz(differing), size);
  }
  return size;
}

/** Writes up to 15 bytes too many. For pieces as short as a line, that beats the call that `memory.copy` makes. */
@inline function copyOver(to: i32, from: i32, size: i32): void {
  let done = 0;
  do v128.store(to + done, v128.load(from + done));
  while ((done += 16) < size);
}

@inline function checkRange(bytes: i32, start: i32, end: i32): void {
  if (u32(start) > u32(end) || u32(end) > u32(lengthOf(bytes))) unreachable();
}

@inline function primitive_skipWhile(bytes: i32, pos: i32, set: i32): i32 {
  if (u32(pos) >= u32(lengthOf(bytes))) return pos;
  while (true) {
    const others = ~members(bytes + pos, set) & 0xffff;
    if (others) return pos + ctz(others);
    pos += 16;
  }
}

@inline function primitive_skipUntil(bytes: i32, pos: i32, stops: i32): i32 {
  if (u32(pos) >= u32(lengthOf(bytes))) return pos;
  while (true) {
    const found = members(bytes + pos, stops);
    if (found) return pos + ctz(found);
    pos += 16;
  }
}

@inline function findMember(at: i32, end: i32, set: i32): i32 {
  for (; at < end; at += 16) {
    const found = members(at, set);
    if (found) return min(at + ctz(found), end);
  }
  return end;
}

function primitive_findAny(bytes: i32, pos: i32, end: i32, set: i32): i32 {
  return pos >= end ? pos : findMember(bytes + pos, bytes + end, set) - bytes;
}

function primitive_lastNewline(bytes: i32, floor: i32, pos: i32): i32 {
  for (; pos > floor; pos -= 16) {
    const found = matches(bytes + pos - 16, i8x16.splat(10));
    if (found) return max(pos + 15 - clz(found), floor - 1);
  }
  return floor - 1;
}

function primitive_findByte(bytes: i32, pos: i32, end: i32, byte: i32): i32 {
  return findByte(bytes + pos, bytes + end, byte) - bytes;
}

@inline function primitive_findNewline(text: i32, pos: i32): i32 {
  return findByte(startOf(text) + max(pos, 0), startOf(text) + String_length(text), 10) - startOf(text);
}

@inline function primitive_findInLiteral(bytes: i32, pos: i32, first: i32, second: i32): i32 {
  if (u32(pos) >= u32(lengthOf(bytes))) return pos;
  while (true) {
    const block = v128.load(bytes + pos);
    const given = v128.or(i8x16.eq(block, i8x16.splat(i8(first))), i8x16.eq(block, i8x16.splat(i8(second))));
    const found = i8x16.bitmask(v128.or(given, v128.or(i8x16.eq(block, i8x16.splat(0x5c)), i8x16.eq(block, i8x16.splat(0)))));
    if (found) return pos + ctz(found);
    pos += 16;
  }
}

@inline function primitive_spells(bytes: i32, pos: i32, text: i32): i32 {
  const size = String_length(text);
  return i32(pos >= 0 && size <= lengthOf(bytes) - pos && agreement(bytes + pos, startOf(text), size) == size);
}

/** Takes room for the most that there can be, and gives back the rest. */
function primitive_lineStarts(text: i32): i32 {
  const bytes = startOf(text);
  const end = String_length(text);
  const starts = newTyped(end + 3, 2);
  const newline = i8x16.splat(10);
  let at = starts + 4;
  store<i32>(starts, 0);
  for (let pos = 0; pos < end; pos += 64) {
    const low = matches(bytes + pos, newline) | (matches(bytes + pos + 16, newline) << 16);
    const high = matches(bytes + pos + 32, newline) | (matches(bytes + pos + 48, newline) << 16);
    let found = u64(u32(low)) | (u64(high) << 32);
    if (end - pos < 64) found &= (u64(1) << (end - pos)) - 1;
    // Two are stored whether they are there or not, which saves most blocks a branch that cannot be predicted.
    const next = at + 4 * i32(popcnt(found));
    do {
      store<i32>(at, pos + 1 + i32(ctz(found)));
      store<i32>(at, pos + 1 + i32(ctz((found &= found - 1))), 4);
      at += 8;
    } while ((found &= found - 1));
    at = next;
  }
  store<i32>(starts - 4, (at - starts) >> 2);
  top = at;
  return starts;
}

@inline function primitive_commonLength(a: i32, aStart: i32, b: i32, bStart: i32, most: i32): i32 {
  return max(agreement(a + aStart, b + bStart, most), 0);
}

@inline function primitive_wordAt(bytes: i32, pos: i32): i32 {
  const word = load<i32>(bytes + pos);
  return rotl(word & 0x00ff00ff, 24) | rotl(word & ~0x00ff00ff, 8);
}

@inline function primitive_copyBytes(source: i32, start: i32, end: i32, target: i32, at: i32): i32 {
  checkRange(target, at, at + end - start + 16);
  copyOver(target + at, source + start, end - start);
  return U;
}

@inline function primitive_copyText(text: i32, target: i32, at: i32): i32 {
  return primitive_copyBytes(startOf(text), 0, String_length(text), target, at);
}

@inline function primitive_holdsAny(text: i32, set: i32): i32 {
  const end = startOf(text) + String_length(text);
  return i32(findMember(startOf(text), end, set) < end);
}

function primitive_textOf(bytes: i32, length: i32): i32 {
  return newText(bytes, length);
}
