import { Byte, byteSet, DIGIT, WORD, WORD_START } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Lexer, Token } from '../../scan/lexer.js';
import { lineEnd, skipPast, skipSpace, skipWhile, skipWord } from '../../scan/skip.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Source } from '../../tags/source.js';
import { NONE, type Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
} satisfies Kinds;

const enum T {
  Function = 260,
  /** A word that `end` closes. */
  Open,
  End,
  Local,
  AndOr,
  Not,
  OtherKeyword,
}

const KEYWORDS = new Keywords(
  {
    function: T.Function,
    'do if': T.Open,
    end: T.End,
    local: T.Local,
    'and or': T.AndOr,
    not: T.Not,
    'break else elseif for in repeat return then until while': T.OtherKeyword,
  },
  Token.Word,
);

const NUMBER = byteSet('.', WORD);
const OPERATOR = byteSet('+-*/%^#&~|<>');
const SUFFIX = byteSet('.:[({');
const EQUALS = byteSet('=');
const DOTS = byteSet('.');

/** Passes the `[==[ ... ]==]` at `pos`, or returns `pos` if there is none. */
function skipLongBracket(source: Source, pos: number): number {
  const { bytes } = source;
  if (bytes[pos] !== Byte.OpenBracket) return pos;
  const second = skipWhile(bytes, pos + 1, EQUALS);
  if (bytes[second] !== Byte.OpenBracket) return pos;
  return skipPast(source, second + 1, `]${'='.repeat(second - pos - 1)}]`);
}

/** `\z` takes the white space behind it, newlines too. */
function skipString(bytes: Uint8Array, start: number): number {
  for (let pos = start + 1; ; ) {
    const byte = bytes[pos];
    if (byte === bytes[start]) return pos + 1;
    if (byte === Byte.Newline || byte === Byte.End) return pos;
    pos++;
    if (byte !== Byte.Backslash || bytes[pos] === Byte.End) continue;
    pos = bytes[pos] === Byte.LowerZ ? skipSpace(bytes, pos + 1) : pos + 1;
  }
}

const isQuote = (byte: number): boolean => byte === Byte.Quote || byte === Byte.DoubleQuote;

/** The tags of one function: under its whole name, and under the last part of that. */
type Definition = readonly Tag[];

/** Functions are values, and may be named anywhere in an expression, so all of the code is parsed. */
class Scanner extends Lexer<keyof typeof KINDS> {
  private readonly wantsSignatures = this.tags.wantsField('signature');
  /** The start and the end of each target of the assignments that are being read. */
  private readonly targets: number[] = [];
  /** Where the name that `suffixed` found ends. */
  private nameEnd = 0;

  protected read(): number {
    const { bytes, source } = this;
    let start = skipSpace(bytes, this.pos);
    while (bytes[start] === Byte.Minus && bytes[start + 1] === Byte.Minus) {
      const end = skipLongBracket(source, start + 2);
      start = skipSpace(bytes, end > start + 2 ? end : lineEnd(source, end));
    }
    this.start = start;
    const byte = bytes[start];
    if (WORD_START[byte] === 1) {
      this.pos = skipWord(bytes, start);
      return KEYWORDS.lookup(bytes, start, this.pos);
    }
    this.pos = start + 1;
    switch (byte) {
      case Byte.End:
        this.pos = start;
        return byte;
      case Byte.Quote:
      case Byte.DoubleQuote:
        this.pos = skipString(bytes, start);
        return Token.String;
      case Byte.OpenBracket:
        this.pos = Math.max(start + 1, skipLongBracket(source, start));
        return this.pos > start + 1 ? Token.String : byte;
      case Byte.Dot:
        this.pos = skipWhile(bytes, start, DOTS);
        // `...` is an operand, like a number.
        return this.pos === start + 1 ? byte : this.pos === start + 2 ? Token.Operator : Token.Number;
      case Byte.Colon:
        if (bytes[start + 1] !== Byte.Colon) return byte;
        this.pos++;
        return T.OtherKeyword;
    }
    if (DIGIT[byte] === 1) {
      this.pos = skipWhile(bytes, start, NUMBER);
      return Token.Number;
    }
    const isComparison = bytes[start + 1] === Byte.Equals && (byte === Byte.Equals || OPERATOR[byte] === 1);
    if (isComparison) this.pos++;
    return isComparison || OPERATOR[byte] === 1 ? Token.Operator : byte;
  }

