import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  class: { letter: 'c', description: 'classes' },
  method: { letter: 'f', description: 'methods' },
  module: { letter: 'm', description: 'modules' },
  singletonMethod: { letter: 'S', description: 'singleton methods' },
  constant: { letter: 'C', description: 'constants' },
  accessor: { letter: 'A', description: 'accessors' },
  alias: { letter: 'a', description: 'aliases' },
  library: {
    letter: 'L',
    description: 'libraries',
    referenceOnly: true,
    roles: {
      required: { description: 'loaded by "require" method' },
      requiredRel: { description: 'loaded by "require_relative" method' },
      loaded: { description: 'loaded by "load" method' },
    },
  },
} satisfies Kinds;

export const RSPEC_KINDS = {
  describe: { letter: 'd', description: 'describes' },
  context: { letter: 'c', description: 'contexts' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
export type RSpecKindName = keyof typeof RSPEC_KINDS;
