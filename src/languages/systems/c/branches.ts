import type { Branch } from './conditionals.js';
import type { Parser } from './parser.js';
import type { Scope } from './scope.js';

/** A branch that was passed over, and the declaration that it is a part of. */
export interface Variant {
  readonly branch: Branch;
  /** Where the declaration begins. */
  readonly start: number;
  readonly scope: Scope;
  readonly isExported: boolean;
}

// These keep the time linear, since many branches may share one long declaration.
const MAX_VARIANTS = 1000;
const MAX_REREADINGS_OF_FILE = 4;
const SPARE_BYTES = 1 << 16;

/** Reads each declaration again with another branch in place, and keeps the tags that stand in that branch. */
export function readVariants(variants: Variant[], length: number, newParser: () => Parser): void {
  let bytesRead = -SPARE_BYTES;
  for (let index = 0; index < Math.min(variants.length, MAX_VARIANTS); index++) {
    if (bytesRead > length * MAX_REREADINGS_OF_FILE) return;
    const variant = variants[index];
    const { branch, start } = variant;
    const parser = newParser();
    const { lexer } = parser;
    const checkpoint = lexer.tags.checkpoint();
    parser.readVariant(variant);
    lexer.tags.keepWithin(checkpoint, branch.start, branch.end);
    bytesRead += lexer.pos - (start < branch.condition ? start : branch.start);
    for (const nested of parser.variants) variants.push(nested);
  }
}
