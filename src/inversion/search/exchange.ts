// How the threads of a parallel search hand work to each other.

/** The choices that lead from the root to a branch: 0 for the first way, and 1 for the second. */
export type Path = Uint8Array;

export const MAX_PATHS = 16;
export const MAX_PATH_LENGTH = 2 ** 15;

/** One thread's side. The first thread has all the work at the start. */
export interface Exchange {
  readonly isFirst: boolean;
  /** Whether some thread waits for work. */
  readonly isWanted: boolean;
  /** Calls `pick` only if its paths will be taken. */
  offer(pick: () => readonly Path[]): void;
  /** Waits for work. Gives nothing when all threads have run dry. */
  receive(): readonly Path[] | undefined;
  /** Ends this thread's part, without asking for more. */
  leave(): void;
}

const enum Word {
  /** The threads that have work, and the parcel if one is on its way. */
  Busy,
  /** The threads that wait, and for which no parcel is on its way. */
  Hungry,
  Box,
  ParcelSize,
  Count,
}

const enum Box {
  Empty,
  InUse,
  Full,
  Closed,
}

const HEADER_BYTES = Word.Count * Int32Array.BYTES_PER_ELEMENT;
const END_OF_PATH = 2;

/** The memory for all the mailboxes of one search. */
export function newMailboxMemory(): SharedArrayBuffer {
  const memory = new SharedArrayBuffer(HEADER_BYTES + MAX_PATHS * (MAX_PATH_LENGTH + 1));
  new Int32Array(memory)[Word.Busy] = 1;
  return memory;
}

/** An exchange through shared memory, which holds one parcel of paths at a time. */
export class Mailbox implements Exchange {
  private readonly words: Int32Array;
  private readonly parcel: Uint8Array;
  private isBusy: boolean;

  constructor(
    memory: SharedArrayBuffer,
    readonly isFirst: boolean,
  ) {
    this.words = new Int32Array(memory, 0, Word.Count);
    this.parcel = new Uint8Array(memory, HEADER_BYTES);
    this.isBusy = isFirst;
  }

  get isWanted(): boolean {
    return Atomics.load(this.words, Word.Hungry) > 0;
  }

  offer(pick: () => readonly Path[]): void {
    const { words, parcel } = this;
    if (!this.claim(Box.Empty)) return;
    // Another thread may have been quicker.
    if (!this.isWanted) {
      this.announce(Box.Empty);
      return;
    }
    let size = 0;
    for (const path of pick()) {
      parcel.set(path, size);
      size += path.length;
      parcel[size++] = END_OF_PATH;
    }
    Atomics.store(words, Word.ParcelSize, size);
    Atomics.add(words, Word.Busy, 1);
    Atomics.sub(words, Word.Hungry, 1);
    this.announce(Box.Full);
  }

  receive(): readonly Path[] | undefined {
    const { words } = this;
    this.leave();
    Atomics.add(words, Word.Hungry, 1);
    while (!this.claim(Box.Full)) {
      const box = Atomics.load(words, Word.Box);
      if (box === Box.Closed) return undefined;
      if (box !== Box.Full) Atomics.wait(words, Word.Box, box);
    }
    const bytes = this.parcel.slice(0, Atomics.load(words, Word.ParcelSize));
    this.isBusy = true;
    this.announce(Box.Empty);
    const paths: Path[] = [];
    for (let start = 0; start < bytes.length; ) {
      const end = bytes.indexOf(END_OF_PATH, start);
      paths.push(bytes.subarray(start, end));
      start = end + 1;
    }
    return paths;
  }

  leave(): void {
    if (this.isBusy && Atomics.sub(this.words, Word.Busy, 1) === 1) this.announce(Box.Closed);
    this.isBusy = false;
  }

  private claim(expected: Box): boolean {
    return Atomics.compareExchange(this.words, Word.Box, expected, Box.InUse) === expected;
  }

  private announce(box: Box): void {
    Atomics.store(this.words, Word.Box, box);
    Atomics.notify(this.words, Word.Box);
  }
}
