import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  constant: { letter: 'c', description: 'constants' },
  format: { letter: 'f', description: 'formats' },
  label: { letter: 'l', description: 'labels' },
  package: { letter: 'p', description: 'packages' },
  subroutine: { letter: 's', description: 'subroutines' },
  subroutineDeclaration: { letter: 'd', description: 'subroutine declarations', off: true },
  field: { letter: 'v', description: 'fields of classes' },
  module: {
    letter: 'M',
    description: 'modules',
    off: true,
    referenceOnly: true,
    roles: {
      used: { description: "specified in `use' built-in function" },
      unused: { description: "specified in `no' built-in function" },
    },
  },
} satisfies Kinds;

export const MOOSE_KINDS = {
  class: { letter: 'c', description: 'classes' },
  method: { letter: 'm', description: 'methods' },
  attribute: { letter: 'a', description: 'attributes' },
  wrapper: { letter: 'w', description: 'wrappers' },
  role: { letter: 'r', description: 'roles' },
} satisfies Kinds;

export const FUNCTION_PARAMETERS_KINDS = {
  method: { letter: 'm', description: 'methods' },
  fun: { letter: 'f', description: 'functions' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
