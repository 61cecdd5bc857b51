import type { Constructor } from './types.js';

/** How the derived `Show` writes a constructor: text, and the places of its fields. */
export interface Notation {
  /** It needs parentheses where the surroundings bind tighter than this. */
  readonly precedence: number;
  readonly parts: readonly (string | { readonly field: number; readonly precedence: number })[];
}

export const APPLICATION = 10;
const ATOM = 11;

const isOperator = (name: string): boolean => !/^[\p{L}_([]/u.test(name);
const prefix = (name: string): string => (isOperator(name) ? `(${name})` : name);

const argument = (field: number): Notation['parts'][number] => ({ field, precedence: ATOM });
const call = (name: string): Notation => ({ precedence: APPLICATION, parts: [`${name} `, argument(0)] });

/** The library's constructors that are not shown as they are declared. */
const STANDARD: Readonly<Record<string, Notation>> = {
  Map: call('fromList'),
  Set: call('fromList'),
  Contents: call('fromList'),
  Down: call('Down'),
  Const: call('Const'),
  Identity: call('Identity'),
  Text: { precedence: ATOM, parts: [argument(0)] },
  Array: { precedence: APPLICATION - 1, parts: ['array ', argument(0), ' ', argument(1)] },
};

export function notationOf({ name, fields, infix, isStandard }: Constructor): Notation {
  if (isStandard && Object.hasOwn(STANDARD, name)) return STANDARD[name];
  const places = (precedence: number, before: (field: number) => string): Notation['parts'] =>
    fields.flatMap((_, field) => [before(field), { field, precedence }]);
  if (fields.length === 0) return { precedence: ATOM, parts: [prefix(name)] };
  if (name.startsWith('(,')) return { precedence: ATOM, parts: [...places(0, (i) => (i > 0 ? ',' : '(')), ')'] };
  if (infix) {
    const between = isOperator(name) ? ` ${name} ` : ` \`${name}\` `;
    return { precedence: infix.precedence, parts: places(infix.precedence + 1, () => between).slice(1) };
  }
  if (fields[0].label === undefined)
    return { precedence: APPLICATION, parts: [prefix(name), ...places(ATOM, () => ' ')] };
  const labelled = places(0, (i) => `${i > 0 ? ', ' : ' {'}${prefix(fields[i].label as string)} = `);
  return { precedence: APPLICATION, parts: [prefix(name), ...labelled, '}'] };
}
