import { Byte, byteSet, CLOSER, OPENER, stopSet, WORD } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { lineEnd, nextLine, skipBlanks, skipUntil } from '../../scan/skip.js';
import { lineComment, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'functions and methods' },
  variable: { letter: 'v', description: 'assigned variables, properties and members of enumerations' },
  class: { letter: 'c', description: 'classes' },
} satisfies Kinds;

const enum T {
  Function = 260,
  Class,
  /** Opens a block, with an expression behind it. */
  Conditional,
  /** Opens a block, and a statement may follow at once. */
  Opener,
  Else,
  End,
  Until,
  Declaration,
  // These are keywords only directly inside a class or a function.
  Members,
  Methods,
  Arguments,
}

const SYNTAX = new Syntax({
  comments: [lineComment('%'), lineComment('#')],
  strings: [quoted("'", "'"), quoted('"')],
  special: '.',
  hasLines: true,
  operators: { '==': Token.Operator },
  keywords: new Keywords(
    {
      function: T.Function,
      classdef: T.Class,
      'if for parfor while switch spmd': T.Conditional,
      'try do unwind_protect': T.Opener,
      'else otherwise unwind_protect_cleanup': T.Else,
      'end endif endfor endparfor endwhile endswitch endspmd end_try_catch end_unwind_protect endfunction': T.End,
      'endclassdef endproperties endmethods endevents endenumeration endarguments': T.End,
      until: T.Until,
      'global persistent': T.Declaration,
      'properties enumeration events': T.Members,
      methods: T.Methods,
      arguments: T.Arguments,
    },
    Token.Word,
  ),
});

const STATEMENT_STOPS = stopSet('\n,;()[]{}%#\'".');
/** Behind these, an apostrophe transposes. */
const OPERAND_END = byteSet(')]}.\'"', WORD);
/** A line that cannot continue open brackets. */
const FRESH_LINE = /[ \t]*(?:function\b|endfunction\b|end[ \t\r]*$)/my;

interface Block {
  readonly sort: T;
  readonly tag: Tag | undefined;
  /** Where the code before the block ends. */
  readonly behind: number;
}

