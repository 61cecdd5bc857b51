// The module's data: the constants that its code names, and all that they lead to.
import { Unsupported } from './sources.js';

/** The runtime has what lies below, and no value has the address 0. */
export const DATA_START = 1024;
const CAPACITY = 4 * 1024 * 1024;

export class Data {
  regexes = [];
  #roots = new Map();

  constructor(unit) {
    this.unit = unit;
  }

  /** The name of a constant that will hold the value's address. */
  nameOf(value, node) {
    if (!this.#roots.has(value)) this.#roots.set(value, { name: `K${this.#roots.size}`, node });
    return this.#roots.get(value).name;
  }

  /** Also asks for the shapes and functions that the values have, so it is called until that finds no more. */
  layOut() {
    const { constants, dispatch, shapes } = this.unit;
    const memory = Buffer.alloc(CAPACITY);
    let end = DATA_START;
    const originOf = (value) => {
      if (!constants.originOf(value))
        throw new Error(`${value.name || 'a function'} is not declared at the top of a module`);
      return constants.originOf(value);
    };
    const writer = new this.unit.ValueWriter({
      memory: () => memory,
      words: () => new Int32Array(memory.buffer),
      allocate(size) {
        end += (size + 3) & ~3;
        return end - ((size + 3) & ~3);
      },
      shapeOf(object) {
        const maker = Object.getPrototypeOf(object).constructor;
        if (maker !== Object) return shapes.ofClass(originOf(maker));
        const keys = Object.keys(object);
        return shapes.ofPlain(
          keys,
          keys.filter((key) => shapes.usedNames.has(key)),
        );
      },
      markOf(closure) {
        if (!originOf(closure).parameters) throw new Error('a class is no value');
        return dispatch.closureMark(originOf(closure));
      },
      numberOf: (regex) => {
        const known = this.regexes.findIndex((other) => String(other) === String(regex));
        return known < 0 ? this.regexes.push(regex) - 1 : known;
      },
    });
    const definitions = [...this.#roots].map(([value, { name, node }]) => {
      try {
        return `const ${name}: i32 = ${writer.write(value)};\n`;
      } catch (error) {
        throw node ? new Unsupported(node, `this constant: ${error.message}`) : error;
      }
    });
    return { definitions: definitions.join(''), bytes: memory.subarray(DATA_START, end) };
  }
}
