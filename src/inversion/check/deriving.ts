// Derived instances are written as Haskell text, in which the constructors are called C0, C1 and so on.
import { once } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { notationOf } from '../notation.js';
import { DeclarationParser } from '../syntax/declarations.js';
import { codesOf, quoted } from '../syntax/escapes.js';
import { type Constructor, sameType, spineOf } from '../types.js';
import type { Class, DataType, Instance, Predicate } from './entities.js';
import { Environment } from './environment.js';
import { Inference, premisesOf, showPredicate } from './inference.js';
import { addInstance, methodDefinitions } from './instances.js';
import { type ModuleScope, variablesOf } from './scope.js';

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
};

function obstacle({ name, isStandard }: Class, constructors: readonly Constructor[]): string | undefined {
  const isEnumeration = constructors.length > 0 && constructors.every(({ fields }) => fields.length === 0);
  if (!isStandard || !Object.hasOwn(WRITERS, name)) return `only ${Object.keys(WRITERS).join(', ')} can be`;
  if (name === 'Enum' && !isEnumeration) return 'it needs constructors without fields';
  if (name === 'Bounded' && !isEnumeration && constructors.length !== 1)
    return 'it needs one constructor, or none with fields';
  return undefined;
}

export interface Derivation {
  readonly class: Class;
  readonly data: DataType;
  readonly at: Position;
}

/** What the fields need, in terms of the type's variables. */
function requirements(predicate: Predicate, at: Position): Predicate[] {
  const { head, args } = spineOf(predicate.type);
  if (head.kind === 'bound' && args.length === 0) return [predicate];
  const premises = premisesOf(predicate);
  if (!premises) throw new InversionError(`deriving needs an instance ${showPredicate(predicate)}`, at);
  return premises.flatMap((premise) => requirements(premise, at));
}

export function derive(derivations: readonly Derivation[], { base }: ModuleScope): Instance[] {
  const instances = derivations.map(({ class: owner, data, at }) => {
    const { constructors } = data.con;
    const reason = obstacle(owner, constructors);
    if (reason) throw new InversionError(`${owner.name} cannot be derived for ${data.name}: ${reason}`, at);
    const definitions = once(() => {
      const parser = new DeclarationParser(
        `{${WRITERS[owner.name](constructors).join(';\n')}}`,
        `<deriving ${owner.name}>`,
      );
      return methodDefinitions(parser.localDeclarations(), owner);
    });
    const env = (): Environment => {
      const aliases = new Map(data.members.flatMap((value) => (value.con ? [[`C${value.con.index}`, value]] : [])));
      return new Environment(new Inference(base), undefined, aliases);
    };
    return addInstance(owner, data.con, variablesOf(data.con), [], {
      at,
      clausesOf: (name) => definitions().get(name),
      env,
    });
  });
  // The types may hold each other, so their contexts grow together until none changes.
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    instances.forEach((instance, i) => {
      const fields = instance.con.constructors.flatMap((con) => con.fields);
      for (const needed of fields.flatMap(({ type }) =>
        requirements({ class: instance.class, type }, derivations[i].at),
      )) {
        if (instance.context.some((known) => known.class === needed.class && sameType(known.type, needed.type)))
          continue;
        instance.context = [...instance.context, needed];
        hasGrown = true;
      }
    });
  }
  return instances;
}
