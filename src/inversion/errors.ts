/** Lines and columns count from 1, and a tab goes on to the next multiple of eight, as in GHC's messages. */
export interface Position {
  /** A path, or the name of the part of a query, such as `<result>`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export const positioned = (reason: string, at: Position): string => `${at.file}:${at.line}:${at.column}: ${reason}`;

/** A fault in a module or a query, or an `error` that forward evaluation met. The message begins with the position. */
export class InversionError extends Error {
  override readonly name = 'InversionError';
  readonly position: Position | undefined;

  constructor(
    /** The message without the position. */
    readonly reason: string,
    at?: Position,
  ) {
    super(at ? positioned(reason, at) : reason);
    this.position = at && { file: at.file, line: at.line, column: at.column };
  }
}

export type Budget = 'time' | 'memory' | 'solver';

/** The search was cut short, so there may be more answers than were given. */
export class BudgetError extends Error {
  override readonly name = 'BudgetError';

  constructor(
    readonly budget: Budget,
    message: string,
  ) {
    super(message);
  }
}
