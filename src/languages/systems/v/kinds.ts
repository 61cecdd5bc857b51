import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  fn: { letter: 'f', description: 'functions and methods' },
  module: {
    letter: 'p',
    description: 'modules',
    roles: { imported: { description: 'imported' }, foreignlang: { description: 'another language, such as C' } },
  },
  variable: { letter: 'v', description: 'variables' },
  const: { letter: 'c', description: 'constants' },
  receiver: { letter: 'R', description: 'receivers of methods' },
  label: { letter: 'l', description: 'labels' },
  struct: { letter: 's', description: 'structures' },
  field: { letter: 'm', description: 'fields' },
  method: { letter: 'n', description: 'methods of interfaces' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  enum: { letter: 'g', description: 'enumerations' },
  alias: { letter: 'a', description: 'type aliases and sum types' },
  interface: { letter: 'i', description: 'interfaces' },
  union: { letter: 'u', description: 'unions' },
  unknown: {
    letter: 'Y',
    description: 'names from other modules',
    referenceOnly: true,
    roles: { imported: { description: 'imported' } },
  },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
