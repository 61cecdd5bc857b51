// Types and signatures are written with one fixed spacing, whatever the source has.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { MAX_NAME_LENGTH } from '../../../tags/limits.js';
import type { Phrase } from './phrase.js';
import { CToken, isStorage, isTypeKey, isWordOrKeyword } from './tokens.js';

function isSpaced(left: number, right: number): boolean {
  const isRightPointer = right === Byte.Star || right === Byte.Ampersand;
  if (isWordOrKeyword(left) && left !== CToken.Decltype) {
    return isRightPointer || right === Byte.OpenParen || right === Token.Number || isWordOrKeyword(right);
  }
  if (left === Byte.Greater) return isRightPointer || right === Byte.OpenParen || isWordOrKeyword(right);
  if (left !== Byte.Star && left !== Byte.Ampersand) return false;
  if (left === Byte.Ampersand && (right === Byte.Greater || right === Byte.Bang || right === CToken.Ellipsis))
    return false;
  if (isRightPointer) return left === Byte.Star && right === Byte.Ampersand;
  return right !== Byte.Comma && right !== Byte.CloseParen && right !== Byte.Space;
}

function isSpacedText(left: number, right: number, text: ByteString): boolean {
  return isSpaced(left, text.charCodeAt(0) === Byte.Colon ? CToken.DoubleColon : right);
}

/** The tokens from `from` to `to`, all of them. */
export function spell(phrase: Phrase, from: number, to: number): ByteString {
  const { tokens } = phrase;
  let text = '';
  for (let index = from; index < to; index++) {
    const piece = phrase.text(index);
    if (index > from && isSpacedText(tokens[index - 1], tokens[index], piece)) text += ' ';
    text += piece;
  }
  return text;
}

/** Puts the value of a `typeref` field together from pieces of a phrase. */
export class TypeWriter {
  private text = '';
  private last: number = Byte.End;

  constructor(private readonly phrase: Phrase) {}

  /** Adds tokens, but for the specifiers that are no part of a type. */
  add(from: number, to: number): void {
    const { phrase } = this;
    for (let index = from; index < to; index++) {
      const token = phrase.tokens[index];
      if (isStorage(token) || (token === CToken.Typename && this.text === '')) continue;
      if (token === CToken.Restrict) {
        // Only the space before it stays.
        if (this.last === Byte.Star) this.punctuate(' ');
      } else if (this.text === '' && isTypeKey(token)) this.text = `${phrase.text(index)}:`;
      else this.write(token, phrase.text(index));
    }
  }

  /** Adds specifiers, but not the macros before a `struct`, `union` or `enum`, nor the template arguments behind it. */
  addWithoutLeadingMacros(from: number, to: number): void {
    const { phrase } = this;
    let key = from;
    while (key < to && !isTypeKey(phrase.tokens[key])) key = phrase.after(key);
    if (key < to) {
      for (; from < key; from = phrase.after(from))
        if (phrase.tokens[from] === CToken.Qualifier) this.add(from, from + 1);
    }
    this.add(from, to);
    if (key + 2 === to && phrase.compound(key + 1) && this.text.length <= MAX_NAME_LENGTH)
      this.text = this.text.replace(/<.*/, '');
  }

  /** Adds tokens, but of each array bound only the brackets, unless it is a plain number. */
  addWithoutBounds(from: number, to: number): void {
    const { phrase } = this;
    for (let index = from; index < to; index = phrase.after(index)) {
      const after = phrase.tokens[index] === Byte.OpenBracket ? phrase.after(index) : index;
      const isPlain = after === index || (after === index + 3 && phrase.tokens[index + 1] === Token.Number);
      if (isPlain) this.add(index, Math.min(phrase.after(index), to));
      else this.punctuate('[]');
    }
  }

  punctuate(text: string): void {
    this.write(text.charCodeAt(0), text);
    this.last = text.charCodeAt(text.length - 1);
  }

  /** Returns what was added, unless that is nothing or absurdly long, and starts afresh. */
  finish(): ByteString | undefined {
    const { text } = this;
    this.text = '';
    this.last = Byte.End;
    return text === '' || text.length > MAX_NAME_LENGTH ? undefined : text;
  }

  private write(token: number, text: ByteString): void {
    if (this.text === '') this.text = 'typename:';
    else if (isSpacedText(this.last, token, text)) this.text += ' ';
    this.text += text;
    this.last = token;
  }
}
