import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { spells } from '../../scan/keywords.js';
import { lineEnd, skipBlanks, skipWhile, skipWord } from '../../scan/skip.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  langdef: { letter: 'l', description: 'language definitions' },
  kind: { letter: 'k', description: 'kind definitions' },
} satisfies Kinds;

const LANGUAGE_NAME = byteSet('#+-', WORD);
const LANGDEF = '--langdef=';
/** The options that can define a kind, up to their value. */
const KIND_OPTION = /--(kinddef|regex|mline-regex|_mtable-regex)-([^=\s]+)=/y;

/** The offset behind the next separator that no backslash escapes, or else `end`. */
function skipPart(bytes: Uint8Array, pos: number, end: number, separator: number): number {
  for (; pos < end; pos++) {
    if (bytes[pos] === separator) return pos + 1;
    if (bytes[pos] === Byte.Backslash) pos++;
  }
  return end;
}

/** Where the kind stands in `/pattern/name/kind/flags`, or `end` if the rule has none. */
function kindOfRule(bytes: Uint8Array, start: number, end: number): number {
  const separator = bytes[start];
  const kind = skipPart(bytes, skipPart(bytes, start + 1, end, separator), end, separator);
  return skipPart(bytes, kind, end + 1, separator) <= end ? kind : end;
}

function scan(source: Source, tags: TagSink<keyof typeof KINDS>): void {
  const { bytes, text } = source;
  const languages = new Map<ByteString, Tag>();
  let latest: Tag | undefined;
  for (let pos = 0, end = 0; pos < source.length; pos = end + 1) {
    end = lineEnd(source, pos);
    pos = skipBlanks(bytes, pos);
    if (spells(bytes, pos, LANGDEF)) {
      const start = pos + LANGDEF.length;
      const nameEnd = skipWhile(bytes, start, LANGUAGE_NAME);
      if (nameEnd === start) continue;
      if (latest) latest.end = start;
      latest = tags.add('langdef', start, nameEnd);
      latest.end = source.length - 1;
      languages.set(latest.name.toLowerCase(), latest);
      continue;
    }
    KIND_OPTION.lastIndex = pos;
    const match = KIND_OPTION.exec(text);
    if (!match) continue;
    const [head, option, language] = match;
    let letter = pos + head.length;
    if (option === '_mtable-regex') letter = skipWord(bytes, letter);
    if (option !== 'kinddef') letter = kindOfRule(bytes, letter, end);
    if (letter >= end || bytes[letter + 1] !== Byte.Comma) continue;
    const nameEnd = skipWord(bytes, letter + 2);
    if (nameEnd > letter + 2) tags.add('kind', letter + 2, nameEnd, languages.get(language.toLowerCase()));
  }
}

export const ctagsOptions: Language = { name: 'Ctags', extensions: ['ctags'], kinds: KINDS, scan };
