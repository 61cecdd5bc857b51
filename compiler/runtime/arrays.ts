// An array is a length, the address of its items, and their capacity.

@inline function newArray(capacity: i32): i32 {
  const array = allocate(12 + 4 * capacity);
  store<i32>(array, 0);
  store<i32>(array, array + 12, 4);
  store<i32>(array, capacity, 8);
  return array;
}

@inline function Array_length(array: i32): i32 {
  return load<i32>(array);
}

@inline function itemsOf(array: i32): i32 {
  return load<i32>(array, 4);
}

@inline function Array_item(array: i32, index: i32): i32 {
  return u32(index) < u32(Array_length(array)) ? peek<i32>(itemsOf(array), index) : U;
}

function Array_set_length(array: i32, length: i32): i32 {
  const old = Array_length(array);
  if (u32(length) > u32(load<i32>(array, 8))) {
    if (u32(length) >= 1 << 26) unreachable();
    const capacity = max(2 * length, 8);
    const items = allocateBytes(4 * capacity);
    for (let i = 0; i < old; i++) poke<i32>(items, i, peek<i32>(itemsOf(array), i));
    store<i32>(array, items, 4);
    store<i32>(array, capacity, 8);
  }
  for (let i = old; i < length; i++) poke<i32>(itemsOf(array), i, U);
  return put(array, 0, length);
}

@inline function Array_setItem(array: i32, index: i32, value: i32): i32 {
  if (u32(index) >= u32(Array_length(array))) Array_set_length(array, index < 0 ? -1 : index + 1);
  return poke<i32>(itemsOf(array), index, value);
}

function append(array: i32, value: i32): i32 {
  const length = Array_length(array);
  if (length < load<i32>(array, 8)) store<i32>(array, length + 1);
  else Array_set_length(array, length + 1);
  poke<i32>(itemsOf(array), length, value);
  return array;
}

function appendAll(array: i32, others: i32): i32 {
  for (let i = 0, count = Array_length(others); i < count; i++) append(array, Array_item(others, i));
  return array;
}

function Array_pop(array: i32): i32 {
  const last = Array_at(array, -1);
  store<i32>(array, max(Array_length(array) - 1, 0));
  return last;
}

function Array_at(array: i32, index: i32): i32 {
  return Array_item(array, index < 0 ? index + Array_length(array) : index);
}

function Array_slice(array: i32, from: i32, to: i32): i32 {
  const length = Array_length(array);
  const slice = newArray(0);
  for (let i = resolve(from, length, 0), end = resolve(to, length, length); i < end; i++) append(slice, Array_item(array, i));
  return slice;
}

function Array_reverse(array: i32): i32 {
  for (let low = 0, high = Array_length(array) - 1; low < high; low++, high--) {
    const first = Array_item(array, low);
    Array_setItem(array, low, Array_item(array, high));
    Array_setItem(array, high, first);
  }
  return array;
}

function Array_toReversed(array: i32): i32 {
  return Array_reverse(Array_slice(array, U, U));
}

function Array_indexOf(array: i32, value: i32, byText: i32): i32 {
  for (let i = 0; i < Array_length(array); i++) if (isKey(Array_item(array, i), value, byText)) return i;
  return -1;
}

function Array_includes(array: i32, value: i32, byText: i32): i32 {
  return i32(Array_indexOf(array, value, byText) >= 0);
}

function Array_join(array: i32, separator: i32, byText: i32): i32 {
  let text = EMPTY;
  for (let i = 0; i < Array_length(array); i++) {
    const part = Array_item(array, i);
    if (i > 0) text = concat(text, separator == U ? COMMA : separator);
    if (part != U) text = concat(text, byText ? part : Number_toString(part, U));
  }
  return text;
}

function applyAt(array: i32, index: i32, callback: i32): i32 {
  return invoke(callback, Array_item(array, index), index, array, U, U);
}

function Array_forEach(array: i32, callback: i32): i32 {
  for (let i = 0; i < Array_length(array); i++) applyAt(array, i, callback);
  return U;
}

function Array_map(array: i32, callback: i32): i32 {
  const results = newArray(Array_length(array));
  for (let i = 0; i < Array_length(array); i++) append(results, applyAt(array, i, callback));
  return results;
}

// The compiler sees to it that a predicate gives a boolean.

function Array_filter(array: i32, predicate: i32): i32 {
  const kept = newArray(0);
  for (let i = 0; i < Array_length(array); i++) if (applyAt(array, i, predicate) > 0) append(kept, Array_item(array, i));
  return kept;
}

function Array_findIndex(array: i32, predicate: i32): i32 {
  for (let i = 0; i < Array_length(array); i++) if (applyAt(array, i, predicate) > 0) return i;
  return -1;
}

function Array_find(array: i32, predicate: i32): i32 {
  return Array_item(array, Array_findIndex(array, predicate));
}

function Array_some(array: i32, predicate: i32): i32 {
  return i32(Array_findIndex(array, predicate) >= 0);
}

function mergeSort(items: i32, spare: i32, count: i32, compare: i32): void {
  if (count < 2) return;
  const half = count >> 1;
  mergeSort(items, spare, half, compare);
  mergeSort(items + 4 * half, spare, count - half, compare);
  for (let i = 0; i < half; i++) poke<i32>(spare, i, peek<i32>(items, i));
  for (let left = 0, right = half, next = 0; left < half; next++) {
    const takesLeft = right == count || invoke(compare, peek<i32>(spare, left), peek<i32>(items, right), U, U, U) <= 0;
    poke<i32>(items, next, takesLeft ? peek<i32>(spare, left++) : peek<i32>(items, right++));
  }
}

function Array_sort_Function(array: i32, compare: i32): i32 {
  mergeSort(itemsOf(array), allocateBytes(2 * Array_length(array)), Array_length(array), compare);
  return array;
}
