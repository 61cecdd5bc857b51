// The syntax of PCRE2 over bytes, but for recursion, conditions and the verbs that steer backtracking.
import { type ByteSet, byteSet, DIGIT, SPACE } from '../../scan/bytes.js';
import type { Pattern } from '../../tags/rules.js';
import { CLASSES, complement, foldedCase, WORD_CHARACTER } from './sets.js';
import { Assertion, checkCount, checkDepth, type Node, type Parsed, PatternError } from './tree.js';

const BACKSPACE = 0x08;
const MAX_LOOKBEHIND = 255;

const ASSERTIONS = new Map<string, Assertion>([
  ['A', Assertion.TextStart],
  ['G', Assertion.TextStart],
  ['z', Assertion.TextEnd],
  ['Z', Assertion.LastLineEnd],
  ['b', Assertion.WordEdge],
  ['B', Assertion.NoWordEdge],
]);

const VERTICAL_SPACE = byteSet('\n\v\f\r\x85');
/** The capital letter stands for the complement. */
const SHORTHANDS = new Map<string, ByteSet>([
  ['d', DIGIT],
  ['w', WORD_CHARACTER],
  ['s', SPACE],
  ['h', byteSet(' \t\xa0')],
  ['v', VERTICAL_SPACE],
]);
const CONTROLS = new Map(Object.entries({ a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 }));

const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/\?(?:R|[+-]?\d|&|P>)/y, 'recursion'],
  [/\?\(/y, 'a condition'],
  [/\?C/y, 'a callout'],
  [/\*/y, 'a verb such as (*SKIP)'],
];

const unsupported = (feature: string): PatternError => new PatternError(`${feature} is not supported`);

/** Each byte counts as the character of Latin-1. */
function property(name: string): ByteSet {
  const spelled = name === 'L&' ? 'LC' : name;
  for (const form of [spelled, `Script=${spelled}`]) {
    try {
      const test = new RegExp(`\\p{${form}}`, 'u');
      return new Uint8Array(256).map((_, byte) => Number(test.test(String.fromCharCode(byte))));
    } catch {
      // It may be the name of a script.
    }
  }
  throw unsupported(`the property "${name}"`);
}

/** The most bytes that a node can take. */
function longest(node: Node): number {
  switch (node.type) {
    case 'set':
      return 1;
    case 'sequence':
      return node.items.reduce((sum, item) => sum + longest(item), 0);
    case 'choice':
      return node.items.reduce((most, item) => Math.max(most, longest(item)), 0);
    case 'repeat':
      return longest(node.body) * node.max || 0;
    case 'group':
    case 'atomic':
      return longest(node.body);
    default:
      return node.type === 'backreference' ? Number.POSITIVE_INFINITY : 0;
  }
}

class Parser {
  groups = 0;
  private pos = 0;
  private depth = 0;
  private highestReference = 0;
  /** The letters of the options that are on, as in `(?i)`. */
  private options: string;
  private readonly names = new Map<string, number>();
  private readonly source: string;

  constructor({ source, ignoreCase, multiline, stopsAtNewline }: Pattern) {
    this.source = source.replace(/\\Q(.*?)(?:\\E|$)|\\(.)/gs, (all, quoted: string | undefined, escaped) =>
      escaped === 'E' ? '' : (quoted?.replace(/\W/g, '\\$&') ?? all),
    );
    this.options = (ignoreCase ? 'i' : '') + (multiline ? 'm' : '') + (stopsAtNewline === 'nothing' ? 's' : '');
  }

  whole(): Node {
    const tree = this.choice(false);
    if (this.pos < this.source.length) throw new PatternError('an unmatched closing parenthesis');
    if (this.highestReference > this.groups) throw new PatternError(`\\${this.highestReference} refers to no group`);
    return tree;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.pos;
    const match = pattern.exec(this.source);
    if (match) this.pos = pattern.lastIndex;
    return match;
  }

  private isOn(option: string): boolean {
    return this.options.includes(option);
  }

