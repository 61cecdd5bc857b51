import { encodeUtf8 } from '../../tags/byte-string.js';
import { lastAtMost } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const CONDITIONAL = /^#[ \t]*(if|el|endif)\w*([ \t]+0[ \t]*(?:$|\/\*|--))?/gm;

/** Drops the tags behind `#if 0`, where libraries keep sketches of what they import. */
export function withoutDisabled(tags: readonly Tag[], text: string): readonly Tag[] {
  if (!/^#[ \t]*(?:el)?if[ \t]+0/m.test(text)) return tags;
  const offsets = [0];
  const isOff = [false];
  // For each open conditional, whether it or one around it is off.
  const open: boolean[] = [];
  for (const { 1: word, 2: zero, index } of encodeUtf8(text).matchAll(CONDITIONAL)) {
    if (word !== 'if') open.pop();
    if (word !== 'endif') open.push(zero !== undefined || open.at(-1) === true);
    offsets.push(index);
    isOff.push(open.at(-1) === true);
  }
  return tags.filter((tag) => !isOff[lastAtMost(offsets, tag.offset)]);
}
