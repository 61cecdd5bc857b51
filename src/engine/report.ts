import type { WalkSkip } from '../sources/walk.js';
import type { ByteString } from '../tags/byte-string.js';

export type SkipReason = WalkSkip | 'unknown language' | 'binary' | 'minified' | 'generated' | 'unreadable' | 'failed';

/** Something to tell about one file. `ordinal` is the file's place among the inputs. */
export interface Note {
  readonly ordinal: number;
  readonly path: ByteString;
  /** Undefined for a warning about a file that was tagged all the same. */
  readonly skipped: SkipReason | undefined;
  readonly detail: ByteString;
}

/** What a thread, or a whole run, has done. */
export interface Report {
  files: number;
  /** How many of the files the compiled module tagged. */
  compiled: number;
  bytes: number;
  tags: number;
  notes: Note[];
  /** The languages met, each with the ordinal of its first file. */
  languages: Map<string, number>;
}

export function emptyReport(): Report {
  return { files: 0, compiled: 0, bytes: 0, tags: 0, notes: [], languages: new Map() };
}

/** The sum of the reports, in an order that does not depend on how the work was shared. */
export function combineReports(reports: readonly Report[]): Report {
  const sum = (count: (report: Report) => number): number => reports.reduce((total, each) => total + count(each), 0);
  const languages = new Map<string, number>();
  for (const [name, ordinal] of reports.flatMap((report) => [...report.languages]).sort((a, b) => a[1] - b[1])) {
    if (!languages.has(name)) languages.set(name, ordinal);
  }
  return {
    files: sum((report) => report.files),
    compiled: sum((report) => report.compiled),
    bytes: sum((report) => report.bytes),
    tags: sum((report) => report.tags),
    notes: reports.flatMap((report) => report.notes).sort((a, b) => a.ordinal - b.ordinal),
    languages,
  };
}
