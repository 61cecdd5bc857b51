import { Byte, type ByteSet, LETTER } from '../../scan/bytes.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Pattern } from '../../tags/rules.js';
import { NONE } from '../../tags/tag.js';
import { addFirstBytes, beginsAtLineStart, requiredText } from './analysis.js';
import { parsePerl } from './perl.js';
import { parsePosix } from './posix.js';
import { INSTRUCTION_SIZE, Op, Program } from './program.js';
import { CASE_BIT, WORD_CHARACTER } from './sets.js';
import { Assertion } from './tree.js';

/** The steps that a pattern may take on one file: this many, and this many more for each byte. */
const BASE_STEPS = 20_000_000;
const STEPS_PER_BYTE = 200;
/** The most memory for marks, and for pending alternatives, in 32-bit words. */
const MAX_WORDS = 32 * 1024 * 1024;

/** Thrown when a pattern has used up its steps or its memory. */
export class TooCostly extends Error {
  constructor(readonly pattern: Pattern) {
    super(`the pattern /${pattern.source}/ takes too long`);
  }
}

function grown(words: Int32Array, needed: number, pattern: Pattern): Int32Array<ArrayBuffer> {
  if (needed > MAX_WORDS) throw new TooCostly(pattern);
  const larger = new Int32Array(Math.min(2 * needed, MAX_WORDS));
  larger.set(words);
  return larger;
}

/**
 * Finds leftmost-longest matches by backtracking through every alternative; in Perl's syntax the first match wins. Each
 * fork is marked at each position, and never taken there twice, so a search takes linear time. Back-references,
 * lookarounds and atomic groups rule marks out; then only the budget of steps bounds it. Among equally long matches, the
 * groups are those of the first found.
 */
export class Matcher {
  /** After a match, the start and end of each group; `NONE` for one that took no part. */
  readonly groups: Int32Array;
  readonly groupCount: number;
  /** Text that every match holds, in some case if the pattern ignores case. */
  readonly required: ByteString;
  readonly canBeEmpty: boolean;
  private readonly first: ByteSet = new Uint8Array(256);
  private readonly atLineStartOnly: boolean;
  private readonly program: Program;
  private readonly slots: Int32Array;
  /** Pairs: an address and a position to try, or the complement of a slot and the value to restore. */
  private stack = new Int32Array(256);
  private marks = new Int32Array(256);
  /** The height of the stack behind an inner part that matched. */
  private innerTop = 0;
  private markedWords = 0;
  private steps = 0;
  private bytes: Uint8Array = new Uint8Array(0);
  private from = 0;
  private to = 0;

  /** Throws a `PatternError` if the pattern is malformed. */
  constructor(readonly pattern: Pattern) {
    const { tree, groups } = pattern.syntax === 'perl' ? parsePerl(pattern) : parsePosix(pattern);
    this.groupCount = groups;
    this.program = new Program(tree, groups);
    this.slots = new Int32Array(this.program.slots);
    this.groups = new Int32Array(this.program.slots);
    this.required = requiredText(tree);
    this.canBeEmpty = addFirstBytes(tree, this.first);
    this.atLineStartOnly = beginsAtLineStart(tree);
  }

  /** Turns to a new text, with a new budget. */
  reset(bytes: Uint8Array, length: number): void {
    this.bytes = bytes;
    this.steps = BASE_STEPS + STEPS_PER_BYTE * length;
  }

  /** Looks for a match in the range, which it takes for the whole text. */
  search(from: number, to: number): boolean {
    const { bytes, first, canBeEmpty, atLineStartOnly } = this;
    this.begin(from, to);
    for (let pos = from; pos <= to; pos++) {
      if (atLineStartOnly && pos > from && bytes[pos - 1] !== Byte.Newline) continue;
      if ((canBeEmpty || first[bytes[pos]] === 1) && this.run(pos)) return true;
    }
    return false;
  }

  /** Like `search`, for a match that begins at `from`. */
  matchAt(from: number, to: number): boolean {
    if (!this.canBeEmpty && this.first[this.bytes[from]] === 0) return false;
    this.begin(from, to);
    return this.run(from);
  }

  start(group: number): number {
    return group <= this.groupCount ? this.groups[2 * group] : NONE;
  }

  end(group: number): number {
    return group <= this.groupCount ? this.groups[2 * group + 1] : NONE;
  }

  private begin(from: number, to: number): void {
    this.from = from;
    this.to = to;
    for (let i = 0; i < this.markedWords; i++) this.marks[i] = 0;
    this.markedWords = 0;
  }

  private run(start: number): boolean {
    const { slots } = this;
    for (let i = 1; i < slots.length; i++) slots[i] = NONE;
    slots[0] = start;
    return this.execute(0, start, 0, NONE) !== NONE;
  }

