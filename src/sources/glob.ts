import { type ByteString, escapeRegExp } from '../tags/byte-string.js';

const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};

const PIECE = /\*+|\[([!^]?)(\]?(?:\[:[a-z]+:\]|\\.|[^\]\\])*)\]|\\?./gs;
const MEMBER = /\[:([a-z]+):\]|\\?(.)(?:-\\?(.))?/gs;

function members(list: string): string {
  return list.replace(MEMBER, (_, name: string | undefined, first: string, last: string | undefined) => {
    if (name) return CLASSES[name] ?? '';
    if (last === undefined) return escapeRegExp(first);
    return first <= last ? `${escapeRegExp(first)}-${escapeRegExp(last)}` : '';
  });
}

/** The expressions for the stretches between a pattern's stars. */
function segmentsOf(pattern: ByteString): string[] {
  const segments = [''];
  for (const [piece, negation, list] of pattern.matchAll(PIECE)) {
    if (piece[0] === '*') segments.push('');
    else if (list) segments[segments.length - 1] += `[${negation ? '^' : ''}${members(list)}]`;
    else if (list === '') segments[segments.length - 1] += escapeRegExp(piece);
    else segments[segments.length - 1] += piece === '?' ? '.' : escapeRegExp(piece[piece.length - 1]);
  }
  return segments;
}

/**
 * Shell patterns as `fnmatch` without flags reads them, which is how ctags does: a star also matches slashes and
 * leading dots, and braces are plain text. Glob libraries differ on all three.
 */
export class Globs {
  private readonly names = new Set<ByteString>();
  private readonly expression: RegExp | undefined;

  constructor(patterns: readonly ByteString[]) {
    const alternatives: string[] = [];
    let groups = 0;
    for (const pattern of patterns) {
      if (!/[*?[\\]/.test(pattern)) this.names.add(pattern);
      else {
        const [first, ...rest] = segmentsOf(pattern);
        const last = rest.pop();
        // The earliest match of an inner stretch is always right, so a look-ahead commits to it and nothing backtracks.
        const inner = rest.map((segment) => `(?=(.*?${segment}))\\${++groups}`).join('');
        if (last === undefined) alternatives.push(`^${first}$`);
        else alternatives.push(first + inner === '' ? `${last}$` : `^${first}${inner}.*${last}$`);
      }
    }
    this.expression = alternatives.length > 0 ? new RegExp(alternatives.join('|'), 's') : undefined;
  }

  matches(text: ByteString): boolean {
    return this.names.has(text) || (this.expression?.test(text) ?? false);
  }
}
