import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  alias: { letter: 'a', description: 'aliases' },
  class: { letter: 'c', description: 'classes' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  externvar: { letter: 'x', description: 'variables defined elsewhere', off: true },
  function: { letter: 'f', description: 'functions with a body' },
  interface: { letter: 'i', description: 'interfaces' },
  local: { letter: 'l', description: 'variables in functions and unit tests', off: true },
  member: { letter: 'm', description: 'variables and constants in types and templates' },
  mixin: { letter: 'X', description: 'templates that are mixed in' },
  module: { letter: 'M', description: 'modules' },
  namespace: { letter: 'n', description: 'C++ namespaces' },
  prototype: { letter: 'p', description: 'functions without a body', off: true },
  struct: { letter: 's', description: 'structures' },
  template: { letter: 'T', description: 'templates' },
  union: { letter: 'u', description: 'unions' },
  variable: { letter: 'v', description: 'variables and constants of a module' },
  version: { letter: 'V', description: 'version identifiers that are set, or that head a block' },
} satisfies Kinds;

export type Kind = keyof typeof KINDS;