  /**
   * Runs the program, or an inner part of it, with the stack above `base`. Returns where the match ends, which must be
   * at `goal` if there is one.
   */
  private execute(entry: number, start: number, base: number, goal: number): number {
    const { bytes, to, slots } = this;
    const { code, sets, hasBackreferences } = this.program;
    let longest = NONE;
    let top = base;
    let address = entry;
    let pos = start;
    for (;;) {
      if (--this.steps < 0) throw new TooCostly(this.pattern);
      const op: Op = code[address];
      const a = code[address + 1];
      const b = code[address + 2];
      address += INSTRUCTION_SIZE;
      switch (op) {
        case Op.Byte:
          if (pos < to && sets[a][bytes[pos++]] === 1) continue;
          break;
        case Op.Fork:
          if (!hasBackreferences && b !== NONE && !this.mark(b, pos)) break;
          top = this.push(top, a, pos);
          continue;
        case Op.Jump:
          address = a;
          continue;
        case Op.Save:
          top = this.push(top, ~a, slots[a]);
          slots[a] = pos;
          continue;
        case Op.LeaveIfStuck:
          if (slots[a] === pos) address = b;
          continue;
        case Op.Assert:
          if (this.holds(a, pos)) continue;
          break;
        case Op.Backreference:
          pos = this.skipRepetition(a, pos, b === 1);
          if (pos !== NONE) continue;
          break;
        case Op.Match:
          if (pos <= longest || (goal !== NONE && pos !== goal)) break;
          longest = pos;
          if (entry === 0) this.keep(pos);
          else this.dropAlternatives(base, top);
          if (pos === to || this.pattern.syntax === 'perl') return pos;
          break;
        default: {
          const end = op < Op.Behind ? this.execute(address, pos, top, NONE) : this.lookBehind(address, pos, top, b);
          if (end !== NONE) top = this.innerTop;
          if ((end === NONE) !== (op === Op.NotAhead || op === Op.NotBehind)) break;
          if (op === Op.Atomic) pos = end;
          address = a;
          continue;
        }
      }
      do {
        if (top === base) return longest;
        pos = this.stack[--top];
        address = this.stack[--top];
        if (address < 0) slots[~address] = pos;
      } while (address < 0);
    }
  }

  private lookBehind(entry: number, pos: number, base: number, reach: number): number {
    for (let start = Math.max(this.from, pos - reach); start <= pos; start++) {
      if (this.execute(entry, start, base, pos) !== NONE) return pos;
    }
    return NONE;
  }

  /** Nothing backtracks into an inner part, but the groups that it set must still be undone. */
  private dropAlternatives(base: number, top: number): void {
    const { stack } = this;
    this.innerTop = base;
    for (let i = base; i < top; i += 2, this.steps--) {
      if (stack[i] < 0) this.innerTop = this.push(this.innerTop, stack[i], stack[i + 1]);
    }
  }

  private keep(end: number): void {
    const { groups, slots } = this;
    for (let i = 0; i < slots.length; i++) groups[i] = slots[i];
    groups[1] = end;
  }

  private push(top: number, first: number, second: number): number {
    if (top === this.stack.length) this.stack = grown(this.stack, top + 2, this.pattern);
    this.stack[top] = first;
    this.stack[top + 1] = second;
    return top + 2;
  }

  /** Returns false if the fork was taken at this position before. */
  private mark(fork: number, pos: number): boolean {
    const index = (pos - this.from) * this.program.forks + fork;
    const word = Math.floor(index / 32);
    if (word >= this.markedWords) {
      if (word >= this.marks.length) this.marks = grown(this.marks, word + 1, this.pattern);
      this.markedWords = word + 1;
    }
    const before = this.marks[word];
    this.marks[word] |= 1 << (index % 32);
    return this.marks[word] !== before;
  }

  private holds(assertion: Assertion, pos: number): boolean {
    const before = pos > this.from ? this.bytes[pos - 1] : Byte.End;
    const after = pos < this.to ? this.bytes[pos] : Byte.End;
    switch (assertion) {
      case Assertion.LineStart:
        return before === Byte.End || before === Byte.Newline;
      case Assertion.InnerLineStart:
        return before === Byte.End || (before === Byte.Newline && after !== Byte.End);
      case Assertion.LineEnd:
        return after === Byte.End || after === Byte.Newline;
      case Assertion.LastLineEnd:
        return after === Byte.End || (after === Byte.Newline && pos + 1 === this.to);
      case Assertion.TextStart:
        return before === Byte.End;
      case Assertion.TextEnd:
        return after === Byte.End;
      case Assertion.WordStart:
        return WORD_CHARACTER[before] < WORD_CHARACTER[after];
      case Assertion.WordEnd:
        return WORD_CHARACTER[before] > WORD_CHARACTER[after];
      default:
        return (WORD_CHARACTER[before] !== WORD_CHARACTER[after]) === (assertion === Assertion.WordEdge);
    }
  }

  /** The position behind a second copy of a group's text, or `NONE`. */
  private skipRepetition(group: number, pos: number, ignoresCase: boolean): number {
    const { bytes } = this;
    const start = this.slots[2 * group];
    const length = this.slots[2 * group + 1] - start;
    if (start === NONE || length < 0 || pos + length > this.to) return NONE;
    for (let i = 0; i < length; i++, this.steps--) {
      const byte = bytes[start + i];
      const ignored = ignoresCase && LETTER[byte] === 1 ? CASE_BIT : 0;
      if ((byte | ignored) !== (bytes[pos + i] | ignored)) return NONE;
    }
    return pos + length;
  }
}
