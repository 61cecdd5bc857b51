// Recognises what stands before an opening brace or an old-style parameter declaration.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { NONE } from '../../../tags/tag.js';
import { Context, type Declarator, Evidence, findDeclarator, parameterEvidence } from './declarators.js';
import { Look, lookOf } from './looks.js';
import type { Phrase } from './phrase.js';
import { CToken, isWordOrKeyword } from './tokens.js';

export interface TypeHead {
  /** `NONE` if the type is anonymous. */
  readonly name: number;
  /** Where an enumeration's underlying type or a class's bases begin, or else the end of the head. */
  readonly base: number;
}

/** The head of a type's definition, if the tokens from the `struct`, `union` or `enum` at `key` to `to` are one. */
export function typeHead(phrase: Phrase, key: number, to: number): TypeHead | undefined {
  const { tokens } = phrase;
  let name = NONE;
  let nameLook = Look.Reserved;
  for (let index = key + 1; index < to; index = phrase.after(index)) {
    if (tokens[index] === Byte.Colon) return { name, base: index + 1 };
    if (tokens[index] !== Token.Word) return undefined;
    const word = phrase.word(index);
    if (word === 'final' && name !== NONE) continue;
    const look = lookOf(word);
    if (index + 1 < to && tokens[index + 1] === Byte.OpenParen) {
      if (name !== NONE && look !== Look.Attribute && !isMacroCall(phrase, key, name, index, to)) return undefined;
      index++;
    } else if (name === NONE ? look > Look.Attribute : isBetterName(word, look, nameLook)) {
      name = index;
      nameLook = look;
    }
  }
  return { name, base: to };
}

const SPEAKS_OF_LAYOUT = /(?:^|_)(?:ALIGN[A-Z]*|PACK|ENUM_BASE|UNDERLYING)(?:_|$)/;
const SPEAKS_OF_FINAL = /(?:^|_)(?:FINAL|SEALED|ABSTRACT)$|^(?:sealed|abstract)$/;

/** Whether a later word of a head is the name. Most macros stand before it. */
function isBetterName(word: ByteString, look: Look, nameLook: Look): boolean {
  if (look < Math.min(nameLook, Look.Capitals) || SPEAKS_OF_FINAL.test(word)) return false;
  return look >= nameLook || word.indexOf('_', 1) < 0;
}

/** Whether the call at `index`, behind a word that may name the type, is no function that returns that type. */
function isMacroCall(phrase: Phrase, key: number, name: number, index: number, to: number): boolean {
  const { tokens } = phrase;
  const first = tokens[index + 2];
  if (
    first === Token.Number ||
    first === Token.String ||
    first === CToken.Sizeof ||
    (key > 0 && tokens[key - 1] === CToken.Typedef)
  )
    return true;
  const look = lookOf(phrase.word(index));
  if (look === Look.Ordinary) return false;
  const after = phrase.after(index + 1);
  const follower = after < to ? tokens[after] : Byte.End;
  const isNameMacro = lookOf(phrase.word(name)) < Look.Ordinary;
  if (follower === Token.Word && isNameMacro && lookOf(phrase.word(after)) === Look.Ordinary) return true;
  if (after === index + 4 && SPEAKS_OF_LAYOUT.test(phrase.word(index))) return true;
  if (parameterEvidence(phrase, index + 1) === Evidence.Declarations) return false;
  if (look === Look.Reserved || tokens[key] === CToken.Class || follower === Byte.Colon) return true;
  return follower === Token.Word && isNameMacro;
}

/** The most calls of macros, on lines of their own, that are looked past for a head in the old style. */
const MAX_LEADING_MACROS = 4;

export interface OldStyleHead {
  readonly declarator: Declarator;
  readonly names: ReadonlySet<ByteString>;
  /** Where the first parameter declaration begins. */
  readonly to: number;
}

/** The head of a definition such as `f(a, b) int a;`, if the tokens from `from` to `to` begin with one. */
export function oldStyleHead(phrase: Phrase, from: number, to: number): OldStyleHead | undefined {
  const { tokens } = phrase;
  for (let open = phrase.find(Byte.OpenParen, from, to), macros = 0; open < to; ) {
    const after = phrase.after(open);
    if (after + 1 < to && isWordOrKeyword(tokens[after]) && holdsOnlyNames(phrase, open)) {
      const declarator = findDeclarator(phrase, from, after, Context.Definition);
      if (!declarator) return undefined;
      const names = new Set<ByteString>();
      const close = phrase.after(declarator.parameters) - 1;
      for (let index = declarator.parameters + 1; index < close; index += 2) names.add(phrase.word(index));
      if (declaresOneOf(phrase, after, to, names)) return { declarator, names, to: after };
      if (declarator.isTyped || !phrase.beginsLine(after) || ++macros > MAX_LEADING_MACROS) return undefined;
      from = after;
    }
    open = phrase.find(Byte.OpenParen, after, to);
  }
  return undefined;
}

export function holdsOnlyNames(phrase: Phrase, open: number): boolean {
  const { tokens } = phrase;
  const close = phrase.after(open) - 1;
  for (let index = open + 1; index < close; index += 2) {
    if (tokens[index] !== Token.Word && tokens[index] !== CToken.Ellipsis) return false;
    if (index + 1 < close && tokens[index + 1] !== Byte.Comma) return false;
  }
  return true;
}

/** Whether the first name that the tokens from `from` to `to` declare is among `names`. */
export function declaresOneOf(phrase: Phrase, from: number, to: number, names: ReadonlySet<ByteString>): boolean {
  const declarator = findDeclarator(phrase, from, phrase.find(Byte.Comma, from, to), Context.Plain);
  // `register a;` has no type but the implied `int`.
  return names.has(phrase.word(declarator ? declarator.name : from + 1)) && (declarator !== undefined || to > from + 1);
}
