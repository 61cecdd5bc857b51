import { Byte } from '../../../scan/bytes.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { skipBlanks } from '../../../scan/skip.js';
import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { skipName } from './characters.js';
import { GrammarFile, grammarText } from './grammar-file.js';
import { KINDS } from './kinds.js';

export const ALEX_KINDS = {
  ...KINDS,
  set: { letter: 'S', description: 'character set macros' },
  regex: { letter: 'R', description: 'regular expression macros' },
} as const satisfies Kinds;

type AlexKind = keyof typeof ALEX_KINDS;

/** The `:-` that begins the rules, or what else only Alex has. Linker scripts and rpcgen's files end in `.x` too. */
const MARK = /^[ \t]*(?:(?:\w+[ \t]*)?:-(?![()D|P/])|%wrapper\b|module[ \t]+[A-Z])/m;

export function scanAlex(original: Source, tags: TagSink<AlexKind>): void {
  const source = grammarText(original);
  if (!MARK.test(source.text)) return;
  const { bytes } = source;
  const file = new GrammarFile(source);
  let afterStartCodes = false;
  for (let pos = file.skipTrivia(0); pos < source.length; pos = file.skipTrivia(pos)) {
    const byte = bytes[pos];
    // A brace behind `<0,comment>` groups rules.
    if (byte === Byte.OpenBrace && !afterStartCodes) pos = file.skipBlock(pos);
    else if (byte === Byte.Backslash) pos += bytes[pos + 1] === Byte.End ? 1 : 2;
    else if (byte === Byte.DoubleQuote) pos = skipLiteral(source, pos);
    else if (byte === Byte.Less) pos = skipStartCodes(source, pos);
    else if (!file.inRules && (byte === Byte.Dollar || byte === Byte.At)) pos = macro(source, tags, pos);
    else {
      file.inRules ||= byte === Byte.Colon && bytes[pos + 1] === Byte.Minus;
      pos++;
    }
    afterStartCodes = byte === Byte.Less && bytes[pos - 1] === Byte.Greater;
  }
  file.scanHaskell(tags);
}

const LITERAL = /"[^"\n]*"?/y;
const START_CODES = /<(?:[\w', \t\n]*>)?/y;

function skipMatch(pattern: RegExp, source: Source, pos: number): number {
  pattern.lastIndex = pos;
  pattern.test(source.text);
  return pattern.lastIndex;
}

const skipLiteral = (source: Source, pos: number): number => skipMatch(LITERAL, source, pos);
const skipStartCodes = (source: Source, pos: number): number => skipMatch(START_CODES, source, pos);

/** Tags `$name =` and `@name =`. The name leaves out the sigil, as editors do with the word under the cursor. */
function macro(source: Source, tags: TagSink<AlexKind>, start: number): number {
  const { bytes } = source;
  const end = skipName(bytes, start + 1);
  if (end > start + 1 && bytes[skipBlanks(bytes, end)] === Byte.Equals && isFirstOnLine(bytes, start)) {
    tags.add(bytes[start] === Byte.Dollar ? 'set' : 'regex', start + 1, end);
  }
  return end;
}
