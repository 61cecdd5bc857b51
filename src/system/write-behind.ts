import fs from 'node:fs';
import { writeAll } from './files.js';

const PIECE_SIZE = 1024 * 1024;
const MAX_PIECES = 12;

/**
 * Writes a new file from Node's own threads, while this one makes the next blocks. Pieces are handed back only between
 * turns of the event loop; when none is free, this thread writes.
 */
export class WriteBehind {
  private readonly free: Buffer[] = [];
  private readonly pending = new Set<Promise<void>>();
  private piece: Buffer = Buffer.allocUnsafeSlow(PIECE_SIZE);
  private length = 0;
  private position = 0;
  private error: unknown = undefined;

  constructor(private readonly descriptor: number) {}

  /** Done with the block when it returns. */
  write(block: Uint8Array): void {
    if (this.error) throw this.error;
    for (let start = 0; start < block.length; ) {
      const part = block.subarray(start, start + PIECE_SIZE - this.length);
      this.piece.set(part, this.length);
      this.length += part.length;
      start += part.length;
      if (this.length < PIECE_SIZE) return;
      if (this.pending.size < MAX_PIECES) this.sendPiece();
      else writeAll(this.descriptor, this.piece, this.position);
      this.position += PIECE_SIZE;
      this.length = 0;
    }
  }

  /** Writes the rest. Throws if any write has failed. */
  async finish(): Promise<void> {
    writeAll(this.descriptor, this.piece.subarray(0, this.length), this.position);
    await this.settled();
    if (this.error) throw this.error;
  }

  /** The file must not be closed before this. */
  async settled(): Promise<void> {
    await Promise.all(this.pending);
  }

  private sendPiece(): void {
    const { piece, position } = this;
    const written = new Promise<number>((resolve, reject) => {
      fs.write(this.descriptor, piece, 0, PIECE_SIZE, position, (error, count) =>
        error ? reject(error) : resolve(count),
      );
    })
      .then((count) => writeAll(this.descriptor, piece.subarray(count), position + count))
      .catch((error) => {
        this.error ??= error;
      })
      .finally(() => {
        this.pending.delete(written);
        this.free.push(piece);
      });
    this.pending.add(written);
    this.piece = this.free.pop() ?? Buffer.allocUnsafeSlow(PIECE_SIZE);
  }
}
