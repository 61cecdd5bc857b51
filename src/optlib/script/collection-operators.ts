// The operators for arrays, dictionaries and strings. Arrays and strings grow when written beyond their end.
import type { ByteString } from '../../tags/byte-string.js';
import type { Machine } from './machine.js';
import {
  ANY,
  ARRAY,
  DICT,
  Dictionary,
  expect,
  type Form,
  form,
  INT,
  inRange,
  keyOf,
  type List,
  NAME,
  Name,
  type Operators,
  ScriptError,
  STRING,
  Text,
  type Value,
} from './values.js';

const SPACE = 32;

function character(code: number): ByteString {
  return String.fromCharCode(inRange(code, 255));
}

function defined(value: Value | undefined): Value[] {
  if (value === undefined) throw new ScriptError('undefined');
  return [value];
}

function writeItems(machine: Machine, { items }: List, start: number, values: Value[]): void {
  machine.allocate(Math.max(0, inRange(start) + values.length - items.length));
  machine.spend(values.length);
  while (items.length < start) items.push(null);
  values.slice().forEach((value, index) => {
    items[start + index] = value;
  });
}

function writeBytes(machine: Machine, target: Text, start: number, bytes: ByteString): void {
  const old = target.bytes;
  machine.allocateBytes(Math.max(0, inRange(start) + bytes.length - old.length));
  // Appending copies nothing.
  if (start === old.length) target.bytes += bytes;
  else target.bytes = machine.read(target).slice(0, start).padEnd(start) + bytes + old.slice(start + bytes.length);
}

function replaceItems(machine: Machine, target: List, values: Value[]): Value[] {
  writeItems(machine, target, 0, values);
  target.items.length = values.length;
  return [target];
}

function replaceBytes(machine: Machine, target: Text, bytes: ByteString): Value[] {
  machine.allocateBytes(bytes.length);
  target.bytes = bytes;
  return [target];
}

function interval(length: number, start: number, count: number): [start: number, end: number] {
  return [inRange(start, length), start + inRange(count, length - start)];
}

export function collectionOperators(): Operators<Machine> {
  return {
    array: form([INT], 'array', (machine, size) => {
      machine.allocate(inRange(size));
      return [machine.list(new Array(size).fill(null))];
    }),
    ']': form([], 'array', (machine) => [machine.list(machine.takeToMark())]),
    aload: form([ARRAY], 'any ... array', (_, list) => [...list.items, list]),
    astore: form([ARRAY], 'array', (machine, list) => replaceItems(machine, list, machine.take(list.items.length))),
    length: [
      form([ARRAY], 'int', (_, { items }) => [items.length]),
      form([DICT], 'int', (_, { size }) => [size]),
      form([STRING], 'int', (_, { bytes }) => [bytes.length]),
      form([NAME], 'int', (_, { text }) => [text.length]),
    ],
    get: [
      form([ARRAY, INT], 'any', (_, { items }, index) => [items[inRange(index, items.length - 1)]]),
      form([DICT, ANY], 'any', (_, dictionary, key) => defined(dictionary.get(keyOf(key)))),
      form([STRING, INT], 'int', (machine, text, index) => [
        machine.read(text).charCodeAt(inRange(index, text.bytes.length - 1)),
      ]),
    ],
    put: [
      form([ARRAY, INT, ANY], '', (machine, list, index, value) => writeItems(machine, list, index, [value])),
      form([DICT, ANY, ANY], '', (machine, dictionary, key, value) => machine.define(dictionary, keyOf(key), value)),
      form([STRING, INT, INT], '', (machine, text, index, code) => writeBytes(machine, text, index, character(code))),
    ],
    putinterval: [
      form([ARRAY, INT, ARRAY], '', (machine, list, index, { items }) =>
        writeItems(machine, list, inRange(index, list.items.length), items),
      ),
      form([STRING, INT, STRING], '', (machine, text, index, { bytes }) =>
        writeBytes(machine, text, inRange(index, text.bytes.length), bytes),
      ),
    ],
    copy: [
      form([INT], 'any ...', (machine, count) => {
        const values = machine.take(inRange(count));
        return values.concat(values);
      }),
      form([ARRAY, ARRAY], 'array', (machine, { items }, target) => replaceItems(machine, target, items)),
      form([DICT, DICT], 'dict', (machine, source, target) => {
        machine.spend(source.size);
        for (const [key, value] of source) machine.define(target, key, value);
        return [target];
      }),
      form([STRING, STRING], 'string', (machine, { bytes }, target) => replaceBytes(machine, target, bytes)),
    ],
    _copyinterval: [
      form([ARRAY, INT, INT, ARRAY], 'array', (machine, { items }, start, count, target) => {
        writeItems(machine, target, target.items.length, items.slice(...interval(items.length, start, count)));
        return [target];
      }),
      form([STRING, INT, INT, STRING], 'string', (machine, source, start, count, target) => {
        const part = machine.read(source).slice(...interval(source.bytes.length, start, count));
        writeBytes(machine, target, target.bytes.length, part);
        return [target];
      }),
    ],
  };
}

