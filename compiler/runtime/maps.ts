// A map or a set is its size, an array of keys and values in turn, a hash table, that table's size, and how many of
// the array's items the table has taken in. A constant comes with an empty table, which is filled on first use.

const REMOVED = U + 1;
/** Up to this many items are searched without the table. */
const FEW_ITEMS = 12;

/** Chosen by the host, so that no input can be made to collide. */
let hashSeed = 0;

export function seed(value: i32): void {
  hashSeed = value;
}

@inline function isKey(a: i32, b: i32, byText: i32): bool {
  return byText ? textEquals(a, b) : a == b;
}

@inline function mix(hash: i32, word: i32): i32 {
  const product = u64(u32(hash ^ word)) * 0x9e3779b1;
  return i32(product) ^ i32(product >> 32);
}

function hashOf(key: i32, byText: i32): i32 {
  if (!byText || key <= 0) return mix(hashSeed, key);
  let hash = hashSeed + String_length(key);
  let at = startOf(key);
  let left = String_length(key);
  for (; left >= 4; left -= 4, at += 4) hash = mix(hash, load<i32>(at));
  return mix(hash, load<i32>(at) & ((1 << (8 * left)) - 1));
}

@inline function pairsOf(map: i32): i32 {
  return load<i32>(map, 4);
}

function updateTable(map: i32, byText: i32): void {
  const count = Array_length(pairsOf(map));
  if (count > load<i32>(map, 12)) {
    store<i32>(map, newZeroed(put(map, 12, 2 << (32 - clz(count))), 2), 8);
    store<i32>(map, 0, 16);
  }
  const table = load<i32>(map, 8);
  const mask = load<i32>(map, 12) - 1;
  for (let index = load<i32>(map, 16); index < count; index += 2) {
    const key = Array_item(pairsOf(map), index);
    if (key == REMOVED) continue;
    let slot = hashOf(key, byText);
    while (peek<i32>(table, slot & mask)) slot++;
    poke<i32>(table, slot & mask, index + 1);
  }
  store<i32>(map, count, 16);
}

/** The index of the key's value among the pairs, or 0. */
function placeOf(map: i32, key: i32, byText: i32): i32 {
  const pairs = itemsOf(pairsOf(map));
  const count = Array_length(pairsOf(map));
  if (count <= FEW_ITEMS) {
    for (let index = 0; index < count; index += 2) if (isKey(peek<i32>(pairs, index), key, byText)) return index + 1;
    return 0;
  }
  if (load<i32>(map, 16) < count) updateTable(map, byText);
  let slot = hashOf(key, byText);
  while (true) {
    const place = peek<i32>(load<i32>(map, 8), slot++ & (load<i32>(map, 12) - 1));
    if (place == 0 || isKey(peek<i32>(pairs, place - 1), key, byText)) return place;
  }
}

function new_Map(): i32 {
  const map = allocate(20);
  v128.store(map, i32x4(0, 0, 0, 0));
  store<i32>(map, 0, 16);
  put(map, 4, newArray(4));
  return map;
}

function new_Map_Array(entries: i32, byText: i32): i32 {
  const map = new_Map();
  for (let i = 0; i < Array_length(entries); i++)
    Map_set(map, Array_item(Array_item(entries, i), 0), Array_item(Array_item(entries, i), 1), byText);
  return map;
}

function Map_size(map: i32): i32 {
  return load<i32>(map);
}

function Map_get(map: i32, key: i32, byText: i32): i32 {
  const place = placeOf(map, key, byText);
  return place ? Array_item(pairsOf(map), place) : U;
}

function Map_has(map: i32, key: i32, byText: i32): i32 {
  return i32(placeOf(map, key, byText) != 0);
}

function Map_set(map: i32, key: i32, value: i32, byText: i32): i32 {
  const place = placeOf(map, key, byText);
  if (place) Array_setItem(pairsOf(map), place, value);
  else {
    append(append(pairsOf(map), key), value);
    put(map, 0, Map_size(map) + 1);
  }
  return map;
}

function Map_delete(map: i32, key: i32, byText: i32): i32 {
  const place = placeOf(map, key, byText);
  if (!place) return 0;
  Array_setItem(pairsOf(map), place - 1, REMOVED);
  put(map, 0, Map_size(map) - 1);
  return 1;
}

function Map_clear(map: i32): i32 {
  store<i32>(pairsOf(map), 0);
  store<i32>(map, 0);
  store<i64>(map, 0, 12);
  return U;
}

function listOf(map: i32, withValues: bool): i32 {
  const pairs = pairsOf(map);
  const list = newArray(Map_size(map));
  for (let i = 0; i < Array_length(pairs); i += 2) {
    const key = Array_item(pairs, i);
    if (key != REMOVED) append(list, withValues ? append(append(newArray(2), key), Array_item(pairs, i + 1)) : key);
  }
  return list;
}

/** A loop goes over a copy, so it does not see what it adds. */
function Map_items(map: i32): i32 {
  return listOf(map, true);
}

function new_Set(): i32 {
  return new_Map();
}

function new_Set_Array(keys: i32, byText: i32): i32 {
  const set = new_Map();
  for (let i = 0; i < Array_length(keys); i++) Set_add(set, Array_item(keys, i), byText);
  return set;
}

function Set_size(set: i32): i32 {
  return Map_size(set);
}

function Set_has(set: i32, key: i32, byText: i32): i32 {
  return Map_has(set, key, byText);
}

function Set_add(set: i32, key: i32, byText: i32): i32 {
  return Map_set(set, key, key, byText);
}

function Set_delete(set: i32, key: i32, byText: i32): i32 {
  return Map_delete(set, key, byText);
}

function Set_items(set: i32): i32 {
  return listOf(set, false);
}

// Nothing outlives a task, so a weak map, which is a cache, keeps nothing.

function WeakMap_get(map: i32, key: i32): i32 {
  return U;
}

function WeakMap_set(map: i32, key: i32, value: i32): i32 {
  return map;
}
