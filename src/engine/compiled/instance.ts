import { categoryOf } from '../../tags/unicode.js';
import { adoptModules, type CompiledModule, compiledModule, type ModuleName } from './modules.js';
import { type Shape, type Target, ValueWriter } from './value-writer.js';

/** A function as the module exports it: every value is an integer. */
export type Exported<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => unknown
  ? (...args: { [K in keyof Args]: number }) => number
  : never;

interface Runtime {
  readonly memory: WebAssembly.Memory;
  allocateBytes(size: number): number;
  heapTop(): number;
  rewind(mark: number, budget: number): void;
  seed(value: number): void;
}

/** The most that a module's memory can hold. */
export const MAX_MEMORY = 2 ** 30;

/** A compiled module with a memory of its own, for one thread. */
export class Instance<Exports> implements Target {
  readonly exports: Exports & Runtime;
  readonly values = new ValueWriter(this);
  private buffer: Buffer = Buffer.alloc(0);
  private integers: Int32Array = new Int32Array(0);

  constructor(private readonly module: CompiledModule) {
    this.exports = new WebAssembly.Instance(module.code, { host: { categoryOf } }).exports as Exports & Runtime;
    this.exports.seed(Math.random() * 2 ** 32);
  }

  /** Undefined if the module cannot be had, or its memory cannot, as under a tight `ulimit -v`. */
  static of<Exports>(name: ModuleName): Instance<Exports> | undefined {
    const module = compiledModule(name);
    try {
      return module && new Instance(module);
    } catch {
      adoptModules({ tagging: undefined, sort: undefined });
      return undefined;
    }
  }

  memory(): Buffer {
    // When the memory grows, its old buffer becomes empty.
    if (this.buffer.length === 0) this.buffer = Buffer.from(this.exports.memory.buffer);
    return this.buffer;
  }

  words(): Int32Array {
    if (this.integers.length === 0) this.integers = new Int32Array(this.exports.memory.buffer);
    return this.integers;
  }

  allocate(size: number): number {
    return this.exports.allocateBytes(size);
  }

  /** The address of a typed array whose items are not set. */
  newArray(length: number, itemSize = 1): number {
    const address = this.allocate(4 + length * itemSize) + 4;
    this.words()[address / 4 - 1] = length;
    return address;
  }

  /** An item of an `Int32Array`. */
  item(array: number, index: number): number {
    return this.words()[array / 4 + index];
  }

  shapeOf(object: object): Shape {
    return this.module.inputShapes.find(({ required }) => required.every((key) => key in object)) as Shape;
  }
}