export function dictionaryOperators(): Operators<Machine> {
  const create = (machine: Machine): Dictionary => {
    machine.allocate(24);
    return new Dictionary();
  };
  return {
    dict: form([INT], 'dict', (machine, size) => {
      inRange(size);
      return [create(machine)];
    }),
    '>>': form([], 'dict', (machine) => {
      if (machine.countToMark() % 2 !== 0) throw new ScriptError('rangecheck');
      const values = machine.takeToMark();
      const dictionary = create(machine);
      for (let i = 0; i < values.length; i += 2) machine.define(dictionary, keyOf(values[i]), values[i + 1]);
      return [dictionary];
    }),
    begin: form([DICT], '', (machine, dictionary) => machine.begin(dictionary)),
    end: form([], '', ({ dictionaries }) => {
      if (dictionaries.length === 1) throw new ScriptError('dictstackunderflow');
      dictionaries.pop();
    }),
    cleardictstack: form([], '', ({ dictionaries }) => void dictionaries.splice(1)),
    currentdict: form([], 'dict', ({ topDictionary }) => [topDictionary]),
    def: form([ANY, ANY], '', (machine, key, value) => machine.define(machine.topDictionary, keyOf(key), value)),
    store: form([ANY, ANY], '', (machine, key, value) =>
      machine.define(machine.where(keyOf(key)) ?? machine.topDictionary, keyOf(key), value),
    ),
    load: form([ANY], 'any', (machine, key) => defined(machine.lookUp(keyOf(key)))),
    undef: form([DICT, ANY], '', (_, dictionary, key) => void dictionary.delete(keyOf(key))),
    known: form([DICT, ANY], 'bool', (_, dictionary, key) => [dictionary.has(keyOf(key))]),
    where: form([ANY], 'dict true|false', (machine, written) => {
      const key = keyOf(written);
      const value = machine.lookUp(key);
      // A built-in operator comes in a dictionary of its own, which a script may change without harm.
      return value === undefined ? [false] : [machine.where(key) ?? create(machine).set(key, value), true];
    }),
  };
}

export function stringOperators(): Operators<Machine> {
  const found = (text: Text, offset: number): Value[] => (offset < 0 ? [text, false] : [text, offset, true]);
  const gives = 'string int true|string false';
  const byCharacter = (search: 'indexOf' | 'lastIndexOf'): Form<Machine> =>
    form([STRING, INT], gives, (machine, text, code) => found(text, machine.read(text)[search](character(code))));
  const byString = (search: (bytes: ByteString, sought: ByteString) => number): Form<Machine> =>
    form([STRING, STRING], gives, (machine, text, { bytes }) => {
      machine.spend(Math.floor((text.bytes.length * (1 + bytes.length)) / 64));
      return found(text, search(text.bytes, bytes));
    });
  const piece = (value: Value): ByteString => (INT.holds(value) ? character(value) : expect(STRING, value).bytes);
  return {
    string: form([INT], 'string', (machine, size) => {
      machine.allocateBytes(inRange(size));
      return [new Text(' '.repeat(size))];
    }),
    cvn: form([STRING], 'name', (machine, text) => [new Name(machine.read(text))]),
    _chop: form([STRING], 'string', (machine, { bytes }) => [machine.text(bytes.slice(0, -1))]),
    _chop_space: form([STRING], 'string', (machine, { bytes }) => [
      machine.text(bytes.endsWith(' ') ? bytes.slice(0, -1) : bytes),
    ]),
    _isstring: form([ANY], 'string true|false', (_, value) => (STRING.holds(value) ? [value, true] : [false])),
    _buildstring: form([], 'string', (machine) => {
      const built = machine.text('');
      for (const value of machine.takeToMark()) writeBytes(machine, built, built.bytes.length, piece(value));
      return [built];
    }),
    '_putlast!': form([STRING, ANY], '', (machine, text, value) =>
      writeBytes(machine, text, text.bytes.length, piece(value)),
    ),
    '_tr!': form([STRING, STRING], '', (machine, text, { bytes }) => {
      if (bytes.length < 2) throw new ScriptError('rangecheck');
      machine.spend(text.bytes.length);
      text.bytes = text.bytes.split(bytes[0]).join(bytes[1]);
    }),
    '_normalize_spaces!': form([STRING], '', (machine, text) => {
      machine.spend(text.bytes.length);
      text.bytes = text.bytes.replace(/[ \t-\r]+/g, ' ');
    }),
    _dedup_spaces: form([ANY], 'any', ({ operands }, code) =>
      code === SPACE && operands.at(-1) === SPACE ? [] : [code],
    ),
    _strchr: byCharacter('indexOf'),
    _strrchr: byCharacter('lastIndexOf'),
    _strstr: byString((bytes, sought) => bytes.indexOf(sought)),
    _strrstr: byString((bytes, sought) => bytes.lastIndexOf(sought)),
    _strpbrk: byString((bytes, accepted) => {
      for (let i = 0; i < bytes.length; i++) if (accepted.includes(bytes[i])) return i;
      return -1;
    }),
  };
}
