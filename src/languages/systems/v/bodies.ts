import { Byte, byteSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { dollarTemplate, InterpolatingLexer, Template } from '../../../scan/interpolating-lexer.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineComment, nested, quoted, Syntax } from '../../../scan/syntax.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';

export const enum T {
  Define = 260,
  Mut,
  For,
  In,
  As,
  Asm,
  // From here on, words that begin a declaration.
  Pub,
  Global,
  Module,
  Import,
  Const,
  Fn,
  Record,
  Enum,
  Type,
}

export const SYNTAX = new Syntax({
  comments: [lineComment('//'), lineComment('#'), nested('/*', '*/')],
  strings: [quoted('`')],
  special: '"\'',
  word: WORD,
  wordStart: byteSet('@', WORD_START),
  operators: { ':=': T.Define, '== != <= >=': Token.Operator },
  keywords: new Keywords(
    {
      'mut shared': T.Mut,
      for: T.For,
      in: T.In,
      as: T.As,
      asm: T.Asm,
      pub: T.Pub,
      __global: T.Global,
      module: T.Module,
      import: T.Import,
      const: T.Const,
      fn: T.Fn,
      'struct union interface': T.Record,
      enum: T.Enum,
      type: T.Type,
    },
    Token.Word,
  ),
});

const STRINGS = ['"', "'"].map((quote) => dollarTemplate(quote, true));
const RAW_STRINGS = ['"', "'"].map((quote) => new Template(quote, '', [], true));
const NAMES = String.raw`(?:(?:mut |shared |static )*@?\w+, *){0,64}(?:mut |shared |static )*@?\w+`;
const DEFINED = new RegExp(`${NAMES}(?=[ \\t]*:=)`, 'y');
const ITERATED = new RegExp(`${NAMES}(?= +in )`, 'y');
const LABEL = /\w+:\s*(?:for\b|\n)/y;

/** Finds the variables and labels of V's bodies, which ctags tags too. */
export class BodyLexer extends InterpolatingLexer<KindName> {
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Backtick) return super.literalEnd(pos);
    return this.quotedEnd(pos, bytes[pos - 1] === Byte.LowerR && WORD[bytes[pos - 2]] !== 1 ? RAW_STRINGS : STRINGS);
  }

  /** The `#` of a slice, `a#[1..]`, begins no directive. */
  protected override commentEnd(pos: number): number {
    const isSlice = this.bytes[pos] === Byte.Hash && this.bytes[pos + 1] === Byte.OpenBracket;
    return isSlice ? pos : super.commentEnd(pos);
  }

  /** Passes the brackets that open here. */
  protected code(scope: Tag | undefined): void {
    const end = this.bracketedEnd(this.start);
    while (this.start < end && !this.atEnd()) this.statementPart(scope);
  }

  protected statementPart(scope: Tag | undefined): void {
    const { start } = this;
    if (this.accept(T.Asm)) {
      while (this.accept(Token.Word));
      this.skipIf(Byte.OpenBrace);
    } else if (this.accept(T.For)) this.variables(ITERATED, scope);
    else if (!this.at(Token.Word) && !this.at(T.Mut)) this.next();
    else if (!this.variables(DEFINED, scope)) {
      if (this.afterNewline() && this.matchEnd(LABEL, start) > start) this.take('label', scope);
      else this.next();
    }
  }

  private variables(names: RegExp, scope: Tag | undefined): boolean {
    const end = this.matchEnd(names, this.start);
    if (end === this.start) return false;
    for (let access: string | undefined; this.start < end; this.next()) {
      if (this.at(T.Mut)) access = this.text();
      else if (this.at(Byte.Comma)) access = undefined;
      else if (!/^(?:_|static)$/.test(this.text()))
        this.tags.add('variable', this.start, this.pos, scope).access = access;
    }
    return true;
  }
}
