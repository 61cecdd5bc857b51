// The stock instances are written as Haskell text, in which the constructors are called C0, C1 and so on.
import { notationOf } from '../notation.js';
import { codesOf, quoted } from '../syntax/escapes.js';
import { ARROW, type Constructor, leavesOf, spineOf, TUPLES, type Type, type TypeConstructor } from '../types.js';
import type { Class } from './entities.js';
import { variablesOf } from './scope.js';

type Writer = (constructors: readonly Constructor[]) => string[];

const literal = (text: string): string => quoted(codesOf(text));
const pattern = ({ index, fields }: Constructor, prefix: string): string =>
  `(C${index}${fields.map((_, i) => ` ${prefix}${i}`).join('')})`;
const indices = (constructors: readonly Constructor[]): string =>
  constructors.map(({ index }) => `index C${index}{} = ${index} :: Int`).join('; ');

/** A clause for each constructor that meets itself. */
const pairwise = (method: string, all: readonly Constructor[], join: string, unit: string): string[] =>
  all.map((con) => {
    const parts = con.fields.map((_, i) => `(${method} a${i} b${i})`);
    return `${method} ${pattern(con, 'a')} ${pattern(con, 'b')} = ${parts.join(` ${join} `) || unit}`;
  });

function showClause(con: Constructor): string {
  const { precedence, parts } = notationOf(con);
  const shows = parts.map((part) =>
    typeof part === 'string' ? `showString ${literal(part)}` : `showsPrec ${part.precedence} a${part.field}`,
  );
  return `showsPrec d ${pattern(con, 'a')} = showParen (d > ${precedence}) (${shows.join(' . ')})`;
}

function reader(con: Constructor): string {
  const { precedence, parts } = notationOf(con);
  const steps = parts.map((part) =>
    typeof part === 'string'
      ? `s <- expectTokens ${literal(part)} s`
      : `(a${part.field}, s) <- readsPrec ${part.precedence} s`,
  );
  return `readParen (d > ${precedence}) (\\s -> [(${pattern(con, 'a')}, s) | ${steps.join(', ')}]) input`;
}

/** How a type holds the last parameter of a data type. */
type Shape =
  | { readonly kind: 'absent' | 'itself' | 'elsewhere' }
  | { readonly kind: 'inside'; readonly container: Type; readonly inner: Shape }
  | { readonly kind: 'tuple'; readonly parts: readonly Shape[] }
  | { readonly kind: 'function'; readonly parts: readonly Shape[] };

function shapeOf(type: Type, last: number, isResult = true): Shape {
  const holdsIt = (part: Type): boolean => leavesOf(part).some((leaf) => leaf.kind === 'bound' && leaf.index === last);
  if (!holdsIt(type)) return { kind: 'absent' };
  if (type.kind !== 'app') return { kind: isResult ? 'itself' : 'elsewhere' };
  const { head, args } = spineOf(type);
  if (head === ARROW)
    return { kind: 'function', parts: [shapeOf(args[0], last, !isResult), shapeOf(args[1], last, isResult)] };
  if (head === TUPLES[args.length]) return { kind: 'tuple', parts: args.map((arg) => shapeOf(arg, last, isResult)) };
  if (holdsIt(type.fn)) return { kind: 'elsewhere' };
  return { kind: 'inside', container: type.fn, inner: shapeOf(type.arg, last, isResult) };
}

const shapesOf = ({ fields, family }: Constructor): Shape[] =>
  fields.map(({ type }) => shapeOf(type, variablesOf(family).length - 1));
const within = (shape: Shape): Shape[] => [
  shape,
  ...('parts' in shape ? shape.parts : 'inner' in shape ? [shape.inner] : []).flatMap(within),
];

/** A method that applies `f` throughout. `join` makes a result of a constructor's name and its treated fields. */
function mapping(method: string, unchanged: string, join: (con: string, fields: string[]) => string): Writer {
  const body = (con: string, shapes: readonly Shape[]): string =>
    join(
      con,
      shapes.map((shape, i) => `(${treat(shape)} a${i})`),
    );
  const treat = (shape: Shape): string => {
    if (shape.kind === 'inside') return `(${method} ${treat(shape.inner)})`;
    if (shape.kind === 'function') return `(\\g -> ${treat(shape.parts[1])} . g . ${treat(shape.parts[0])})`;
    if (shape.kind !== 'tuple') return shape.kind === 'itself' ? 'f' : unchanged;
    return `(\\(${shape.parts.map((_, i) => `a${i}`)}) -> ${body(TUPLES[shape.parts.length].name, shape.parts)})`;
  };
  return (all) => all.map((con) => `${method} f ${pattern(con, 'a')} = ${body(`C${con.index}`, shapesOf(con))}`);
}

