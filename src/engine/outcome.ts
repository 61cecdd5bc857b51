// What can come of one file.
import type { ByteString } from '../tags/byte-string.js';
import type { SkipReason } from './report.js';

export interface Tagged {
  readonly skipped?: undefined;
  readonly bytes: number;
  readonly tags: number;
  readonly language: string;
  readonly warnings: readonly ByteString[];
}

interface Formatted extends Tagged {
  /** Valid until the next file is tagged. */
  readonly lines: Uint8Array;
  readonly isCompiled: boolean;
}

export interface Skipped {
  readonly skipped: SkipReason;
  readonly detail: ByteString;
}

export type Outcome = Formatted | Skipped;

export const NO_WARNINGS: readonly ByteString[] = [];
export const BINARY: Skipped = { skipped: 'binary', detail: 'a binary file' };
export const MINIFIED: Skipped = { skipped: 'minified', detail: 'minified code' };
export const LOCK_FILE: Skipped = { skipped: 'generated', detail: "a package manager's lock file" };
export const GENERATED: Skipped = { skipped: 'generated', detail: 'written by a program' };
export const NO_LANGUAGE: Skipped = { skipped: 'unknown language', detail: 'its language is unknown or switched off' };
