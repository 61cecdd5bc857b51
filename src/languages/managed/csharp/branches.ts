import { Byte, byteSet, SPACE } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { lineEnd, skipBlanks } from '../../../scan/skip.js';
import type { Source } from '../../../tags/source.js';
import { skipCommentOrLiteral } from './literals.js';

const ENDS_DECLARATION = byteSet(';,}');
const ELSE = /#[ \t]*el(?:se|if)/;

interface Conditional {
  readonly start: number;
  readonly depth: number;
  /** The state at the first `#else` or `#elif` that cannot be followed. */
  cut: { readonly at: number; readonly depth: number; readonly last: number } | undefined;
}

/**
 * Every branch of an `#if` is scanned as long as the branches hold whole declarations. Behind one that leaves a
 * declaration or a bracket open, the others would repeat what it began. Maps the start of those to their `#endif`.
 */
export function rivalBranches(source: Source): Map<number, number> | undefined {
  if (!ELSE.test(source.text)) return undefined;
  const { bytes } = source;
  const rivals = new Map<number, number>();
  const open: Conditional[] = [];
  let depth = 0;
  /** The offset of the last byte of code. */
  let last = -1;
  for (let pos = 0; pos < source.length; ) {
    const byte = bytes[pos];
    if (byte === Byte.Hash) {
      const directive = skipBlanks(bytes, pos + 1);
      const current = open.at(-1);
      if (spells(bytes, directive, 'if')) open.push({ start: pos, depth, cut: undefined });
      else if (current && spells(bytes, directive, 'el')) {
        const whole = last < current.start || (depth === current.depth && ENDS_DECLARATION[bytes[last]] === 1);
        if (!whole) current.cut ??= { at: pos, depth, last };
      } else if (spells(bytes, directive, 'endif') && open.pop() && current?.cut) {
        rivals.set(current.cut.at, pos);
        depth = current.cut.depth;
        last = current.cut.last;
      }
      pos = lineEnd(source, pos);
    } else if (byte === Byte.Slash || byte === Byte.DoubleQuote || byte === Byte.Quote) {
      if (byte !== Byte.Slash) last = pos;
      pos = skipCommentOrLiteral(source, pos);
    } else {
      if (byte === Byte.OpenBrace || byte === Byte.OpenParen) depth++;
      else if (byte === Byte.CloseBrace || byte === Byte.CloseParen) depth--;
      if (SPACE[byte] === 0) last = pos;
      pos++;
    }
  }
  return rivals;
}
