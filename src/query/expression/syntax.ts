import type { ByteString } from '../../tags/byte-string.js';

export const MAX_EXPRESSION_DEPTH = 500;

/** Says what is wrong, and at which byte of the expression, counted from 1. */
export class ExpressionError extends Error {
  constructor(message: ByteString, at: number) {
    super(`${message}, at position ${at + 1}`);
  }
}

export type Syntax = { readonly at: number; readonly end: number } & (
  | { readonly type: 'constant'; readonly value: ByteString | number | boolean }
  | { readonly type: 'symbol'; readonly name: ByteString }
  | { readonly type: 'regexp'; readonly source: ByteString; readonly ignoreCase: boolean }
  | { readonly type: 'list'; readonly items: readonly Syntax[] }
);

const GAP = /(?:[ \t-\r]+|;[^\n]*)*/y;
const WORD = /(?:\\.|[^ \t-\r()";\\])+/sy;
const STRING_ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', f: '\f' };

class Reader {
  private pos = 0;

  constructor(private readonly text: ByteString) {}

  /** Passes white space and comments, and returns the next character; empty at the end. */
  peek(): string {
    this.take(GAP);
    return this.text.charAt(this.pos);
  }

  whole(): Syntax {
    const syntax = this.datum(0);
    if (this.peek() !== '') throw new ExpressionError('text follows the expression', this.pos);
    return syntax;
  }

  private take(pattern: RegExp): ByteString {
    pattern.lastIndex = this.pos;
    const text = pattern.exec(this.text)?.[0] ?? '';
    this.pos += text.length;
    return text;
  }

  private datum(depth: number): Syntax {
    const first = this.peek();
    const at = this.pos;
    if (first === '(') return this.list(depth + 1);
    if (first === '"') {
      const value = this.delimited(1, '"').replace(
        /\\(.)/gs,
        (_, escaped: string) => STRING_ESCAPES[escaped] ?? escaped,
      );
      return { type: 'constant', value, at, end: this.pos };
    }
    if (first === '|') return { type: 'symbol', name: this.delimited(1, '|'), at, end: this.pos };
    if (this.text.startsWith('#/', at)) {
      const source = this.delimited(2, '/').replace(/\\(.)/gs, (both, escaped: string) =>
        escaped === '/' ? '/' : escaped === 't' ? '\t' : both,
      );
      return { type: 'regexp', source, ignoreCase: this.take(/i/y) !== '', at, end: this.pos };
    }
    const word = this.take(WORD);
    if (word === '')
      throw new ExpressionError(first === '' ? 'the expression ends too early' : `an unexpected ${first}`, at);
    if (word === '#t' || word === '#f') return { type: 'constant', value: word === '#t', at, end: this.pos };
    if (/^[+-]?\d+$/.test(word)) return { type: 'constant', value: Number(word), at, end: this.pos };
    // Emacs prints eq? as eq\?.
    return { type: 'symbol', name: word.replace(/\\(.)/gs, '$1'), at, end: this.pos };
  }

  private list(depth: number): Syntax {
    const at = this.pos++;
    if (depth > MAX_EXPRESSION_DEPTH)
      throw new ExpressionError(`nesting deeper than the limit of ${MAX_EXPRESSION_DEPTH}`, at);
    const items: Syntax[] = [];
    while (this.peek() !== ')') {
      if (this.peek() === '') throw new ExpressionError('a parenthesis is never closed', at);
      items.push(this.datum(depth));
    }
    return { type: 'list', items, at, end: ++this.pos };
  }

  private delimited(openerLength: number, closer: string): ByteString {
    const at = this.pos;
    for (this.pos += openerLength; this.text[this.pos] !== closer; this.pos += this.text[this.pos] === '\\' ? 2 : 1) {
      if (this.pos >= this.text.length) throw new ExpressionError(`the closing ${closer} is missing`, at);
    }
    return this.text.slice(at + openerLength, this.pos++);
  }
}

export function readExpression(text: ByteString): Syntax {
  return new Reader(text).whole();
}