  private skipComments(): void {
    while (this.take(/\(\?#[^)]*\)/y) || (this.isOn('x') && this.take(/[ \t-\r]+|#.*/y)));
  }

  /** In `(?|...)`, each alternative numbers its groups from the same number. */
  private choice(sharesNumbers: boolean): Node {
    const first = this.groups;
    const items: Node[] = [];
    do {
      const highest = this.groups;
      if (sharesNumbers) this.groups = first;
      items.push(this.sequence());
      this.groups = Math.max(this.groups, highest);
    } while (this.take(/\|/y));
    return items.length === 1 ? items[0] : { type: 'choice', items };
  }

  private sequence(): Node {
    const items: Node[] = [];
    for (this.skipComments(); !'|)'.includes(this.source[this.pos] ?? ')'); this.skipComments()) {
      const atom = this.atom();
      if (atom) items.push(this.repeated(atom));
    }
    return { type: 'sequence', items };
  }

  private repeated(body: Node): Node {
    this.skipComments();
    const match = this.take(/(?:([*+?])|\{(?=,?\d)(\d*)(,?)(\d*)\})([?+]?)/y);
    if (!match) return body;
    const [, operator, low, comma, high, manner] = match;
    const min = operator ? Number(operator === '+') : Number(low);
    const isOpen = operator ? operator !== '?' : comma !== '' && high === '';
    const max = isOpen ? Number.POSITIVE_INFINITY : operator ? 1 : comma ? Number(high) : min;
    checkCount(min, max);
    const isLazy = manner !== '+' && (manner === '?') !== this.isOn('U');
    const repeat: Node = { type: 'repeat', body, min, max, isLazy };
    return manner === '+' ? { type: 'atomic', body: repeat } : repeat;
  }

  /** Undefined for a change of options. */
  private atom(): Node | undefined {
    const character = this.source[this.pos++];
    if (character === '(') return this.parenthesized();
    if (character === '[') return this.list();
    if (character === '\\') return this.escape();
    if ('*+?'.includes(character)) throw new PatternError('nothing to repeat');
    if (character === '.') return { type: 'set', set: complement(byteSet(this.isOn('s') ? '' : '\n')) };
    if (character === '^')
      return { type: 'assertion', assertion: this.isOn('m') ? Assertion.InnerLineStart : Assertion.TextStart };
    if (character === '$')
      return { type: 'assertion', assertion: this.isOn('m') ? Assertion.LineEnd : Assertion.LastLineEnd };
    return this.literal(character.charCodeAt(0));
  }

  private parenthesized(): Node | undefined {
    for (const [pattern, feature] of UNSUPPORTED) if (this.take(pattern)) throw unsupported(feature);
    const reference = this.take(/\?P=(\w+)\)/y);
    if (reference) return this.reference(reference[1]);
    const change = this.take(/\?(\^?)([imnsxJU]*)(?:-([imnsxJU]*))?([:)])/y);
    if (change) {
      const [, reset, on, off = '', end] = change;
      const options = [...((reset ? '' : this.options) + on)].filter((letter) => !off.includes(letter)).join('');
      if (end === ':') return this.body(options);
      this.options = options;
      return undefined;
    }
    const look = this.take(/\?(<?)([=!])/y);
    if (look) return this.lookaround(look[1] !== '', look[2] === '!');
    if (this.take(/\?>/y)) return { type: 'atomic', body: this.body() };
    if (this.take(/\?\|/y)) return this.body(this.options, true);
    const name = this.take(/\?P?<(\w+)>|\?'(\w+)'/y);
    if (!name && this.source[this.pos] === '?') throw new PatternError('an unknown sort of group');
    if (!name && this.isOn('n')) return this.body();
    const index = ++this.groups;
    if (name) this.names.set(name[1] ?? name[2], index);
    return { type: 'group', index, body: this.body() };
  }

  private body(options = this.options, sharesNumbers = false): Node {
    const outer = this.options;
    checkDepth(++this.depth);
    this.options = options;
    const body = this.choice(sharesNumbers);
    if (!this.take(/\)/y)) throw new PatternError('an unmatched opening parenthesis');
    this.options = outer;
    this.depth--;
    return body;
  }

  private lookaround(isBehind: boolean, isNegated: boolean): Node {
    const body = this.body();
    const behind = isBehind ? longest(body) : undefined;
    if (behind !== undefined && behind > MAX_LOOKBEHIND)
      throw new PatternError(`a lookbehind may take at most ${MAX_LOOKBEHIND} bytes`);
    return { type: 'lookaround', body, behind, isNegated };
  }

