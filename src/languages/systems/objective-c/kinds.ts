import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  interface: { letter: 'i', description: 'interfaces of classes' },
  implementation: { letter: 'I', description: 'implementations of classes' },
  protocol: { letter: 'P', description: 'protocols' },
  method: { letter: 'm', description: 'instance methods' },
  class: { letter: 'c', description: 'class methods' },
  var: { letter: 'v', description: 'global variables' },
  field: { letter: 'E', description: 'instance variables and members of structures' },
  function: { letter: 'f', description: 'functions and their prototypes' },
  property: { letter: 'p', description: 'properties' },
  typedef: { letter: 't', description: 'typedefs' },
  struct: { letter: 's', description: 'structures, unions and C++ classes' },
  enum: { letter: 'e', description: 'enumerations and their values' },
  macro: { letter: 'M', description: 'macros' },
  category: { letter: 'C', description: 'categories' },
} satisfies Kinds;

export type Kind = keyof typeof KINDS;
