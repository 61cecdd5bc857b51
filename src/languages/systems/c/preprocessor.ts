import { BLANK, Byte, stopSet } from '../../../scan/bytes.js';
import { Keywords, spells, spellsWord } from '../../../scan/keywords.js';
import { skipUntil } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { Extra, NONE, type Tag } from '../../../tags/tag.js';
import { type CodeState, Conditionals, Progress, Reading } from './conditionals.js';
import {
  alternativeAt,
  directiveEnd,
  NAME_START,
  skipAlternative,
  skipApostropheOrLiteral,
  skipComment,
  skipDirectiveSpace,
  skipName,
  skipRawString,
} from './text.js';

/** The name of the language that owns the preprocessor's parameters. */
export const PREPROCESSOR = 'CPreProcessor';

export function isParameterOn(tags: TagSink, name: string): boolean {
  return /^(true|yes|on|1|)$/i.test(tags.parameter(name, PREPROCESSOR).at(-1) ?? 'false');
}

const enum Directive {
  Other,
  If,
  IfDefined,
  Else,
  Endif,
  Define,
  Undef,
  Include,
  Pragma,
}

const DIRECTIVES = new Keywords(
  {
    if: Directive.If,
    'ifdef ifndef': Directive.IfDefined,
    'else elif elifdef elifndef': Directive.Else,
    endif: Directive.Endif,
    define: Directive.Define,
    undef: Directive.Undef,
    'include include_next import': Directive.Include,
    pragma: Directive.Pragma,
  },
  Directive.Other,
);

const UNREAD_CODE_STOPS = stopSet('#%?/"\'');
const SYSTEM_HEADER_END = stopSet('>\n');
const LOCAL_HEADER_END = stopSet('"\n');
const NO_CODE: CodeState = { braces: 0, previousEnd: 0, progress: () => Progress.Complete };

/** Hears of the macros that a file defines. */
export interface MacroListener {
  define(name: ByteString, signature: ByteString | undefined, replacement: ByteString): void;
  undefine(name: ByteString): void;
}

/** Whether a `#` at `pos` is the first thing on its line, or follows a comment. */
export function beginsDirective(bytes: Uint8Array, pos: number): boolean {
  while (pos > 0 && BLANK[bytes[pos - 1]] === 1) pos--;
  return pos === 0 || bytes[pos - 1] === Byte.Newline || (pos >= 2 && spells(bytes, pos - 2, '*/'));
}

/** Tags directives, and passes over the branches of conditionals that are not read. */
export class Preprocessor {
  listener: MacroListener | undefined = undefined;
  readonly conditionals: Conditionals;
  private readonly source: Source;
  private readonly bytes: Uint8Array;
  private readonly parameterKind: string;
  private readonly hasFileScope: boolean;
  private readonly wantsReferences: boolean;
  private readonly wantsParameters: boolean;
  private readonly wantsSignature: boolean;
  private readonly wantsReplacement: boolean;

  constructor(
    private readonly tags: TagSink,
    code: CodeState,
  ) {
    this.source = tags.source;
    this.bytes = tags.source.bytes;
    this.conditionals = new Conditionals(code, isParameterOn(tags, 'if0'));
    this.parameterKind = tags.language.name === PREPROCESSOR ? 'parameter' : 'macroparam';
    this.hasFileScope = !tags.inHeader;
    this.wantsReferences = tags.wantsExtra(Extra.Reference);
    this.wantsParameters = tags.wants(this.parameterKind);
    this.wantsSignature = tags.wantsField('signature');
    this.wantsReplacement = tags.wantsField('macrodef');
  }

  /** Tags the directives of a file in any language. */
  static scanAlone(tags: TagSink): void {
    const preprocessor = new Preprocessor(tags, NO_CODE);
    let pos = 0;
    while (pos < tags.source.length) pos = preprocessor.directive(preprocessor.nextDirective(pos));
  }

  /** Reads the directive whose `#` ends at `pos`. Returns the offset at which code goes on. */
  pass(pos: number): number {
    pos = this.directive(pos);
    while (this.conditionals.reading !== Reading.Everything && pos < this.source.length) {
      pos = this.directive(this.nextDirective(pos));
    }
    return pos;
  }

