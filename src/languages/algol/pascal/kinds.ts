import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  function: { letter: 'f', description: 'functions and operators' },
  procedure: { letter: 'p', description: 'procedures, constructors and destructors' },
  unit: { letter: 'u', description: 'units, programs, libraries and packages' },
  type: { letter: 't', description: 'other types' },
  class: { letter: 'c', description: 'classes, object types and helpers' },
  interface: { letter: 'i', description: 'interfaces' },
  record: { letter: 'r', description: 'records' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  constant: { letter: 'n', description: 'constants and resource strings' },
  variable: { letter: 'v', description: 'variables' },
  field: { letter: 'd', description: 'fields' },
  property: { letter: 'y', description: 'properties' },
  method: { letter: 'm', description: 'bodies of methods, under their own name' },
  local: { letter: 'l', description: 'variables and constants of routines', off: true },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
