// Every name that an expression can use. `readtags -H` prints these tables.
import { fieldOf } from '../../formats/entry.js';
import type { ViEntry } from '../../formats/vi-entry.js';
import type { ByteString } from '../../tags/byte-string.js';
import { foldCase } from '../reader.js';
import { Fault, integer, NIL, Regexp, show, text, type Value } from './values.js';

/** What an expression is evaluated against. `other` is the `&` entry of a sorter. */
export interface Context {
  entry: ViEntry;
  other: ViEntry;
  print(line: ByteString): void;
}

export type Code = (context: Context) => Value;

export interface Operator {
  readonly usage: string;
  readonly minimum: number;
  readonly sorterOnly?: boolean;
  compile(operands: readonly Code[]): Code;
}

function unary(usage: string, apply: (a: Value, context: Context) => Value): Operator {
  return {
    usage,
    minimum: 1,
    compile:
      ([a]) =>
      (context) =>
        apply(a(context), context),
  };
}

function binary(usage: string, apply: (a: Value, b: Value) => Value): Operator {
  return {
    usage,
    minimum: 2,
    compile:
      ([a, b]) =>
      (context) =>
        apply(a(context), b(context)),
  };
}

function variadic(usage: string, minimum: number, apply: (values: Value[]) => Value): Operator {
  return { usage, minimum, compile: (operands) => (context) => apply(operands.map((operand) => operand(context))) };
}

/** Evaluates its operands until one is decisive, and gives the last value. */
function shortCircuit(usage: string, empty: Value, isDecisive: (value: Value) => boolean): Operator {
  return {
    usage,
    minimum: 0,
    compile: (operands) => (context) => {
      let value = empty;
      for (const operand of operands) {
        value = operand(context);
        if (isDecisive(value)) break;
      }
      return value;
    },
  };
}

function fieldReader(side: 'entry' | 'other'): Operator {
  return {
    usage: `KEY [DEFAULT] -> that field of the ${side === 'other' ? 'other ' : ''}entry, or else DEFAULT or #f`,
    minimum: 1,
    compile:
      ([key, fallback]) =>
      (context) =>
        fieldOf(context[side], text(key(context))) ?? (fallback ? fallback(context) : false),
  };
}

function compare(a: Value, b: Value): number {
  if (typeof a === 'string') return a < text(b) ? -1 : Number(a > text(b));
  return Math.sign(integer(a) - integer(b));
}

const concatenate = variadic('STRING... -> the strings joined', 0, (values) => values.map(text).join(''));
const lowerCase = (value: ByteString): ByteString => value.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

const toRegexp: Operator = {
  usage: 'PATTERN [:case-fold BOOLEAN] -> a regular expression, to be called on a string',
  minimum: 1,
  compile: ([pattern, keyword, fold]) => {
    let last: Regexp | undefined;
    return (context) => {
      if (keyword && (keyword(context) !== ':case-fold' || !fold))
        throw new Fault('only :case-fold and a value may follow the pattern');
      const source = text(pattern(context));
      const ignoreCase = fold !== undefined && fold(context) !== false;
      if (last?.source !== source || last.ignoreCase !== ignoreCase) last = new Regexp(source, ignoreCase);
      return last;
    };
  },
};