  /** The offset behind the `#` of the next directive. */
  private nextDirective(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, UNREAD_CODE_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) return pos;
      if (byte === Byte.Slash) pos = Math.max(skipComment(this.source, pos), pos + 1);
      else if (byte === Byte.Quote || byte === Byte.DoubleQuote) {
        const rawEnd = skipRawString(this.source, pos);
        pos = rawEnd > pos ? rawEnd : skipApostropheOrLiteral(bytes, pos);
      } else if ((byte === Byte.Hash || alternativeAt(bytes, pos) === Byte.Hash) && beginsDirective(bytes, pos)) {
        return byte === Byte.Hash ? pos + 1 : skipAlternative(bytes, pos);
      } else pos++;
    }
  }

  private directive(pos: number): number {
    const { bytes, source, conditionals } = this;
    const start = skipDirectiveSpace(source, pos);
    const end = skipName(bytes, start);
    const directive = end > start ? DIRECTIVES.lookup(bytes, start, end) : Directive.Other;
    const operand = skipDirectiveSpace(source, end);
    if (directive === Directive.If || directive === Directive.IfDefined) {
      const chosen = conditionals.begin(start, directive === Directive.If && this.isZero(operand));
      if (chosen !== NONE) return directiveEnd(source, chosen);
    } else if (directive === Directive.Else) conditionals.alternative(start);
    else if (directive === Directive.Endif) conditionals.end(start);
    else if (conditionals.reading !== Reading.Nothing && !conditionals.chosen) {
      if (directive === Directive.Define) return this.define(operand);
      if (directive === Directive.Include) return directiveEnd(source, this.include(operand));
      if (directive === Directive.Undef) this.undefine(operand);
      else if (directive === Directive.Pragma) this.pragma(operand);
    }
    return directiveEnd(source, operand);
  }

  /** Whether the condition is `0`, which no later `||` can make true. */
  private isZero(pos: number): boolean {
    const { bytes, source } = this;
    if (!spellsWord(bytes, pos, '0')) return false;
    return !source.text.slice(pos, directiveEnd(source, pos)).includes('||');
  }

  private define(start: number): number {
    const { bytes, source } = this;
    const macro = this.macroAt(start);
    if (!macro) return directiveEnd(source, start);
    let pos = start + macro.name.length;
    const end = directiveEnd(source, pos);
    macro.end = Math.min(end, source.length - 1);
    if (this.wantsSignature || this.wantsParameters || this.wantsReplacement || this.listener) {
      if (bytes[pos] === Byte.OpenParen) pos = this.parameters(macro, pos + 1, end);
      if (this.wantsReplacement || this.listener) this.replacement(macro, pos, end);
    }
    this.tags.record(macro);
    return end;
  }

  /** Returns the offset behind the closing parenthesis. */
  private parameters(macro: Tag, pos: number, limit: number): number {
    const { bytes, source } = this;
    let signature = '(';
    let position = 0;
    for (pos = skipDirectiveSpace(source, pos); pos < limit; pos = skipDirectiveSpace(source, pos)) {
      if (bytes[pos] === Byte.CloseParen) break;
      const start = pos;
      pos = Math.max(skipName(bytes, pos), pos + 1);
      signature += source.text.slice(start, pos);
      if (this.wantsParameters && NAME_START[bytes[start]] === 1) {
        this.tags.add(this.parameterKind, start, pos, macro).nth = position++;
      }
    }
    macro.signature = `${signature})`;
    return Math.min(pos + 1, limit);
  }

  private replacement(macro: Tag, pos: number, limit: number): void {
    const { bytes, source } = this;
    let text = '';
    let field = '';
    for (pos = skipDirectiveSpace(source, pos); pos < limit; ) {
      const isLiteral = bytes[pos] === Byte.Quote || bytes[pos] === Byte.DoubleQuote;
      const end = isLiteral ? skipApostropheOrLiteral(bytes, pos) : Math.max(skipName(bytes, pos), pos + 1);
      const piece = source.text.slice(pos, end);
      // The field shows every character constant as an empty one.
      const shown = bytes[pos] === Byte.Quote && piece.length > 1 ? "''" : piece;
      pos = skipDirectiveSpace(source, end);
      const gap = pos > end ? ' ' : '';
      text += piece + gap;
      field += shown + gap;
    }
    this.listener?.define(macro.name, macro.signature, text);
    if (this.wantsReplacement) macro.setField('macrodef', field);
  }

  private undefine(start: number): void {
    if (!this.wantsReferences && !this.listener) return;
    const macro = this.macroAt(start);
    if (!macro) return;
    this.tags.record(macro.addRole('undef'));
    this.listener?.undefine(macro.name);
  }

  private pragma(start: number): void {
    if (!spellsWord(this.bytes, start, 'weak')) return;
    const macro = this.macroAt(skipDirectiveSpace(this.source, skipName(this.bytes, start)));
    if (macro) this.tags.record(macro);
  }

  /** Returns the offset behind the header's name, in which `//` begins no comment. */
  private include(open: number): number {
    const { bytes } = this;
    const isSystem = bytes[open] === Byte.Less;
    if (!isSystem && bytes[open] !== Byte.DoubleQuote) return open;
    const close = skipUntil(bytes, open + 1, isSystem ? SYSTEM_HEADER_END : LOCAL_HEADER_END);
    if (bytes[close] === Byte.Newline || bytes[close] === Byte.End) return close;
    if (this.wantsReferences && close > open + 1) {
      this.tags.add('header', open + 1, close).addRole(isSystem ? 'system' : 'local').patternEnd = close + 1;
    }
    return close + 1;
  }

  private macroAt(start: number): Tag | undefined {
    const { bytes, source } = this;
    if (NAME_START[bytes[start]] === 0) return undefined;
    const end = skipName(bytes, start);
    const macro = this.tags.unrecorded('macro', source.text.slice(start, end), start);
    // One byte more than the name keeps the pattern from matching a longer name.
    if (bytes[end] !== Byte.Newline && bytes[end] !== Byte.End) macro.patternEnd = end + 1;
    return this.hasFileScope ? macro.markFileScope() : macro;
  }
}
