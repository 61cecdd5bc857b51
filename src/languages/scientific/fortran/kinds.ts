import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  blockData: { letter: 'b', description: 'block data units' },
  common: { letter: 'c', description: 'named common blocks' },
  entry: { letter: 'e', description: 'further entries to a subprogram' },
  enum: { letter: 'E', description: 'enumerations with a name' },
  function: { letter: 'f', description: 'functions' },
  interface: { letter: 'i', description: 'generic names and operators' },
  component: { letter: 'k', description: 'components of types and structures' },
  label: { letter: 'l', description: 'statement labels' },
  local: { letter: 'L', description: 'local variables, and members of common blocks and namelists', off: true },
  module: { letter: 'm', description: 'modules' },
  method: { letter: 'M', description: 'procedures of a type' },
  namelist: { letter: 'n', description: 'namelist groups' },
  enumerator: { letter: 'N', description: 'enumerators' },
  program: { letter: 'p', description: 'main programs' },
  prototype: { letter: 'P', description: 'subprograms in an interface block', off: true },
  subroutine: { letter: 's', description: 'subroutines' },
  type: { letter: 't', description: 'derived types and structures' },
  variable: { letter: 'v', description: 'variables of modules and main programs' },
  submodule: { letter: 'S', description: 'submodules' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
