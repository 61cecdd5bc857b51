import type { KindDefinition, Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';

const MACRO = {
  letter: 'd',
  description: 'macro definitions',
  roles: { undef: { description: 'undefined' } },
} as const satisfies KindDefinition;

const HEADER = {
  letter: 'h',
  description: 'included header files',
  referenceOnly: true,
  roles: { system: { description: 'system header' }, local: { description: 'local header' } },
} as const satisfies KindDefinition;

const COMMON = {
  macro: MACRO,
  enumerator: { letter: 'e', description: 'enumerators (values inside an enumeration)' },
  function: { letter: 'f', description: 'function definitions' },
  enum: { letter: 'g', description: 'enumeration names' },
  header: HEADER,
  local: { letter: 'l', description: 'local variables', off: true },
  member: { letter: 'm', description: 'struct, and union members' },
  prototype: { letter: 'p', description: 'function prototypes', off: true },
  struct: { letter: 's', description: 'structure names' },
  typedef: { letter: 't', description: 'typedefs' },
  union: { letter: 'u', description: 'union names' },
  variable: { letter: 'v', description: 'variable definitions' },
  externvar: { letter: 'x', description: 'external and forward variable declarations', off: true },
  parameter: { letter: 'z', description: 'function parameters inside function or prototype definitions', off: true },
  label: { letter: 'L', description: 'goto labels', off: true },
  macroparam: { letter: 'D', description: 'parameters inside macro definitions', off: true },
} as const satisfies Kinds;

const CPP_ONLY = {
  class: { letter: 'c', description: 'classes' },
  namespace: { letter: 'n', description: 'namespaces' },
  alias: { letter: 'A', description: 'namespace aliases', off: true },
  name: { letter: 'N', description: 'names imported via using scope::symbol', off: true },
  using: { letter: 'U', description: 'using namespace statements', off: true, referenceOnly: true },
  tparam: { letter: 'Z', description: 'template parameters', off: true },
  concept: { letter: 'C', description: 'concepts' },
  module: {
    letter: 'M',
    description: 'modules and their partitions',
    roles: { imported: { description: 'imported' } },
  },
} as const satisfies Kinds;

export type CKind = keyof typeof COMMON | keyof typeof CPP_ONLY;
export type CTags = TagSink<CKind>;

export const C_KINDS: Kinds = Object.fromEntries(
  Object.entries(COMMON).map(([name, kind]) => [name, { ...kind, master: 'C' }]),
);

export const CPP_KINDS: Kinds = {
  ...C_KINDS,
  member: { ...C_KINDS.member, description: 'class, struct, and union members' },
  ...CPP_ONLY,
};

export const CUDA_KINDS: Kinds = { ...COMMON, ...CPP_ONLY };

export const PREPROCESSOR_KINDS: Kinds = {
  macro: MACRO,
  header: HEADER,
  parameter: { letter: 'D', description: 'macro parameters', off: true },
};