  private escape(): Node {
    const assertion = ASSERTIONS.get(this.source[this.pos]);
    if (assertion !== undefined) {
      this.pos++;
      return { type: 'assertion', assertion };
    }
    if (this.take(/K/y)) return { type: 'restart' };
    if (this.take(/N(?!\{U)/y)) return { type: 'set', set: complement(byteSet('\n')) };
    // A source has no CRLF.
    if (this.take(/R/y)) return { type: 'set', set: VERTICAL_SPACE };
    if (this.take(/g[<']/y)) throw unsupported('recursion');
    const reference = this.take(/([1-9])(?!\d)|g(-?\d+)|[gk]\{(-?\w+)\}|k<(\w+)>|k'(\w+)'/y);
    if (reference) return this.reference(reference.slice(1).join(''));
    const number = Number(/^[1-9]\d+/.exec(this.source.slice(this.pos, this.pos + 8))?.[0]);
    if (number <= this.groups) return this.reference((this.take(/\d+/y) as RegExpExecArray)[0]);
    const member = this.escapedMember();
    return typeof member === 'number' ? this.literal(member) : { type: 'set', set: member };
  }

  private reference(name: string): Node {
    const number = Number(name);
    const index = Number.isNaN(number) ? (this.names.get(name) ?? 0) : number < 0 ? this.groups + 1 + number : number;
    if (index <= 0) throw new PatternError(`"${name}" refers to no group`);
    this.highestReference = Math.max(this.highestReference, index);
    return { type: 'backreference', index, ignoresCase: this.isOn('i') };
  }

  /** The escapes that a list may hold too. */
  private escapedMember(): number | ByteSet {
    const code = this.take(/x\{([\da-fA-F]+)\}|x([\da-fA-F]{1,2})|o\{([0-7]+)\}|([0-7]{1,3})/y);
    if (code) {
      const byte = Number.parseInt(code.slice(1).join(''), code[0][0] === 'x' ? 16 : 8);
      if (byte > 0xff) throw new PatternError(`\\${code[0]} is more than a byte`);
      return byte;
    }
    const named = this.take(/([pP])(?:\{(\^?)([\w&]+)\}|(\w))/y);
    if (named) {
      const set = property(named[3] ?? named[4]);
      return (named[1] === 'P') === (named[2] === '^') ? set : complement(set);
    }
    const control = this.take(/c([ -~])/y);
    if (control) return control[1].toUpperCase().charCodeAt(0) ^ 0x40;
    const character = this.source[this.pos++];
    if (character === undefined) throw new PatternError('a backslash at the end');
    if (!/[A-Za-z]/.test(character)) return character.charCodeAt(0);
    const member = CONTROLS.get(character) ?? SHORTHANDS.get(character);
    const opposite = SHORTHANDS.get(character.toLowerCase());
    if (member === undefined && !opposite) throw unsupported(`\\${character}`);
    return member ?? complement(opposite as ByteSet);
  }

  private list(): Node {
    const isNegated = this.take(/\^/y) !== null;
    const set = new Uint8Array(256);
    do {
      const first = this.listMember();
      if (typeof first !== 'number') for (const [byte, member] of first.entries()) set[byte] |= member;
      else if (this.take(/-(?!\])/y)) {
        const last = this.listMember();
        if (typeof last !== 'number' || last < first) throw new PatternError('a range that ends before it begins');
        set.fill(1, first, last + 1);
      } else set[first] = 1;
    } while (!this.take(/\]/y));
    const members = this.isOn('i') ? foldedCase(set) : set;
    return { type: 'set', set: isNegated ? complement(members) : members };
  }

  private listMember(): number | ByteSet {
    if (this.pos >= this.source.length) throw new PatternError('an unmatched [');
    if (this.take(/\\b/y)) return BACKSPACE;
    if (this.take(/\\/y)) return this.escapedMember();
    const named = this.take(/\[:(\^?)(\w+):\]/y);
    if (!named) return this.source.charCodeAt(this.pos++);
    const [text, negation, name] = named;
    const set = name === 'word' ? WORD_CHARACTER : name === 'ascii' ? property('ASCII') : CLASSES.get(name)?.();
    if (!set) throw new PatternError(`an unknown class ${text}`);
    return negation ? complement(set) : set;
  }

  private literal(byte: number): Node {
    const literal = String.fromCharCode(byte);
    // A search for required text heeds only the option of the whole pattern.
    if (this.isOn('i')) return { type: 'set', set: foldedCase(byteSet(literal)) };
    return { type: 'set', set: byteSet(literal), literal };
  }
}

export function parsePerl(pattern: Pattern): Parsed {
  const parser = new Parser(pattern);
  return { tree: parser.whole(), groups: parser.groups };
}
