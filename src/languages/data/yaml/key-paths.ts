import type { ByteString } from '../../../tags/byte-string.js';
import { MAX_NESTING } from '../../../tags/limits.js';
import type { Source } from '../../../tags/source.js';
import { type Listener, scalarValue } from './listener.js';

export interface Key {
  /** Empty for the dash of a sequence. */
  readonly name: ByteString;
  readonly offset: number;
  readonly column: number;
}

/** A listener that knows the keys around each node. */
export abstract class KeyPaths implements Listener {
  /** The outermost first. */
  protected readonly path: Key[] = [];

  constructor(private readonly source: Source) {}

  /** The key has just joined `path`. */
  protected abstract enter(key: Key): void;
  protected abstract leave(key: Key, end: number): void;
  protected abstract value(text: ByteString, offset: number): void;

  /** A sequence need not stand further right than its key. */
  dash(column: number, previousEnd: number): void {
    this.closeWhile((key) => key.column > column || (key.column === column && key.name === ''), previousEnd);
    if (this.path.length < MAX_NESTING) this.path.push({ name: '', offset: previousEnd, column });
  }

  key(column: number, start: number, end: number, previousEnd: number): void {
    this.closeWhile((key) => key.column >= column, previousEnd);
    const key = { name: scalarValue(this.source.text.slice(start, end)), offset: start, column };
    if (key.name === '' || this.path.length >= MAX_NESTING) return;
    this.path.push(key);
    this.enter(key);
  }

  scalar(start: number, end: number): void {
    this.value(scalarValue(this.source.text.slice(start, end)), start);
  }

  endDocument(previousEnd: number): void {
    this.closeWhile(() => true, previousEnd);
  }

  private closeWhile(test: (key: Key) => boolean, previousEnd: number): void {
    for (let key = this.path.at(-1); key && test(key); key = this.path.at(-1)) {
      this.path.pop();
      if (key.name !== '') this.leave(key, previousEnd - 1);
    }
  }
}
