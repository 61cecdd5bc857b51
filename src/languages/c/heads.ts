// Recognises what stands before an opening brace or an old-style parameter declaration.
import { Byte } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import type { ByteString } from '../../tags/byte-string.js';
import { NONE } from '../../tags/tag.js';
import { Context, type Declarator, findDeclarator } from './declarators.js';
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
      // Behind the type's name, these are the parameters of a function that returns it.
      if (name !== NONE && look !== Look.Attribute) return undefined;
      index++;
    } else if (look >= nameLook) {
      name = index;
      nameLook = Math.min(look, Look.Capitals);
    }
  }
  return { name, base: to };
}

export interface OldStyleHead {
  readonly declarator: Declarator;
  readonly names: ReadonlySet<ByteString>;
  /** Where the first parameter declaration begins. */
  readonly to: number;
}

/** The head of a definition such as `f(a, b) int a;`, if the tokens from `from` to `to` begin with one. */
export function oldStyleHead(phrase: Phrase, from: number, to: number): OldStyleHead | undefined {
  const { tokens } = phrase;
  for (let open = phrase.find(Byte.OpenParen, from, to); open < to; ) {
    const after = phrase.after(open);
    if (after + 1 < to && isWordOrKeyword(tokens[after]) && holdsOnlyNames(phrase, open)) {
      const declarator = findDeclarator(phrase, from, after, Context.Definition);
      if (!declarator) return undefined;
      const names = new Set<ByteString>();
      const close = phrase.after(declarator.parameters) - 1;
      for (let index = declarator.parameters + 1; index < close; index += 2) names.add(phrase.word(index));
      return declaresOneOf(phrase, after, to, names) ? { declarator, names, to: after } : undefined;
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
