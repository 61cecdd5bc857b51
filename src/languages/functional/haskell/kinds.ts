import type { FieldDefinition, Kinds } from '../../../tags/language.js';

/** The first four are those of Universal Ctags. */
export const KINDS = {
  type: { letter: 't', description: 'types' },
  constructor: { letter: 'c', description: 'type constructors' },
  function: { letter: 'f', description: 'functions' },
  module: { letter: 'm', description: 'modules', roles: { imported: { description: 'imported module' } } },
  class: { letter: 'C', description: 'type classes' },
  method: { letter: 'M', description: 'class methods' },
  field: { letter: 'r', description: 'record fields' },
  family: { letter: 'F', description: 'type and data families, and associated types' },
  pattern: { letter: 'p', description: 'pattern synonyms' },
  foreignImport: { letter: 'I', description: 'foreign imports' },
  macro: { letter: 'd', description: 'preprocessor macros' },
  instance: { letter: 'i', description: 'class instances', off: true },
  instanceMethod: { letter: 'x', description: 'methods of instances', off: true },
  defaultMethod: { letter: 'D', description: 'default definitions of class methods', off: true },
  familyInstance: { letter: 'e', description: 'instances and equations of families', off: true },
  foreignExport: { letter: 'E', description: 'foreign exports', off: true },
  signature: { letter: 's', description: 'type and kind signatures', off: true },
  local: { letter: 'l', description: 'bindings of let and where', off: true },
} as const satisfies Kinds;

export type HaskellKind = keyof typeof KINDS;

export const FIELDS = {
  form: { description: 'how the name is declared, such as newtype or gadt', off: true },
  operator: { description: 'the name is an operator', type: 'boolean', off: true },
  module: { description: 'the module that defines the name', off: true },
  constructor: { description: 'the first constructor that has the record field', off: true },
  detail: {
    description: 'the text of a constructor, synonym, instance, import, export list or foreign entity',
    off: true,
  },
} as const satisfies Record<string, FieldDefinition>;

/** The values of the `form` field. */
export type Form =
  | 'data'
  | 'newtype'
  | 'synonym'
  | 'typeData'
  | 'type'
  | 'gadt'
  | 'patternBinding'
  | 'signatureOnly'
  | 'value'
  | 'pattern'
  | 'kind'
  | 'default'
  | 'deriving'
  | 'let';

/** The kinds that a module can export, and the name space of each. */
export const NAMESPACES: ReadonlyMap<string, 'type' | 'value'> = new Map<HaskellKind, 'type' | 'value'>([
  ['type', 'type'],
  ['class', 'type'],
  ['family', 'type'],
  ['constructor', 'value'],
  ['function', 'value'],
  ['method', 'value'],
  ['field', 'value'],
  ['pattern', 'value'],
  ['foreignImport', 'value'],
]);
