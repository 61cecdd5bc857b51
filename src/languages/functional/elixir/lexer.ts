import { Byte, byteSet, closerOf, LETTER, SPACE, stopSet, UPPER, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { lineEnd, skipSpace, skipUntil, skipWhile, skipWord } from '../../../scan/skip.js';

export const enum T {
  Atom = 260,
  /** A word with a colon behind it. */
  Key,
  Do,
  Fn,
  End,
  /** A word that may begin a definition. */
  Definer,
}

const KEYWORDS = new Keywords(
  {
    do: T.Do,
    fn: T.Fn,
    end: T.End,
    'def defp defmacro defmacrop defguard defguardp defdelegate defn defnp defcallback defmacrocallback': T.Definer,
    'defmodule defprotocol defimpl defrecord defrecordp test property': T.Definer,
    '@type @typep @opaque @callback @macrocallback defexception': T.Definer,
  },
  Token.Word,
);

const OPERATOR = byteSet('+-*/<>=|&^~!\\.');
const DELIMITER = byteSet('/|"\'([{<');
const TEXT_STOPS = stopSet('/|"\')]}>\\#\n');
const DEFINITION_LINE = /\n *def\w* /y;

export class ElixirLexer<KindName extends string> extends Lexer<KindName> {
  unbalanced = false;
  byLayout = false;

  protected read(): number {
    const { bytes } = this;
    let start = skipSpace(bytes, this.pos);
    while (bytes[start] === Byte.Hash) start = skipSpace(bytes, lineEnd(this.source, start));
    const token = this.readAt(start);
    // An interpolation has been read meanwhile.
    this.start = Math.min(start, this.pos);
    return token;
  }

  private ending(end: number, token: number): number {
    this.pos = Math.min(end, this.source.length);
    return token;
  }

  private readAt(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    const following = bytes[start + 1];
    if (WORD_START[byte] === 1 || (byte === Byte.At && WORD_START[following] === 1)) return this.word(start);
    if (byte === Byte.DoubleQuote || byte === Byte.Quote) return this.ending(this.textEnd(start, true), Token.String);
    if (byte === Byte.Question) return this.ending(start + (following === Byte.Backslash ? 3 : 2), Token.Number);
    if (byte >= Byte.Zero && byte <= Byte.Nine) return this.ending(skipWord(bytes, start), Token.Number);
    if (byte === Byte.Colon) {
      if (following === Byte.Colon) return this.ending(start + 2, Token.Operator);
      if (WORD_START[following] === 1) return this.ending(this.nameEnd(start + 1), T.Atom);
      if (OPERATOR[following] === 1) return this.ending(skipWhile(bytes, start + 1, OPERATOR), T.Atom);
    }
    if (byte === Byte.Tilde && LETTER[following] === 1) {
      const open = skipWord(bytes, start + 1);
      if (DELIMITER[bytes[open]] === 1) {
        return this.ending(skipWord(bytes, this.textEnd(open, UPPER[following] === 0)), Token.String);
      }
    }
    if (byte === Byte.Dot && following !== Byte.Dot) return this.ending(start + 1, byte);
    if (OPERATOR[byte] === 0) return this.ending(start + 1, byte);
    // The `~` of a sigil may follow another operator at once.
    let end = skipWhile(bytes, start, OPERATOR);
    if (end > start + 1 && bytes[end - 1] === Byte.Tilde && LETTER[bytes[end]] === 1 && byte !== Byte.Tilde) end--;
    return this.ending(end, Token.Operator);
  }

  private nameEnd(start: number): number {
    const end = skipWord(this.bytes, start);
    const mark = this.bytes[end];
    return mark === Byte.Question || (mark === Byte.Bang && this.bytes[end + 1] !== Byte.Equals) ? end + 1 : end;
  }

  private word(start: number): number {
    const { bytes } = this;
    const end = this.nameEnd(start + 1);
    if (bytes[end] === Byte.Colon && SPACE[bytes[end + 1]] === 1) return this.ending(end + 1, T.Key);
    const token = KEYWORDS.lookup(bytes, start, end);
    return this.ending(end, token < T.Definer && bytes[start - 1] === Byte.Dot ? Token.Word : token);
  }

  /** Passes the string, sigil or here-document whose delimiter is at `start`. */
  private textEnd(start: number, interpolates: boolean): number {
    const { bytes, source } = this;
    const closer = closerOf(bytes[start]);
    const fence = source.text[start].repeat(3);
    const isHeredoc = (closer === Byte.DoubleQuote || closer === Byte.Quote) && spells(bytes, start, fence);
    for (let pos = start + (isHeredoc ? 3 : 1); ; pos++) {
      pos = skipUntil(bytes, pos, TEXT_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) break;
      if (byte === closer && !isHeredoc) return pos + 1;
      if (byte === closer && spells(bytes, pos, fence) && isFirstOnLine(bytes, pos)) return pos + 3;
      if (byte === Byte.Backslash) pos++;
      else if (interpolates && spells(bytes, pos, '#{')) pos = this.codeEnd(pos + 2) - 1;
      else if (byte === Byte.Newline && this.byLayout && !isHeredoc) {
        DEFINITION_LINE.lastIndex = pos;
        if (DEFINITION_LINE.test(source.text)) return pos;
      }
    }
    this.unbalanced = true;
    return source.length;
  }

  private codeEnd(start: number): number {
    if (!this.descend()) return this.source.length;
    this.pos = start;
    for (let depth = 1; depth > 0; ) {
      const token = this.read();
      if (token === Byte.OpenBrace) depth++;
      else if (token === Byte.CloseBrace || token === Byte.End) depth--;
    }
    this.ascend();
    return this.pos;
  }
}
