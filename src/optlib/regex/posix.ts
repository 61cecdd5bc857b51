// POSIX's basic and extended syntax with the GNU escapes, and that of Emacs.
import { type ByteSet, byteSet, SPACE } from '../../scan/bytes.js';
import type { Pattern } from '../../tags/rules.js';
import { CLASSES, complement, foldedCase, WORD_CHARACTER } from './sets.js';
import { Assertion, checkCount, checkDepth, MAX_DEPTH, type Node, type Parsed, PatternError } from './tree.js';

const NEWLINE = 0x0a;

const ESCAPED_ASSERTIONS = new Map<string, Assertion>([
  ['`', Assertion.TextStart],
  ["'", Assertion.TextEnd],
  ['<', Assertion.WordStart],
  ['>', Assertion.WordEnd],
  ['b', Assertion.WordEdge],
  ['B', Assertion.NoWordEdge],
]);

/** The operators that each syntax writes behind a backslash. */
const BACKSLASHED: Partial<Record<Pattern['syntax'], string>> = { basic: '()|{}+?', emacs: '()|{}' };

class Parser {
  groups = 0;
  private pos = 0;
  private depth = 0;
  private readonly closedGroups = new Set<number>();
  private readonly source: string;
  private readonly isExtended: boolean;

  constructor(private readonly pattern: Pattern) {
    this.source = pattern.source;
    this.isExtended = pattern.syntax === 'extended';
  }

  choice(): Node {
    const items = [this.sequence()];
    while (this.accept('|')) items.push(this.sequence());
    return items.length === 1 ? items[0] : { type: 'choice', items };
  }

  private spelling(operator: string): string {
    return BACKSLASHED[this.pattern.syntax]?.includes(operator) ? `\\${operator}` : operator;
  }

  private at(operator: string): boolean {
    return this.source.startsWith(this.spelling(operator), this.pos);
  }

  private accept(operator: string): boolean {
    if (!this.at(operator)) return false;
    this.pos += this.spelling(operator).length;
    return true;
  }

  private atSequenceEnd(): boolean {
    return this.pos === this.source.length || this.at('|') || (this.depth > 0 && this.at(')'));
  }

  private sequence(): Node {
    const items: Node[] = [];
    while (!this.atSequenceEnd()) {
      const atom = this.atom(items.length === 0);
      items.push(atom.type === 'assertion' ? atom : this.repeated(atom));
    }
    return { type: 'sequence', items };
  }

  private repeated(atom: Node): Node {
    let body = atom;
    for (let count = 0; count <= MAX_DEPTH; count++) {
      if (this.accept('*')) body = { type: 'repeat', body, min: 0, max: Number.POSITIVE_INFINITY };
      else if (this.accept('+')) body = { type: 'repeat', body, min: 1, max: Number.POSITIVE_INFINITY };
      else if (this.accept('?')) body = { type: 'repeat', body, min: 0, max: 1 };
      else if (this.accept('{')) body = this.interval(body);
      else return body;
    }
    throw new PatternError('too many repetition operators in a row');
  }

  private interval(body: Node): Node {
    const [text, low, comma, high] = /^(\d*)(,?)(\d*)/.exec(this.source.slice(this.pos)) as RegExpExecArray;
    this.pos += text.length;
    if (text === '' || !this.accept('}')) throw new PatternError('a malformed count in braces');
    const min = Number(low);
    const max = comma ? (high ? Number(high) : Number.POSITIVE_INFINITY) : min;
    checkCount(min, max);
    return { type: 'repeat', body, min, max };
  }