const MAPPINGS: Readonly<Record<string, Writer>> = {
  Functor: mapping('fmap', 'id', (con, fields) => [con, ...fields].join(' ')),
  Foldable: mapping('foldMap', '(const mempty)', (_, fields) => fields.join(' <> ') || 'mempty'),
  Traversable: mapping('traverse', 'pure', (con, fields) => [`pure ${con}`, ...fields].join(' <*> ')),
};

/** An enumeration is indexed as its numbers are, and a single constructor as the tuple of its fields. */
function indexing(all: readonly Constructor[]): string[] {
  const [{ fields }] = all;
  const tuple = `(${fields.map((_, i) => `a${i}`)})`;
  const pairs = fields.length > 0 ? [[pattern(all[0], 'a'), tuple]] : all.map(({ index }) => [`C${index}`, `${index}`]);
  const convert = (from: number): string =>
    `(\\case {${pairs.map((pair) => `${pair[from]} -> ${pair[1 - from]}`).join('; ')}})`;
  const key = (name: string): string => `(${convert(0)} ${name}${fields.length > 0 ? '' : ' :: Int'})`;
  const bounds = `(${key('lo')}, ${key('hi')})`;
  return [
    `range (lo, hi) = map ${convert(1)} (range ${bounds})`,
    ...['index', 'inRange'].map((method) => `${method} (lo, hi) x = ${method} ${bounds} ${key('x')}`),
  ];
}

const WRITERS: Readonly<Record<string, Writer>> = {
  Eq: (all) => [...pairwise('(==)', all, '&&', 'True'), '(==) _ _ = False'],
  Ord: (all) => [
    ...pairwise('compare', all, '<>', 'EQ'),
    `compare a b = compare (index a) (index b) where {${indices(all)}}`,
  ],
  Show: (all) => all.map(showClause),
  Read: (all) => [`readsPrec d input = ${[...all.map(reader), '[]'].join(' ++ ')}`],
  Enum: (all) => [
    ...all.map(({ index }) => `fromEnum C${index} = ${index}`),
    ...all.map(({ index }) => `toEnum ${index} = C${index}`),
    'toEnum _ = error "toEnum: the number is out of range"',
    `enumFrom x = enumFromTo x C${all.length - 1}`,
    `enumFromThen x y = enumFromThenTo x y (if fromEnum y >= fromEnum x then C${all.length - 1} else C0)`,
  ],
  Bounded: (all) => [
    `minBound = C0${' minBound'.repeat(all[0].fields.length)}`,
    `maxBound = C${all.length - 1}${' maxBound'.repeat(all[0].fields.length)}`,
  ],
  Ix: indexing,
  ...MAPPINGS,
};

/** Why the instance cannot be written, if so. */
export function stockObstacle({ name, isStandard }: Class, { constructors }: TypeConstructor): string | undefined {
  const isEnumeration = constructors.length > 0 && constructors.every(({ fields }) => fields.length === 0);
  if (!isStandard || !Object.hasOwn(WRITERS, name)) return `only ${Object.keys(WRITERS).join(', ')} can be`;
  if (name === 'Enum' && !isEnumeration) return 'it needs constructors without fields';
  if ((name === 'Bounded' || name === 'Ix') && !isEnumeration && constructors.length !== 1)
    return 'it needs one constructor, or none with fields';
  const kinds = Object.hasOwn(MAPPINGS, name)
    ? constructors
        .flatMap(shapesOf)
        .flatMap(within)
        .map(({ kind }) => kind)
    : [];
  if (kinds.includes('elsewhere') || (name !== 'Functor' && kinds.includes('function'))) {
    return 'a field holds the last parameter where it cannot be reached';
  }
  return undefined;
}

export const stockMethods = ({ name }: Class, { constructors }: TypeConstructor): string[] =>
  WRITERS[name](constructors);

/** The types that must have the class too. */
export function stockNeeds({ name }: Class, { constructors }: TypeConstructor): Type[] {
  if (!Object.hasOwn(MAPPINGS, name)) return constructors.flatMap(({ fields }) => fields.map(({ type }) => type));
  return constructors
    .flatMap(shapesOf)
    .flatMap(within)
    .flatMap((shape) => (shape.kind === 'inside' ? shape.container : []));
}
