// A string is a length and the address of its bytes, so a slice copies nothing.

const TEXT_CHUNK = 16 * 1024;

/** New bytes go into chunks of their own, so that the text that was made last can grow where it is. */
let textTop = 0;
let textEnd = 0;

@inline function newText(start: i32, length: i32): i32 {
  const text = allocate(8);
  store<i32>(text, length);
  store<i32>(text, start, 4);
  return text;
}

@inline function String_length(text: i32): i32 {
  return load<i32>(text);
}

@inline function startOf(text: i32): i32 {
  return load<i32>(text, 4);
}

function takeText(size: i32): i32 {
  if (size > textEnd - textTop) {
    const room = max(TEXT_CHUNK, 2 * size);
    textTop = allocateBytes(room + OVERRUN);
    textEnd = textTop + room;
  }
  textTop += size;
  return textTop - size;
}

function concat(left: i32, right: i32): i32 {
  const length = String_length(left);
  const added = String_length(right);
  if (length == 0) return right;
  let start = startOf(left);
  if (start + length == textTop && added <= textEnd - textTop) textTop += added;
  else copyOver((start = takeText(length + added)), startOf(left), length);
  copyOver(start + length, startOf(right), added);
  return newText(start, length + added);
}

@inline function isText(value: i32): bool {
  return value > 0 && load<i32>(value) >= 0;
}

@inline function hasText(value: i32): bool {
  return value > 0 && load<i32>(value) != 0;
}

@inline function textOrUndefined(text: i32): i32 {
  return text == U ? UNDEFINED_TEXT : text;
}

function haveSameBytes(a: i32, b: i32): bool {
  return agreement(startOf(a), startOf(b), String_length(a)) == String_length(a);
}

@inline function textEquals(a: i32, b: i32): bool {
  return a == b || (a > 0 && b > 0 && String_length(a) == String_length(b) && haveSameBytes(a, b));
}

function compareTexts(a: i32, b: i32): i32 {
  const shorter = min(String_length(a), String_length(b));
  const common = agreement(startOf(a), startOf(b), shorter);
  return common < shorter ? String_charCodeAt(a, common) - String_charCodeAt(b, common) : String_length(a) - String_length(b);
}

@inline function String_charCodeAt(text: i32, index: i32): i32 {
  return u32(index) < u32(String_length(text)) ? i32(load<u8>(startOf(text) + index)) : U;
}

function String_item(text: i32, index: i32): i32 {
  return u32(index) < u32(String_length(text)) ? newText(startOf(text) + index, 1) : U;
}

function String_fromCharCode(code: i32): i32 {
  if (u32(code) > 255) unreachable();
  return newText(startOf(ALL_BYTES) + code, 1);
}

function String_slice(text: i32, from: i32, to: i32): i32 {
  const length = String_length(text);
  from = resolve(from, length, 0);
  return newText(startOf(text) + from, max(resolve(to, length, length) - from, 0));
}

function String_indexOf(text: i32, needle: i32, from: i32): i32 {
  const start = startOf(text);
  const end = start + String_length(text);
  const size = String_length(needle);
  from = min(max(from, 0), end - start);
  if (size == 0) return from;
  const found = size == 1 ? findByte(start + from, end, load<u8>(startOf(needle))) : findBytes(start + from, end, startOf(needle), size);
  return found < end ? found - start : -1;
}

function String_lastIndexOf(text: i32, needle: i32, from: i32): i32 {
  let at = min(from == U ? i32.MAX_VALUE : max(from, 0), String_length(text) - String_length(needle));
  while (at >= 0 && !String_startsWith(text, needle, at)) at--;
  return max(at, -1);
}

function String_includes(text: i32, needle: i32, from: i32): i32 {
  return i32(String_indexOf(text, needle, from) >= 0);
}

function String_startsWith(text: i32, prefix: i32, from: i32): i32 {
  const size = String_length(prefix);
  from = min(max(from, 0), String_length(text));
  return i32(size <= String_length(text) - from && agreement(startOf(text) + from, startOf(prefix), size) == size);
}

function String_endsWith(text: i32, suffix: i32): i32 {
  return String_startsWith(text, suffix, String_length(text) - String_length(suffix));
}

function String_repeat(text: i32, count: i32): i32 {
  let result = EMPTY;
  while (count-- > 0) result = concat(result, text);
  return result;
}

/** The filler is one byte. */
function String_padStart(text: i32, length: i32, filler: i32): i32 {
  return concat(String_repeat(filler, length - String_length(text)), text);
}

function String_trimEnd(text: i32): i32 {
  let length = String_length(text);
  for (; length > 0; length--) {
    const byte = String_charCodeAt(text, length - 1);
    if (u32(byte - 9) > 4 && byte != 0x20 && byte != 0xa0) break;
  }
  return newText(startOf(text), length);
}

function String_toLowerCase(text: i32): i32 {
  const length = String_length(text);
  const start = takeText(length);
  for (let i = 0; i < length; i++) {
    const byte = String_charCodeAt(text, i);
    store<u8>(start + i, u32(byte - 0x41) < 26 || (u32(byte - 0xc0) < 31 && byte != 0xd7) ? byte + 0x20 : byte);
  }
  return newText(start, length);
}

/** Beyond ASCII, a capital need not be one byte. */
function String_toUpperCase(text: i32): i32 {
  const length = String_length(text);
  const start = takeText(length);
  for (let i = 0; i < length; i++) {
    const byte = String_charCodeAt(text, i);
    if (byte > 0x7f) unreachable();
    store<u8>(start + i, u32(byte - 0x61) < 26 ? byte - 0x20 : byte);
  }
  return newText(start, length);
}

function String_split_String(text: i32, separator: i32, most: i32): i32 {
  const parts = newArray(2);
  if (String_length(separator) == 0) unreachable();
  for (let from = 0; most == U || Array_length(parts) < most; ) {
    const found = String_indexOf(text, separator, from);
    append(parts, String_slice(text, from, found < 0 ? U : found));
    if (found < 0) break;
    from = found + String_length(separator);
  }
  return parts;
}

/** In another base than ten, the number is taken to have no sign, as after `>>> 0`. */
function Number_toString(value: i32, base: i32): i32 {
  if (value == U && base == U) return UNDEFINED_TEXT;
  const isNegative = value < 0 && base == U;
  const radix = u32(base == U ? 10 : base);
  const end = allocate(36) + 36;
  let start = end;
  let rest = u32(isNegative ? -value : value);
  do {
    const quotient = radix == 10 ? rest / 10 : rest / radix;
    const digit = rest - quotient * radix;
    store<u8>(--start, digit + (digit < 10 ? 0x30 : 0x57));
    rest = quotient;
  } while (rest);
  if (isNegative) store<u8>(--start, 0x2d);
  return newText(start, end - start);
}
