import fs from 'node:fs';
import { native, statOf } from '../../system/files.js';
import { lazyModule } from '../../system/lazy.js';
import type { ByteString } from '../../tags/byte-string.js';
import { MAX_FILE_SIZE } from '../../tags/limits.js';

const crypto = lazyModule<typeof import('node:crypto')>('node:crypto');

const enum Slot {
  Size,
  Modified,
  Changed,
  Inode,
  Count,
}

/** How long a file system's clock may stand still: a usual one, and one that counts in whole seconds. */
const FINE_TICK_MS = 50;
const COARSE_TICK_MS = 2000;

/** What tells, without reading them, whether files have changed. The change time cannot be set back by a user. */
export class Stamps {
  constructor(readonly numbers: Float64Array) {}

  static blank(count: number): Stamps {
    return new Stamps(new Float64Array(count * Slot.Count).fill(Number.NaN));
  }

  static of(file: ByteString): Stamps {
    const stamps = Stamps.blank(1);
    stamps.take(0, file);
    return stamps;
  }

  static decode(text: string): Stamps {
    const bytes = new Uint8Array(Buffer.from(text, 'base64'));
    return new Stamps(new Float64Array(bytes.buffer));
  }

  encode(): string {
    return Buffer.from(this.numbers.buffer).toString('base64');
  }

  get count(): number {
    return this.numbers.length / Slot.Count;
  }

  /** Returns false, and leaves a stamp that matches none, if there is no such regular file. */
  take(index: number, file: ByteString): boolean {
    const stats = statOf(file);
    const at = index * Slot.Count;
    this.numbers[at + Slot.Size] = stats?.isFile() ? stats.size : Number.NaN;
    this.numbers[at + Slot.Modified] = stats?.mtimeMs ?? 0;
    this.numbers[at + Slot.Changed] = stats?.ctimeMs ?? 0;
    this.numbers[at + Slot.Inode] = stats?.ino ?? 0;
    return stats?.isFile() ?? false;
  }

  forget(index: number): void {
    this.numbers[index * Slot.Count + Slot.Size] = Number.NaN;
  }

  sizeOf(index: number): number {
    return this.numbers[index * Slot.Count + Slot.Size] || 0;
  }

  matches(index: number, other: Stamps, otherIndex: number): boolean {
    for (let slot = 0; slot < Slot.Count; slot++) {
      if (this.numbers[index * Slot.Count + slot] !== other.numbers[otherIndex * Slot.Count + slot]) return false;
    }
    return true;
  }

  /** Whether the file changed so shortly before `now` that a further edit might leave its stamp as it is. */
  isRacy(index: number, now: number): boolean {
    const changed = this.numbers[index * Slot.Count + Slot.Changed];
    return (
      now - changed < (changed % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS) && this.sizeOf(index) <= MAX_FILE_SIZE
    );
  }
}

export function digestOf(file: ByteString): string {
  try {
    return crypto()
      .createHash('sha256')
      .update(fs.readFileSync(native(file)))
      .digest('base64');
  } catch {
    return 'unreadable';
  }
}