  file(): void {
    this.seek(this.bytes[0] === Byte.Hash ? lineEnd(this.source, 0) : 0);
    while (!this.atEnd()) this.block();
  }

  /** Reads through the `end` of a function. Returns false if it is missing. */
  private block(): boolean {
    for (let depth = 0; !this.atEnd(); ) {
      const { token } = this;
      if (token === Token.Word || token === Byte.OpenParen || token === Byte.OpenBrace) {
        this.callOrAssignment();
        continue;
      }
      this.next();
      if (token === T.Function) this.functionStatement();
      else if (token === T.Local) this.locals();
      else if (token === T.Open) depth++;
      else if (token === T.End && depth-- === 0) return true;
    }
    return false;
  }

  private functionStatement(): void {
    const { start } = this;
    let name = '';
    let last = start;
    while (this.at(Token.Word)) {
      last = this.start;
      name += this.text();
      this.next();
      if (!this.at(Byte.Dot) && !this.at(Byte.Colon)) break;
      name += this.text();
      this.next();
    }
    if (this.at(Byte.OpenParen)) this.functionBody(name ? this.define(name, start, last) : undefined);
  }

  /** `last` is where the last part of the name begins. That part is what an editor looks for. */
  private define(name: ByteString, start: number, last: number): Definition {
    const whole = this.tags.addNamed('function', name, start);
    if (last === start) return [whole];
    const short = this.tags.add('function', last, skipWord(this.bytes, last));
    short.ownExtra = 'lastName';
    return [whole, short];
  }

  /** Tags the target of an assignment. A key in quotes has no parts. */
  private defineTarget(start: number, end: number): Definition {
    const { bytes } = this;
    let last = isQuote(bytes[end]) ? start : end;
    while (last > start && WORD[bytes[last - 1]] === 1) last--;
    return this.define(this.source.text.slice(start, end), start, last);
  }

  private functionBody(tags: Definition | undefined): void {
    const parameters: string[] | undefined = tags && this.wantsSignatures ? [] : undefined;
    do {
      this.next();
      if (!this.at(Token.Word) && !this.at(Token.Number)) break;
      parameters?.push(this.text());
      this.next();
    } while (this.at(Byte.Comma));
    if (tags && parameters) for (const tag of tags) tag.signature = `(${parameters.join(', ')})`;
    if (!this.accept(Byte.CloseParen) || !this.descend()) return;
    if (this.block() && tags) for (const tag of tags) tag.end = this.previousEnd - 1;
    this.ascend();
  }

  private locals(): void {
    const first = this.targets.length;
    while (this.at(Token.Word)) {
      this.targets.push(this.start, this.pos);
      this.next();
      // An attribute, such as `<const>`. In `<const>=` the lexer sees a comparison.
      if (this.bytes[this.start] === Byte.Less) {
        this.next();
        if (this.accept(Token.Word) && this.bytes[this.start] === Byte.Greater) this.seek(this.start + 1);
      }
      if (!this.accept(Byte.Comma)) break;
    }
    this.values(first);
  }

  private callOrAssignment(): void {
    const first = this.targets.length;
    do {
      this.targets.push(this.suffixed(false), this.nameEnd);
    } while (this.accept(Byte.Comma) && this.at(Token.Word));
    this.values(first);
  }

  /** Pairs the values behind `=`, if there is one, with the targets from index `first` on. */
  private values(first: number): void {
    const { targets } = this;
    if (this.accept(Byte.Equals)) {
      let index = first;
      do {
        if (index < targets.length) this.expression(targets[index], targets[index + 1]);
        else this.expression(NONE, NONE);
        index += 2;
      } while (this.accept(Byte.Comma));
    }
    while (targets.length > first) targets.pop();
  }