export const OPERATORS = new Map<string, Operator>(
  Object.entries({
    'null?': unary('X -> whether X is the empty list', (a) => a === NIL),
    begin: variadic('X... -> the last', 1, (values) => values[values.length - 1]),
    begin0: variadic('X... -> the first', 1, (values) => values[0]),
    and: shortCircuit('X... -> #f if any is, else the last', true, (value) => value === false),
    or: shortCircuit('X... -> the first that is not #f', false, (value) => value !== false),
    if: {
      usage: 'TEST THEN ELSE -> THEN, or ELSE if TEST is #f',
      minimum: 3,
      compile:
        ([test, then, otherwise]) =>
        (context) =>
          (test(context) === false ? otherwise : then)(context),
    } satisfies Operator,
    not: unary('X -> whether X is #f', (a) => a === false),
    'eq?': binary('X Y -> whether they are equal', (a, b) => a === b),
    '<': binary('NUMBER NUMBER -> boolean', (a, b) => integer(a) < integer(b)),
    '>': binary('NUMBER NUMBER -> boolean', (a, b) => integer(a) > integer(b)),
    '<=': binary('NUMBER NUMBER -> boolean', (a, b) => integer(a) <= integer(b)),
    '>=': binary('NUMBER NUMBER -> boolean', (a, b) => integer(a) >= integer(b)),
    'prefix?': binary('STRING PART -> whether it begins so', (a, b) => text(a).startsWith(text(b))),
    'suffix?': binary('STRING PART -> whether it ends so', (a, b) => text(a).endsWith(text(b))),
    'substr?': binary('STRING PART -> whether it holds the part', (a, b) => text(a).includes(text(b))),
    member: binary('X LIST -> whether X is in it; a string counts as a list with commas', (a, list) =>
      (Array.isArray(list) ? list : list === NIL ? [] : text(list).split(/, ?/)).includes(a),
    ),
    list: variadic('X... -> the list of them', 0, (values) => (values.length > 0 ? values : NIL)),
    tr: binary('STRING "AB" -> the string with B for each A', (a, pair) => {
      if (text(pair).length !== 2) throw new Fault(`two characters are needed, not ${show(pair)}`);
      return text(a).split(text(pair)[0]).join(text(pair)[1]);
    }),
    downcase: unary('STRING -> in lower case', (a) => (typeof a === 'string' ? lowerCase(a) : a)),
    upcase: unary('STRING -> in upper case', (a) => (typeof a === 'string' ? foldCase(a) : a)),
    length: unary('STRING -> its number of bytes', (a) => text(a).length),
    '+': binary('NUMBER NUMBER -> the sum', (a, b) => integer(a) + integer(b)),
    '-': binary('NUMBER NUMBER -> the difference', (a, b) => integer(a) - integer(b)),
    concat: concatenate,
    'string-append': concatenate,
    'string->regexp': toRegexp,
    'regexp-quote': unary('STRING -> a pattern that matches just it', (a) =>
      text(a).replace(/[.*[\]\\^$(|)+?{}]/g, '\\$&'),
    ),
    print: unary('X -> X, printed on the error stream', (a, context) => {
      context.print(show(a));
      return a;
    }),
    $: fieldReader('entry'),
    '&': { ...fieldReader('other'), sorterOnly: true },
    '<>': { ...binary('X Y -> -1, 0 or 1, for two strings or two numbers', compare), sorterOnly: true },
    '*-': { ...unary('NUMBER -> the opposite order', (a) => 0 - integer(a)), sorterOnly: true },
    '<or>': {
      ...shortCircuit('ORDER... -> the first that is -1 or 1', 0, (value) => value === 1 || value === -1),
      sorterOnly: true,
    },
  }),
);

/** Those that the compiler handles itself. */
export const SPECIAL_FORMS: Readonly<Record<string, string>> = {
  '#/PATTERN/': 'STRING [GROUP [DEFAULT]] -> whether the POSIX extended expression matches, or the text of a group',
  '#/PATTERN/i': 'STRING -> the same, ignoring case',
  cond: '(TEST X...)... -> the last X of the first clause whose TEST is not #f',
  printX: 'X -> X, whose text is printed before it is evaluated',
};

export const CONSTANTS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['nil', NIL],
]);

const partOf = (entry: ViEntry, key: string, part: 1 | 2): Value =>
  /^([^:]*):(.*)$/s.exec(fieldOf(entry, key) ?? '')?.[part] ?? false;
const PLAIN_FIELDS = 'access extras inherits implementation language scope signature typeref roles xpath'.split(' ');

/** Read with `$` before the name, or in a sorter also with `&`. A field that an entry lacks is `#f`. */
export const VARIABLES = new Map<string, (entry: ViEntry) => Value>([
  ['name', (entry) => entry.name],
  ['input', (entry) => entry.rawPath],
  ['pattern', (entry) => entry.address],
  ['line', (entry) => entry.line ?? false],
  ['end', (entry) => Number.parseInt(fieldOf(entry, 'end') ?? '', 10) || false],
  ['file', (entry) => entry.isFileScoped],
  ['kind', (entry) => entry.kind ?? false],
  ['scope-kind', (entry) => partOf(entry, 'scope', 1)],
  ['scope-name', (entry) => partOf(entry, 'scope', 2)],
  ['typeref-kind', (entry) => partOf(entry, 'typeref', 1)],
  ['typeref-name', (entry) => partOf(entry, 'typeref', 2)],
  ['nth', (entry) => (/^\d+$/.test(fieldOf(entry, 'nth') ?? '') ? Number(fieldOf(entry, 'nth')) : false)],
  ...PLAIN_FIELDS.map((key) => [key, (entry: ViEntry): Value => fieldOf(entry, key) ?? false] as const),
]);