class Scanner extends TableLexer<keyof typeof KINDS> {
  /** Not `Blocks`, since any number of functions may go without `end`. */
  private readonly blocks: Block[] = [];
  private statementEnd = 0;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.atSeparator()) this.next();
      else {
        this.statement();
        this.statementEnd = this.previousEnd - 1;
      }
    }
    // A function without `end` goes up to the next.
    let end = this.statementEnd;
    for (const { tag, behind } of this.blocks.reverse()) {
      if (!tag) continue;
      tag.end = Math.max(end, tag.offset);
      end = behind;
    }
  }

  private statement(): void {
    const { token } = this;
    const place = this.blocks.at(-1)?.sort;
    if (this.accept(T.Function)) this.open(T.Function, this.functionName());
    else if (this.accept(T.Class)) this.open(T.Class, this.className());
    else if (token === T.End || token === T.Until) {
      const tag = this.blocks.pop()?.tag;
      if (tag) tag.end = this.start;
    } else if (token === T.Opener || token === T.Else) {
      if (token === T.Opener) this.open(token);
      this.next();
      return;
    } else if (token === T.Conditional) this.open(token);
    else if (this.accept(T.Declaration)) while (this.at(Token.Word)) this.take('variable');
    else if (this.atName()) this.named(place);
    this.skipStatement();
  }

  private named(place: T | undefined): void {
    const { token } = this;
    if (place === T.Arguments || place === T.Methods) return;
    if (place === T.Members || this.peek() === Byte.Equals) this.take('variable');
    else if (token === T.Arguments ? place === T.Function : place === T.Class && token >= T.Members) this.open(token);
  }

  private open(sort: T, tag?: Tag): void {
    this.blocks.push({ sort, tag, behind: this.statementEnd });
  }

  /** `[a, b] = name(parameters)`, with or without results and parameters. */
  private functionName(): Tag | undefined {
    if (this.at(Byte.OpenBracket)) this.skipStatement(true);
    else if (this.atName() && this.peek() === Byte.Equals) this.next();
    this.accept(Byte.Equals);
    const tag = this.dottedName('function');
    if (tag && this.at(Byte.OpenParen)) {
      const { start } = this;
      this.skipStatement(true);
      if (this.tags.wantsField('signature')) tag.signature = this.spelling(start);
    }
    return tag;
  }

  private className(): Tag | undefined {
    if (this.at(Byte.OpenParen)) this.skipStatement(true);
    const tag = this.dottedName('class');
    if (tag && this.accept(Byte.Less)) {
      const { start } = this;
      this.skipStatement();
      tag.inherits = this.spelling(start).replaceAll(' ', '').replaceAll('&', ',') || undefined;
    }
    return tag;
  }

  private dottedName(kind: 'function' | 'class'): Tag | undefined {
    if (!this.atName()) return undefined;
    const { start } = this;
    let end = this.pos;
    for (this.next(); this.start === end && this.accept(Byte.Dot) && this.start === end + 1 && this.atName(); ) {
      end = this.pos;
      this.next();
    }
    return this.tags.add(kind, start, end);
  }

  private atSeparator(): boolean {
    return this.at(Byte.Newline) || this.at(Byte.Semicolon) || this.at(Byte.Comma);
  }

  /** Goes to the separator that ends the statement, or only through the brackets that the current token opens. */
  private skipStatement(onlyBrackets = false): void {
    if (this.atSeparator()) return;
    const { bytes } = this;
    let depth = 0;
    let pos = this.start;
    for (;;) {
      pos = skipUntil(bytes, pos, STATEMENT_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) break;
      if (byte === Byte.Newline || byte === Byte.Comma || byte === Byte.Semicolon) {
        FRESH_LINE.lastIndex = pos + 1;
        if (depth <= 0 || (byte === Byte.Newline && FRESH_LINE.test(this.source.text))) break;
      } else if (OPENER[byte] === 1) depth++;
      else if (CLOSER[byte] === 1 && --depth === 0 && onlyBrackets) {
        pos++;
        break;
      }
      pos = this.skipOpaque(pos);
    }
    this.seek(pos);
  }

  protected override commentEnd(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] === Byte.Dot) {
      return bytes[pos + 1] === Byte.Dot && bytes[pos + 2] === Byte.Dot ? nextLine(source, pos) : pos;
    }
    if (!this.isFence(pos, Byte.OpenBrace) || !isFirstOnLine(bytes, pos)) return super.commentEnd(pos);
    for (let depth = 1; depth > 0 && pos < source.length; ) {
      pos = skipBlanks(bytes, nextLine(source, pos));
      if (this.isFence(pos, Byte.OpenBrace)) depth++;
      else if (this.isFence(pos, Byte.CloseBrace)) depth--;
    }
    return lineEnd(source, pos);
  }

  /** Whether the `%{` or `%}` of a block comment ends the line. */
  private isFence(pos: number, brace: number): boolean {
    const { bytes } = this;
    if ((bytes[pos] !== Byte.Percent && bytes[pos] !== Byte.Hash) || bytes[pos + 1] !== brace) return false;
    return bytes[skipBlanks(bytes, pos + 2)] === Byte.Newline;
  }

  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    return bytes[pos] === Byte.Quote && OPERAND_END[bytes[pos - 1]] === 1 ? pos : super.literalEnd(pos);
  }
}

export const matlab: Language = {
  name: 'MatLab',
  extensions: ['m'],
  // A comment, a keyword or an unindented assignment. `# define` is no comment.
  marks:
    /^(?:[ \t]{0,80}(?:%|##|function[ \t[]|classdef\b|end(?:if|for|while)?[ \t\r]*$)|#(?:!| (?![a-z ]))|\w{1,63} ?=)/m,
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan(_, tags) {
    new Scanner(tags, SYNTAX).file();
    tags.nestByExtent();
  },
};
