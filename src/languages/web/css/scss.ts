import { Byte, byteSet, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { skipWhile } from '../../../scan/skip.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { NAME, StatementScanner } from './statements.js';

const KINDS = {
  mixin: { letter: 'm', description: 'mixins' },
  function: { letter: 'f', description: 'functions' },
  variable: { letter: 'v', description: 'variables' },
  class: { letter: 'c', description: 'classes' },
  placeholder: { letter: 'P', description: 'placeholder classes' },
  id: { letter: 'i', description: 'identities' },
  parameter: { letter: 'z', description: 'function parameters' },
} satisfies Kinds;

const enum AtRule {
  Other,
  Mixin,
  Function,
  Loop,
  AtRoot,
}

const AT_RULES = new Keywords(
  { '@mixin': AtRule.Mixin, '@function': AtRule.Function, '@each @for': AtRule.Loop, '@at-root': AtRule.AtRoot },
  AtRule.Other,
);

const NAME_START = byteSet('-\\', WORD_START);
/** As in ctags, pseudo-classes count as a part of a name. */
const SELECTOR_NAME = byteSet(':', NAME);

class Scanner extends StatementScanner<keyof typeof KINDS> {
  protected selectors(pos: number, end: number): void {
    const { bytes, tags } = this;
    let inBrackets = false;
    while (pos < end) {
      const start = pos;
      const byte = bytes[pos];
      pos = this.skipPiece(pos);
      if (byte === Byte.OpenBracket || byte === Byte.CloseBracket) inBrackets = byte === Byte.OpenBracket;
      if (byte !== Byte.Dot && byte !== Byte.Hash && byte !== Byte.Percent) continue;
      if (inBrackets || pos > start + 1 || NAME_START[bytes[pos]] === 0) continue;
      pos = skipWhile(bytes, pos, SELECTOR_NAME);
      while (bytes[pos] === Byte.Backslash) pos = skipWhile(bytes, this.skipPiece(pos), SELECTOR_NAME);
      if (byte === Byte.Hash) tags.add('id', start + 1, pos);
      else tags.add(byte === Byte.Dot ? 'class' : 'placeholder', start, pos);
    }
  }

  protected override directive(start: number, end: number): void {
    const { bytes } = this;
    const wordEnd = skipWhile(bytes, start + 1, NAME);
    const next = this.skipGap(wordEnd);
    if (bytes[start] === Byte.Dollar) {
      if (bytes[next] === Byte.Colon) this.tags.add('variable', start + 1, wordEnd);
      return;
    }
    const rule = AT_RULES.lookup(bytes, start, wordEnd);
    if (rule === AtRule.Mixin) this.callable('mixin', next, end);
    else if (rule === AtRule.Function) this.callable('function', next, end);
    else if (rule === AtRule.Loop) this.loopVariables(next);
    else if (rule === AtRule.AtRoot) this.selectors(next, end);
  }

  private callable(kind: 'mixin' | 'function', start: number, end: number): void {
    const { bytes } = this;
    let pos = skipWhile(bytes, start, NAME);
    this.tags.add(kind, start, pos);
    for (let depth = 0; pos < end; pos = this.skipPiece(pos)) {
      const byte = bytes[pos];
      if (byte === Byte.OpenParen) depth++;
      else if (byte === Byte.CloseParen) depth--;
      if (depth === 1 && (byte === Byte.OpenParen || byte === Byte.Comma)) this.variable('parameter', pos + 1);
    }
  }

  private loopVariables(start: number): void {
    let pos = this.variable('variable', start);
    while (this.bytes[pos] === Byte.Comma) pos = this.variable('variable', pos + 1);
  }

  /** Tags the `$name` that comes next, if one does, and returns the start of what follows. */
  private variable(kind: 'variable' | 'parameter', pos: number): number {
    const dollar = this.skipGap(pos);
    if (this.bytes[dollar] !== Byte.Dollar) return dollar;
    const end = skipWhile(this.bytes, dollar + 1, NAME);
    this.tags.add(kind, dollar + 1, end);
    return this.skipGap(end);
  }
}

export const scss: Language = {
  name: 'SCSS',
  extensions: ['scss'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags, true).file(),
};
