// Tells the names in an enumeration from macros, which may stand for several of them with their commas.
import { BLANK, Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { NONE } from '../../../tags/tag.js';
import type { CLexer } from './lexer.js';
import type { PhraseReader } from './reader.js';

const ATTRIBUTE = /(?:^|_)(?:ATTR|ATTRIBUTE|DEPRECATED|UNUSED|(?:UN)?AVAILAB[A-Z]+)(?:_|$)/i;
const ARGUMENTS = /[ \t]*\(/y;
const NEXT_CONDITIONAL = /#[ \t]*endif[^\n]*\n\s*#[ \t]*if/y;

/** Passes an enumerator up to its comma, or a macro that has none. Returns the name's index in the phrase, or `NONE`. */
export function enumeratorName(lexer: CLexer, reader: PhraseReader, margin: number): number {
  let name = NONE;
  if (lexer.at(Token.Word)) {
    const { start } = lexer;
    name = reader.copy();
    lexer.next();
    if (lexer.at(Byte.OpenParen)) {
      reader.skipGroup(margin);
      if (lexer.at(Token.Word) && (lexer.beginsLine() || !ATTRIBUTE.test(lexer.text()))) return NONE;
      name = NONE;
    } else if (lexer.at(Token.Word) && beginsItem(lexer, start)) return needsNoComma(lexer) ? name : NONE;
  }
  reader.skipExpression(margin);
  return name;
}

/** Whether the current word begins an item, and is no attribute of the word at `before`. */
function beginsItem(lexer: CLexer, before: number): boolean {
  const { bytes } = lexer;
  if (!lexer.beginsLine()) return false;
  const lineStart = blanksBefore(bytes, before);
  const isDeeper = lexer.start - blanksBefore(bytes, lexer.start) > before - lineStart;
  if (isDeeper && bytes[lineStart - 1] === Byte.Newline) return false;
  return !ATTRIBUTE.test(lexer.text());
}

/** Whether a name may stand before the current word: a call may bring the comma, or conditions exclude each other. */
function needsNoComma({ source, pos, previousEnd }: CLexer): boolean {
  ARGUMENTS.lastIndex = pos;
  NEXT_CONDITIONAL.lastIndex = previousEnd + 1;
  return ARGUMENTS.test(source.text) || NEXT_CONDITIONAL.test(source.text);
}

function blanksBefore(bytes: Uint8Array, pos: number): number {
  while (pos > 0 && BLANK[bytes[pos - 1]] === 1) pos--;
  return pos;
}
