// A regular expression is the complement of its matcher's number, its `lastIndex`, and whether it is global or sticky.

const GLOBAL = 1;
/** The start and the end of each group of the last match, as addresses. An unset group ends at 0. */
const BOUNDS = 512;

let subjectStart = 0;
let subjectEnd = 0;

@inline function getBound(index: i32): i32 {
  return peek<i32>(BOUNDS, index);
}

@inline function setBound(index: i32, at: i32): void {
  poke<i32>(BOUNDS, index, at);
}

@inline function isLineBreak(at: i32): bool {
  return load<u8>(at) == 10 || load<u8>(at) == 13;
}

function beginsLine(at: i32): bool {
  return at == subjectStart || isLineBreak(at - 1);
}

function endsLine(at: i32): bool {
  return at == subjectEnd || isLineBreak(at);
}

/** Matches a back-reference, and returns its end or else 0. */
function repeatGroup(bound: i32, at: i32): i32 {
  const size = getBound(bound + 1) ? getBound(bound + 1) - getBound(bound) : 0;
  return size <= subjectEnd - at && agreement(at, getBound(bound), size) == size ? at + size : 0;
}

/** Returns how many groups the match has, with itself; 0 if there is none. */
function matchFrom(regex: i32, text: i32, index: i32): i32 {
  if (index > String_length(text)) return 0;
  subjectStart = startOf(text);
  subjectEnd = subjectStart + String_length(text);
  return findMatch(~load<i32>(regex), subjectStart + max(index, 0));
}

function matchNext(regex: i32, text: i32): i32 {
  if (!load<i32>(regex, 8)) return matchFrom(regex, text, 0);
  const groups = matchFrom(regex, text, RegExp_lastIndex(regex));
  RegExp_set_lastIndex(regex, groups ? getBound(1) - subjectStart : 0);
  return groups;
}

/** The groups of the last match. Its index stands before the array. */
function matchOf(groups: i32): i32 {
  store<i32>(allocate(4), getBound(0) - subjectStart);
  const match = newArray(groups + 1);
  for (let i = 0; i < 2 * groups; i += 2) append(match, getBound(i + 1) ? newText(getBound(i), getBound(i + 1) - getBound(i)) : U);
  return match;
}

function Array_index(match: i32): i32 {
  return load<i32>(match - 4);
}

@inline function RegExp_lastIndex(regex: i32): i32 {
  return load<i32>(regex, 4);
}

@inline function RegExp_set_lastIndex(regex: i32, index: i32): i32 {
  return put(regex, 4, index);
}

function RegExp_test(regex: i32, text: i32): i32 {
  return i32(matchNext(regex, text) != 0);
}

function RegExp_exec(regex: i32, text: i32): i32 {
  const groups = matchNext(regex, text);
  return groups ? matchOf(groups) : U;
}

function String_search_RegExp(text: i32, regex: i32): i32 {
  return matchFrom(regex, text, 0) ? getBound(0) - subjectStart : -1;
}

/** Where to look for the match after the last. */
@inline function nextIndex(): i32 {
  return max(getBound(1), getBound(0) + 1) - subjectStart;
}

function String_matchAll_RegExp(text: i32, regex: i32): i32 {
  const all = newArray(0);
  for (let groups = matchFrom(regex, text, 0); groups; groups = matchFrom(regex, text, nextIndex())) append(all, matchOf(groups));
  return all;
}

/** Fills in `$&`, `$1` to `$9` and `$$`. */
function expand(template: i32, groups: i32): i32 {
  let result = EMPTY;
  let copied = 0;
  for (let i = 0; i + 1 < String_length(template); i++) {
    if (String_charCodeAt(template, i) != 0x24) continue;
    const next = String_charCodeAt(template, i + 1);
    const group = next == 0x26 ? 0 : next > 0x30 ? next - 0x30 : groups;
    if (group >= groups && next != 0x24) continue;
    result = concat(result, String_slice(template, copied, next == 0x24 ? i + 1 : i));
    if (group < groups && getBound(2 * group + 1))
      result = concat(result, newText(getBound(2 * group), getBound(2 * group + 1) - getBound(2 * group)));
    copied = ++i + 1;
  }
  return copied ? concat(result, String_slice(template, copied, U)) : template;
}

function applyToMatch(callback: i32, match: i32): i32 {
  append(match, Array_index(match));
  return invoke(callback, Array_item(match, 0), Array_item(match, 1), Array_item(match, 2), Array_item(match, 3), Array_item(match, 4));
}

function replaceMatches(text: i32, regex: i32, replacement: i32): i32 {
  let result = EMPTY;
  let copied = 0;
  for (let groups = matchFrom(regex, text, 0); groups; ) {
    const next = nextIndex();
    result = concat(result, String_slice(text, copied, getBound(0) - subjectStart));
    copied = getBound(1) - subjectStart;
    result = concat(result, isText(replacement) ? expand(replacement, groups) : applyToMatch(replacement, matchOf(groups)));
    groups = load<i32>(regex, 8) & GLOBAL ? matchFrom(regex, text, next) : 0;
  }
  return concat(result, String_slice(text, copied, U));
}

function String_replace_RegExp(text: i32, regex: i32, replacement: i32): i32 {
  return replaceMatches(text, regex, replacement);
}
