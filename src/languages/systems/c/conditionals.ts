import { NONE } from '../../../tags/tag.js';

/** How much of a conditional's branch is read. */
export const enum Reading {
  Everything,
  DirectivesOnly,
  Nothing,
}

/** How the last token leaves the declaration that it is a part of. */
export const enum Progress {
  Complete,
  /** Behind a comma in a list whose items stand on their own, such as enumerators. */
  BetweenItems,
  /** Behind a word or a closing parenthesis, which may end a macro that needs no semicolon. */
  Unsure,
  Midway,
}

/** What conditionals need to know of the code around them. */
export interface CodeState {
  /** The number of open braces. */
  readonly braces: number;
  /** Where the last token ends. */
  readonly previousEnd: number;
  progress(): Progress;
}

/** A branch whose code was passed over, because it would not parse behind the branch before it. */
export class Branch {
  /** In the directive that ends it, if there is one. */
  end = 0x7fffffff;
  readonly depth: number;

  /**
   * `condition` and `start` are in the `#if` and in the branch's own directive. `braces` were open at the `#if`.
   * `outer` is the branch, passed over as well, in which this one stands.
   */
  constructor(
    readonly condition: number,
    readonly start: number,
    readonly braces: number,
    readonly outer: Branch | undefined,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }
}

const MAX_BRANCH_DEPTH = 8;

interface Conditional {
  readonly outer: Reading;
  readonly offset: number;
  readonly braces: number;
  readonly progress: Progress;
  /** How the branches still to come are read. */
  rest: Reading;
  /** The current branch, if it is passed over. */
  passed: Branch | undefined;
}

/**
 * Chooses among the branches of `#if`. Conditions are not evaluated, since every configuration's definitions are
 * wanted. All branches but `#if 0` are read in turn; one that would not parse behind the one before is noted instead.
 */
export class Conditionals {
  reading = Reading.Everything;
  /** The branches passed over, until the parser claims them for the declarations that they are parts of. */
  readonly passed: Branch[] = [];
  /** When a declaration is read again, the branch to take in place of the others of its conditional. */
  chosen: Branch | undefined = undefined;
  private readonly open: Conditional[] = [];

  constructor(
    private readonly code: CodeState,
    private readonly readsIfZero: boolean,
  ) {}

  /** Returns the start of the chosen branch if this conditional leads to it, or else `NONE`. */
  begin(offset: number, isZero: boolean): number {
    const { braces } = this.code;
    const progress = this.code.progress();
    let branch = this.chosen;
    while (branch && branch.condition !== offset) branch = branch.outer;
    const rest = branch ? Reading.Nothing : this.reading;
    this.open.push({ outer: this.reading, offset, braces, progress, rest, passed: undefined });
    if (branch) return branch.start;
    if (isZero && (!this.readsIfZero || progress >= Progress.Unsure)) this.reading = Reading.Nothing;
    return NONE;
  }

  alternative(offset: number): void {
    if (this.open.length === 0 && this.chosen) {
      // The declaration began inside this conditional, and goes on behind it.
      this.begin(offset, false);
      this.open[0].rest = Reading.Nothing;
    }
    const conditional = this.open.at(-1);
    if (!conditional) return;
    if (conditional.rest === Reading.Everything && this.reading === Reading.Everything && !this.canGoOn(conditional)) {
      conditional.rest = Reading.DirectivesOnly;
    }
    this.reading = conditional.rest;
    if (conditional.passed) conditional.passed.end = offset;
    if (this.reading === Reading.DirectivesOnly && conditional.outer === Reading.Everything) {
      this.note(conditional, offset);
    }
  }

  end(offset: number): void {
    const conditional = this.open.pop();
    if (conditional?.passed) conditional.passed.end = offset;
    this.reading = conditional?.outer ?? Reading.Everything;
  }

  private note(conditional: Conditional, start: number): void {
    const { chosen } = this;
    if (chosen && (start < chosen.start || start >= chosen.end || chosen.depth === MAX_BRANCH_DEPTH)) return;
    const branch = new Branch(conditional.offset, start, conditional.braces, chosen);
    conditional.passed = branch;
    this.passed.push(branch);
  }

  /** Whether the branch that ends here leaves the parser ready for the next. */
  private canGoOn(conditional: Conditional): boolean {
    const { code } = this;
    if (code.braces !== conditional.braces) return false;
    if (code.previousEnd <= conditional.offset) return true;
    const progress = code.progress();
    if (progress >= Progress.Unsure || conditional.progress === Progress.Midway) return false;
    return progress === Progress.Complete || conditional.progress !== Progress.Unsure;
  }
}
