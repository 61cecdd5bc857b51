import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  constant: { letter: 'c', description: 'constants' },
  type: { letter: 't', description: 'types' },
  subtype: { letter: 'T', description: 'subtypes' },
  record: { letter: 'r', description: 'elements of records' },
  entity: {
    letter: 'e',
    description: 'entities',
    // The misspelling is that of ctags, and a part of its output.
    roles: { desigend: { description: 'named by an architecture' } },
  },
  component: { letter: 'C', description: 'components', off: true },
  prototype: { letter: 'd', description: 'subprograms without a body', off: true },
  function: { letter: 'f', description: 'functions' },
  procedure: { letter: 'p', description: 'procedures' },
  package: { letter: 'P', description: 'packages and their bodies' },
  local: { letter: 'l', description: 'constants of subprograms', off: true },
  architecture: { letter: 'a', description: 'architectures' },
  port: { letter: 'q', description: 'ports' },
  generic: { letter: 'g', description: 'generics' },
  signal: { letter: 's', description: 'signals' },
  process: { letter: 'Q', description: 'processes' },
  variable: { letter: 'v', description: 'variables and files' },
  alias: { letter: 'A', description: 'aliases' },
  literal: { letter: 'n', description: 'enumeration literals and physical units' },
  attribute: { letter: 'b', description: 'attributes' },
  configuration: { letter: 'G', description: 'configurations' },
  context: { letter: 'x', description: 'contexts' },
  vunit: { letter: 'u', description: 'verification units of PSL' },
  label: { letter: 'L', description: 'labels of instances and other statements', off: true },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
