import type { Range } from '../numbers/ranges.js';
import { Domains } from './domains.js';
import { isBitwise } from './known-bits.js';
import type { Term } from './terms.js';

const HORIZON = 12;

/** The ranges that hold in every branch. */
class Widest extends Domains {
  override rangeOf(term: Term): Range {
    term.widest ??= this.allowedFor(term);
    return term.widest;
  }
}

/** Ranges for building a term. They stop at bitwise terms far down, or each step of a checksum would visit all before. */
export class Glance extends Domains {
  private depth = 0;

  override rangeOf(term: Term): Range {
    if (this.depth > HORIZON && isBitwise(term.op)) return new Widest().rangeOf(term);
    this.depth++;
    const range = super.rangeOf(term);
    this.depth--;
    return range;
  }
}
