import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  class: { letter: 'c', description: 'classes' },
  function: { letter: 'f', description: 'functions', roles: { entryPoint: { description: 'an entry point' } } },
  member: { letter: 'm', description: 'class members' },
  variable: { letter: 'v', description: 'variables' },
  namespace: { letter: 'I', description: 'name referring a module defined in other file' },
  module: {
    letter: 'i',
    description: 'modules',
    referenceOnly: true,
    roles: {
      imported: { description: 'imported modules' },
      namespace: { description: 'namespace from where classes/variables/functions are imported' },
      indirectlyImported: { description: 'module imported in alternative name' },
      entryPoint: { description: 'the module of an entry point' },
    },
  },
  unknown: {
    letter: 'x',
    description: 'name referring a class/variable/function/module defined in other module',
    roles: {
      imported: { description: 'imported from the other module' },
      indirectlyImported: { description: 'classes/variables/functions/modules imported in alternative name' },
    },
  },
  parameter: { letter: 'z', description: 'function parameters', off: true },
  local: { letter: 'l', description: 'local variables', off: true },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
