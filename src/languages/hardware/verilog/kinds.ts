import type { Kinds } from '../../../tags/language.js';

export const VERILOG_KINDS = {
  constant: { letter: 'c', description: 'constants (define, parameter, specparam)' },
  event: { letter: 'e', description: 'events' },
  function: { letter: 'f', description: 'functions' },
  module: { letter: 'm', description: 'modules' },
  net: { letter: 'n', description: 'net data types' },
  port: { letter: 'p', description: 'ports' },
  register: { letter: 'r', description: 'variable data types' },
  task: { letter: 't', description: 'tasks' },
  block: { letter: 'b', description: 'blocks (begin, fork)' },
  instance: { letter: 'i', description: 'instances of module' },
} satisfies Kinds;

export const SYSTEM_VERILOG_KINDS = {
  ...VERILOG_KINDS,
  constant: { letter: 'c', description: 'constants (define, parameter, specparam, enum values)' },
  instance: { letter: 'i', description: 'instances of module or interface' },
  assert: { letter: 'A', description: 'assertions (assert, assume, cover, restrict)' },
  class: { letter: 'C', description: 'classes' },
  covergroup: { letter: 'V', description: 'covergroups' },
  enum: { letter: 'E', description: 'enumerators' },
  interface: { letter: 'I', description: 'interfaces' },
  modport: { letter: 'M', description: 'modports' },
  package: { letter: 'K', description: 'packages' },
  program: { letter: 'P', description: 'programs' },
  prototype: { letter: 'Q', description: 'prototypes (extern, pure)', off: true },
  property: { letter: 'R', description: 'properties' },
  struct: { letter: 'S', description: 'structs and unions' },
  typedef: { letter: 'T', description: 'type declarations' },
  checker: { letter: 'H', description: 'checkers' },
  clocking: { letter: 'L', description: 'clocking' },
  sequence: { letter: 'q', description: 'sequences' },
  member: { letter: 'w', description: 'struct and union members' },
  ifclass: { letter: 'l', description: 'interface class' },
  constraint: { letter: 'O', description: 'constraints' },
  nettype: { letter: 'N', description: 'nettype declarations' },
} satisfies Kinds;

export type KindName = keyof typeof SYSTEM_VERILOG_KINDS;
