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

interface Conditional {
  readonly outer: Reading;
  readonly offset: number;
  readonly braces: number;
  readonly progress: Progress;
  /** How the branches still to come are read. */
  rest: Reading;
}

/**
 * Chooses among the branches of `#if`. Conditions are not evaluated, since every configuration's definitions are
 * wanted. All branches are read, except `#if 0` and those that would not parse behind the branch before them.
 */
export class Conditionals {
  reading = Reading.Everything;
  private readonly open: Conditional[] = [];

  constructor(
    private readonly code: CodeState,
    private readonly readsIfZero: boolean,
  ) {}

  begin(offset: number, isZero: boolean): void {
    const { braces } = this.code;
    const progress = this.code.progress();
    this.open.push({ outer: this.reading, offset, braces, progress, rest: this.reading });
    if (isZero && (!this.readsIfZero || progress === Progress.Midway)) this.reading = Reading.Nothing;
  }

  alternative(): void {
    const conditional = this.open.at(-1);
    if (!conditional) return;
    if (this.reading === Reading.Everything) conditional.rest = this.readingAfterBranch(conditional);
    this.reading = conditional.rest;
  }

  end(): void {
    this.reading = this.open.pop()?.outer ?? Reading.Everything;
  }

  private readingAfterBranch(conditional: Conditional): Reading {
    const { code } = this;
    if (code.braces !== conditional.braces) return Reading.Nothing;
    if (code.previousEnd <= conditional.offset) return Reading.Everything;
    const progress = code.progress();
    const endsAnItem = progress === Progress.BetweenItems && conditional.progress === Progress.Midway;
    return progress === Progress.Midway || endsAnItem ? Reading.DirectivesOnly : Reading.Everything;
  }
}
