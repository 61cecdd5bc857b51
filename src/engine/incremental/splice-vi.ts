import { LineFile } from '../../system/line-file.js';
import { nextTurn } from '../../system/turn.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Comparison } from '../compare.js';

const TAB = 0x09;
const NEWLINE = 0x0a;
const BLOCK_SIZE = 1024 * 1024;
/** For this many paths, a native search for each beats a look at every line. */
const FEW_PATHS = 6;
/** More pieces than this are joined before they are written. */
const FEW_PIECES = 16;

export interface Splice {
  /** The paths whose old tags go, as the file spells them. */
  readonly stale: ReadonlySet<ByteString>;
  /** The new tags, formatted and in order. */
  readonly fresh: Buffer;
}

export interface SpliceResult {
  readonly removed: number;
  readonly isChanged: boolean;
}

/** The starts of the block's lines that belong to stale paths, in order. */
function staleLines(block: Buffer, stale: ReadonlySet<ByteString>): number[] {
  const starts: number[] = [];
  if (stale.size <= FEW_PATHS) {
    for (const path of stale) {
      const needle = Buffer.from(`\t${path}\t`, 'latin1');
      for (let at = block.indexOf(needle); at >= 0; at = block.indexOf(needle, at + 1)) {
        const start = block.lastIndexOf(NEWLINE, at) + 1;
        if (block.indexOf(TAB, start) === at) starts.push(start);
      }
    }
  } else {
    const text = block.toString('latin1');
    for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1 || text.length) {
      const pathStart = text.indexOf('\t', start) + 1;
      if (stale.has(text.slice(pathStart, text.indexOf('\t', pathStart)))) starts.push(start);
    }
  }
  return starts.filter((start) => block.toString('latin1', start, start + 2) !== '!_').sort((a, b) => a - b);
}

const endOfLine = (bytes: Buffer, start: number): number => bytes.indexOf(NEWLINE, start) + 1 || bytes.length;

/** Merges new lines into sorted blocks. Between changes, it copies without looking at the lines. */
class Splicer {
  removed = 0;
  /** Whether the lines removed so far are the first of the new ones. */
  private isSame = true;
  private removedBytes = 0;
  private next = 0;

  constructor(
    private readonly splice: Splice,
    private readonly compare: Comparison,
  ) {}

  get rest(): Buffer {
    return this.splice.fresh.subarray(this.next);
  }

  get isChanged(): boolean {
    return !this.isSame || this.removedBytes !== this.splice.fresh.length;
  }

  piecesOf(block: Buffer): Buffer[] {
    const { fresh, stale } = this.splice;
    const cuts = staleLines(block, stale);
    const pieces: Buffer[] = [];
    let copied = 0;
    let place = this.placeOfNext(block, 0);
    for (let cut = 0; place < block.length || cut < cuts.length; ) {
      if (cut < cuts.length && cuts[cut] < place) {
        pieces.push(block.subarray(copied, cuts[cut]));
        copied = endOfLine(block, cuts[cut]);
        this.noteRemoved(block.subarray(cuts[cut++], copied));
      } else {
        const end = endOfLine(fresh, this.next);
        pieces.push(block.subarray(copied, place), fresh.subarray(this.next, end));
        this.next = end;
        copied = place;
        place = this.placeOfNext(block, place);
      }
    }
    return [...pieces, block.subarray(copied)];
  }

  private noteRemoved(line: Buffer): void {
    this.isSame &&= line.equals(this.splice.fresh.subarray(this.removedBytes, this.removedBytes + line.length));
    this.removedBytes += line.length;
    this.removed++;
  }

  /** The start of the block's first line that does not sort before the next new one. */
  private placeOfNext(block: Buffer, from: number): number {
    const { fresh } = this.splice;
    if (this.next === fresh.length) return block.length;
    const end = endOfLine(fresh, this.next);
    let low = from;
    let high = block.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = middle === 0 ? 0 : block.lastIndexOf(NEWLINE, middle - 1) + 1;
      const lineEnd = endOfLine(block, start);
      if (this.compare(block, start, lineEnd, fresh, this.next, end) < 0) low = lineEnd;
      else high = start;
    }
    return low;
  }
}

export async function spliceVi(
  old: ByteString,
  splice: Splice,
  compare: Comparison,
  write: (block: Uint8Array) => void,
): Promise<SpliceResult> {
  const splicer = new Splicer(splice, compare);
  const file = new LineFile(old);
  try {
    for (const { bytes } of file.blocks(0, BLOCK_SIZE)) {
      const pieces = splicer.piecesOf(bytes);
      for (const piece of pieces.length > FEW_PIECES ? [Buffer.concat(pieces)] : pieces) write(piece);
      await nextTurn();
    }
  } finally {
    file.close();
  }
  write(splicer.rest);
  return { removed: splicer.removed, isChanged: splicer.isChanged };
}
