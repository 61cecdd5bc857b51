// Lays JavaScript values out in the memory of a compiled module: its constants during the build, and a task's
// settings during a run. compiler/runtime/ reads these forms.

/** What stands for `undefined`. */
export const NOTHING = -0x80000000;

const LARGEST = 0x7fffffff;
const WORD = 4;
const BYTE_VALUES = 256;

/** The properties that an object keeps, in order, behind the negated number of its shape. */
export interface Shape {
  readonly id: number;
  readonly stored: readonly string[];
}

export interface Target {
  /** It may be another buffer after each allocation. */
  memory(): Buffer;
  /** The same memory. */
  words(): Int32Array;
  allocate(size: number): number;
  shapeOf(object: object): Shape;
  /** Only constants hold functions and regular expressions. */
  markOf?(closure: unknown): number;
  numberOf?(regex: RegExp): number;
}

/** For each low half of a byte, a bit for each high half with which it is in the set: ASCII first, then the rest. */
function halvesOf(set: Uint8Array): Uint8Array {
  const halves = new Uint8Array(32);
  for (let byte = 0; byte < BYTE_VALUES; byte++)
    if (set[byte]) halves[(byte >> 7) * 16 + (byte & 15)] |= 1 << ((byte >> 4) & 7);
  return halves;
}

export class ValueWriter {
  private readonly written = new Map<unknown, number>();

  constructor(private readonly target: Target) {}

  /** Returns the integer that stands for the value. What was written before keeps its identity. There must be no cycle. */
  write(value: unknown): number {
    if (value === undefined || value === null) return NOTHING;
    if (typeof value === 'number' || typeof value === 'boolean') return Math.min(Number(value), LARGEST);
    if (typeof value === 'string' && /[^\0-\xff]/.test(value))
      throw new RangeError('a string holds a character that is no byte');
    let address = this.written.get(value);
    if (address === undefined) {
      address = typeof value === 'string' ? this.text(value) : this.object(value);
      this.written.set(value, address);
    }
    return address;
  }

  /** A length and the address of the bytes. */
  text(text: string): number {
    const address = this.target.allocate(2 * WORD + text.length);
    const words = this.target.words();
    words[address / WORD] = text.length;
    words[address / WORD + 1] = address + 2 * WORD;
    this.target.memory().write(text, address + 2 * WORD, text.length, 'latin1');
    return address;
  }

  private object(value: object): number {
    const { target } = this;
    if (Array.isArray(value)) return this.array(value);
    if (value instanceof Map || value instanceof Set) return this.map([...value.entries()].flat());
    if (value instanceof WeakMap) return this.record([]);
    if (value instanceof Uint8Array || value instanceof Uint16Array || value instanceof Int32Array)
      return this.typed(value);
    if (value instanceof RegExp)
      return this.record([~(target.numberOf?.(value) ?? 0), 0, Number(value.global) + 2 * Number(value.sticky)]);
    if (typeof value === 'function') return this.record([target.markOf?.(value) ?? NOTHING]);
    const { id, stored } = target.shapeOf(value);
    return this.record([-id, ...stored.map((key) => this.write((value as Record<string, unknown>)[key]))]);
  }

  /** A length, the address of the items, and their capacity. */
  private array(items: readonly unknown[]): number {
    return this.record([items.length, this.record(items.map((item) => this.write(item))), items.length]);
  }

  /** A size, the keys and values in turn, and an empty hash table with its size. */
  private map(pairs: readonly unknown[]): number {
    const slots = 2 ** (32 - Math.clz32(pairs.length));
    return this.record([pairs.length / 2, this.array(pairs), this.typed(new Int32Array(slots)), slots, 0]);
  }

  /** The address of the items, behind their count. A set of bytes is followed by the tables that SIMD looks it up in. */
  private typed(array: Uint8Array | Uint16Array | Int32Array): number {
    const halves = array instanceof Uint8Array && array.length === BYTE_VALUES ? halvesOf(array) : new Uint8Array(0);
    const address = this.target.allocate(WORD + array.byteLength + halves.length) + WORD;
    const memory = this.target.memory();
    memory.writeInt32LE(array.length, address - WORD);
    memory.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), address);
    memory.set(halves, address + array.byteLength);
    return address;
  }

  private record(words: readonly number[]): number {
    const address = this.target.allocate(WORD * words.length);
    this.target.words().set(words, address / WORD);
    return address;
  }
}