  /** A function that is the value, or one of its alternatives, gets the name from `nameStart` to `nameEnd`. */
  private expression(nameStart: number, nameEnd: number): Definition | undefined {
    let definition: Definition | undefined;
    for (;;) {
      while (this.at(Token.Operator) || this.at(T.Not)) this.next();
      if (this.at(T.Function)) {
        // With a name it begins the statement behind a broken one.
        if (this.peek() !== Byte.OpenParen) return definition;
        this.next();
        if (nameStart !== NONE) definition = this.defineTarget(nameStart, nameEnd);
        this.functionBody(nameStart === NONE ? undefined : definition);
        nameStart = NONE;
      } else if (!this.accept(Token.Number)) {
        const isGroup = nameStart !== NONE && this.at(Byte.OpenParen);
        const inner = isGroup ? this.parenthesized(nameStart, nameEnd) : undefined;
        if (inner) {
          definition = inner;
          nameStart = NONE;
        }
        const start = this.suffixed(isGroup);
        // The key of a field, or an assignment behind a broken one.
        if (this.at(Byte.Equals)) {
          nameStart = start;
          nameEnd = this.nameEnd;
          this.next();
          continue;
        }
      }
      if (!this.at(Token.Operator) && !this.accept(T.AndOr)) return definition;
    }
  }

  /** Passes `(...)`. A function in it has the name, unless the value is what calling or indexing it gives. */
  private parenthesized(nameStart: number, nameEnd: number): Definition | undefined {
    if (!this.descend()) return undefined;
    this.next();
    const definition = this.expression(nameStart, nameEnd);
    this.accept(Byte.CloseParen);
    this.ascend();
    if (!definition || !(this.at(Token.String) || SUFFIX[this.token] === 1)) return definition;
    // Tags that were recorded behind them stay, and those without a name are not written.
    for (const tag of definition) tag.name = '';
    return undefined;
  }

  /**
   * Passes an operand with its indexes and calls, or only those if it is already passed. Returns where its name begins,
   * or `NONE`, and sets `nameEnd`. The name is the longest tail without calls and spaces, such as `c.d` in `a(b).c.d`,
   * or a final key in quotes.
   */
  private suffixed(isPassed: boolean): number {
    let name = !isPassed && this.at(Token.Word) ? this.start : NONE;
    if (name !== NONE) this.next();
    let open = NONE;
    for (;;) {
      const { token, start, previousEnd } = this;
      if (token === Byte.OpenBracket) {
        const isSimple = this.index();
        open = isSimple ? start : NONE;
        if (!isSimple || start > previousEnd) name = NONE;
        continue;
      }
      if (token === Byte.Dot || token === Byte.Colon) {
        this.next();
        if (name === NONE || this.start > previousEnd + 1) name = this.start;
        if (!this.accept(Token.Word)) return NONE;
      } else {
        if (token === Byte.OpenParen) this.list(Byte.CloseParen);
        else if (token === Byte.OpenBrace) this.list(Byte.CloseBrace);
        else if (!this.accept(Token.String)) {
          this.nameEnd = previousEnd;
          return open === NONE ? name : this.quotedKey(open);
        }
        name = NONE;
      }
      open = NONE;
    }
  }

  /** Takes the bracket before a key of one token. `["name"]` names a value; other keys are computed, and do not. */
  private quotedKey(open: number): number {
    const quote = skipSpace(this.bytes, open + 1);
    if (!isQuote(this.bytes[quote])) return NONE;
    this.nameEnd = skipString(this.bytes, quote) - 1;
    return quote + 1;
  }

  /** Passes `[...]`, and returns whether it holds a single token. */
  private index(): boolean {
    if (!this.descend()) return false;
    this.next();
    const { pos } = this;
    this.expression(NONE, NONE);
    this.ascend();
    const isSimple = this.previousEnd === pos;
    return this.accept(Byte.CloseBracket) && isSimple;
  }

  /** Arguments, or the fields of a table. */
  private list(closer: number): void {
    if (!this.descend()) return;
    do {
      this.next();
      this.expression(NONE, NONE);
    } while (this.at(Byte.Comma) || this.at(Byte.Semicolon));
    this.accept(closer);
    this.ascend();
  }
}

export const lua: Language = {
  name: 'Lua',
  extensions: ['lua'],
  kinds: KINDS,
  extras: { lastName: { description: 'Include the function a.b:c under the name c too' } },
  scan: (_, tags) => new Scanner(tags).file(),
};
