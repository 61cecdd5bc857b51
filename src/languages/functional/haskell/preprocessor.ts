import { Byte, DIGIT } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { continuedLineEnd, lineEnd, skipBlanks, skipWord } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import { lastAtMost, type Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';
import type { HaskellKind } from './kinds.js';

/** The preprocessor whose constructs a file may hold, besides those of CPP. */
export const enum Dialect {
  Plain,
  Hsc,
  C2hs,
}

const enum Directive {
  None,
  If,
  Else,
  Endif,
  Define,
  Other,
  HscLet,
  HscDef,
  InlineC,
}

const DIRECTIVES = new Keywords(
  {
    'if ifdef ifndef': Directive.If,
    'else elif elifdef elifndef': Directive.Else,
    endif: Directive.Endif,
    define: Directive.Define,
    'include include_next undef line error warning pragma': Directive.Other,
    let: Directive.HscLet,
    def: Directive.HscDef,
    c: Directive.InlineC,
  },
  Directive.None,
);

const INLINE_C_END = /^[ \t]*#[ \t]*endc\b/gm;

interface Branch {
  readonly outer: Branch | undefined;
  readonly elseOf: Branch | undefined;
  end: number;
}

/** Reads the directives of CPP, hsc2hs and c2hs: tags the macros, and notes where the branches of conditionals lie. */
export class Preprocessor {
  /** The offset of each conditional directive, and the branch that is current behind it. */
  private readonly offsets = [0];
  private readonly branches: (Branch | undefined)[] = [undefined];
  /** The parser may pass a directive more than once. */
  private lastRead = NONE;
  private readonly inlineCEnds: Landmarks;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<HaskellKind>,
    private readonly dialect: Dialect,
  ) {
    this.inlineCEnds = new Landmarks(source, INLINE_C_END);
  }

  /** Passes the directive whose `#` begins a line at `start`. Returns `start` if it is something else. */
  skipDirective(start: number, isInC = false): number {
    const { bytes } = this.source;
    const atMargin = start === 0 || bytes[start - 1] === Byte.Newline;
    const word = skipBlanks(bytes, start + 1);
    const wordEnd = skipWord(bytes, word);
    let directive: Directive = wordEnd > word ? DIRECTIVES.lookup(bytes, word, wordEnd) : Directive.None;
    if (atMargin && (DIGIT[bytes[word]] === 1 || bytes[start + 1] === Byte.Bang)) directive = Directive.Other;
    if (directive === Directive.None) return start;
    if (directive === Directive.InlineC) {
      const standsAlone = skipBlanks(bytes, wordEnd) === lineEnd(this.source, wordEnd);
      return this.dialect === Dialect.C2hs && standsAlone && !isInC ? this.skipInlineC(wordEnd) : start;
    }
    // Away from the margin, `#line` may be a label and `# if` an operator with its operand.
    if (
      this.dialect !== Dialect.Hsc &&
      (directive > Directive.Other || !(atMargin || isReserved(directive, word - start)))
    )
      return start;
    const end = continuedLineEnd(this.source, wordEnd);
    if (start > this.lastRead) {
      this.lastRead = start;
      this.read(directive, wordEnd, end);
    }
    return end;
  }

  /** Whether the branch that holds `earlier` ends before `later`, so that the compiler may see only the later. */
  separates(earlier: number, later: number): boolean {
    const branch = this.branchAt(earlier);
    return branch !== undefined && branch.end < later;
  }

  /** Whether a branch holds all from `start` to `end`, and the token behind that, at `next`, is in its `#else`. */
  startsSibling(start: number, end: number, next: number): boolean {
    const branch = this.branchAt(start);
    return branch !== undefined && branch.end >= end && this.branchAt(next)?.elseOf === branch;
  }

  /** Passes the C between `#c` and `#endc`, but for its directives. Without the latter, the rest stays Haskell. */
  private skipInlineC(pos: number): number {
    const { source } = this;
    const end = this.inlineCEnds.from(pos);
    if (end === source.length) return pos;
    while (pos < end) {
      const first = skipBlanks(source.bytes, pos + 1);
      pos = lineEnd(source, source.bytes[first] === Byte.Hash ? this.skipDirective(first, true) : first);
    }
    return pos;
  }

  private branchAt(offset: number): Branch | undefined {
    return this.branches[lastAtMost(this.offsets, offset)];
  }

  private read(directive: Directive, pos: number, end: number): void {
    if (directive === Directive.Define || directive === Directive.HscLet) this.macro(pos, end);
    else if (directive <= Directive.Endif) this.conditional(directive, pos);
  }

  private macro(pos: number, end: number): void {
    const { bytes } = this.source;
    const name = skipBlanks(bytes, pos);
    const nameEnd = skipWord(bytes, name);
    if (nameEnd > name) this.tags.add('macro', name, nameEnd).end = end - 1;
  }

  private conditional(directive: Directive, pos: number): void {
    const current = this.branches.at(-1);
    const ended = directive === Directive.If ? undefined : current;
    if (ended) ended.end = pos;
    const outer = ended ? ended.outer : current;
    this.offsets.push(pos);
    this.branches.push(directive === Directive.Endif ? outer : { outer, elseOf: ended, end: this.source.length });
  }
}

function isReserved(directive: Directive, distanceFromHash: number): boolean {
  return directive <= Directive.Endif && distanceFromHash === 1;
}
