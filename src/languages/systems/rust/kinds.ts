import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  module: { letter: 'n', description: 'module' },
  struct: { letter: 's', description: 'structural type' },
  interface: { letter: 'i', description: 'trait interface' },
  implementation: { letter: 'c', description: 'implementation' },
  function: { letter: 'f', description: 'Function' },
  enum: { letter: 'g', description: 'Enum' },
  typedef: { letter: 't', description: 'Type Alias' },
  variable: { letter: 'v', description: 'Global variable' },
  macro: { letter: 'M', description: 'Macro Definition' },
  field: { letter: 'm', description: 'A struct field' },
  enumerator: { letter: 'e', description: 'An enum variant' },
  method: { letter: 'P', description: 'A method' },
  constant: { letter: 'C', description: 'A constant' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