  private atom(isFirst: boolean): Node {
    if (this.accept('(')) return this.group();
    if (this.at('{') || (this.isExtended && '*+?'.includes(this.source[this.pos]))) {
      throw new PatternError('nothing to repeat');
    }
    if (!this.isExtended && this.at(')')) throw new PatternError('an unmatched \\)');
    const character = this.source[this.pos++];
    if (character === '\\') return this.escape();
    if (character === '[') return this.list();
    if (character === '.') return this.excluding(new Uint8Array(256), this.pattern.stopsAtNewline !== 'nothing');
    const { multiline } = this.pattern;
    if (character === '^' && (this.isExtended || isFirst))
      return { type: 'assertion', assertion: multiline ? Assertion.LineStart : Assertion.TextStart };
    if (character === '$' && (this.isExtended || this.atSequenceEnd()))
      return { type: 'assertion', assertion: multiline ? Assertion.LineEnd : Assertion.TextEnd };
    return this.literal(character);
  }

  private group(): Node {
    checkDepth(++this.depth);
    const isShy = this.pattern.syntax === 'emacs' && this.source.startsWith('?:', this.pos);
    if (isShy) this.pos += 2;
    const index = isShy ? 0 : ++this.groups;
    const body = this.choice();
    if (!this.accept(')')) throw new PatternError('an unmatched opening parenthesis');
    this.depth--;
    this.closedGroups.add(index);
    return isShy ? body : { type: 'group', body, index };
  }

  private escape(): Node {
    if (this.pos === this.source.length) throw new PatternError('a backslash at the end');
    const character = this.source[this.pos++];
    const assertion = ESCAPED_ASSERTIONS.get(character);
    if (assertion !== undefined) return { type: 'assertion', assertion };
    if (character >= '1' && character <= '9') {
      if (!this.closedGroups.has(Number(character))) throw new PatternError(`\\${character} refers to no group`);
      return { type: 'backreference', index: Number(character), ignoresCase: this.pattern.ignoreCase };
    }
    if (character === 'w' || character === 's') return { type: 'set', set: character === 'w' ? WORD_CHARACTER : SPACE };
    if (character === 'W' || character === 'S')
      return this.excluding(character === 'W' ? WORD_CHARACTER : SPACE, false);
    return this.literal(character);
  }

  private list(): Node {
    const negated = this.source[this.pos] === '^';
    if (negated) this.pos++;
    const set = new Uint8Array(256);
    do {
      const first = this.listMember();
      if (typeof first !== 'number') for (const [byte, member] of first.entries()) set[byte] |= member;
      else if (this.source[this.pos] === '-' && this.source[this.pos + 1] !== ']') {
        this.pos++;
        const last = this.listMember();
        if (typeof last !== 'number' || (last < first && this.pattern.syntax !== 'emacs')) {
          throw new PatternError('a range that ends before it begins');
        }
        set.fill(1, first, last + 1);
      } else set[first] = 1;
    } while (this.source[this.pos] !== ']');
    this.pos++;
    if (!negated) return { type: 'set', set: this.folded(set) };
    return this.excluding(this.folded(set), this.pattern.stopsAtNewline === 'dot and negated lists');
  }

  private listMember(): number | ByteSet {
    if (this.pos >= this.source.length) throw new PatternError('an unmatched [');
    const [text, marker, name] = /^\[([:.=])(.+?)\1\]/s.exec(this.source.slice(this.pos, this.pos + 32)) ?? [];
    if (text === undefined) return this.source.charCodeAt(this.pos++);
    this.pos += text.length;
    const member = marker === ':' ? CLASSES.get(name)?.() : name.length === 1 ? name.charCodeAt(0) : undefined;
    if (member === undefined) throw new PatternError(`an unknown class ${text}`);
    return member;
  }

  private literal(character: string): Node {
    return { type: 'set', set: this.folded(byteSet(character)), literal: character };
  }

  private excluding(excluded: ByteSet, alsoNewline: boolean): Node {
    const set = complement(excluded);
    if (alsoNewline) set[NEWLINE] = 0;
    return { type: 'set', set };
  }

  private folded(set: ByteSet): ByteSet {
    return this.pattern.ignoreCase ? foldedCase(set) : set;
  }
}

export function parsePosix(pattern: Pattern): Parsed {
  const parser = new Parser(pattern);
  return { tree: parser.choice(), groups: parser.groups };
}
