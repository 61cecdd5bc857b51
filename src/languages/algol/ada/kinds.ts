import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  packspec: { letter: 'P', description: 'declarations of packages' },
  package: { letter: 'p', description: 'bodies of packages' },
  typespec: { letter: 'T', description: 'incomplete types', off: true },
  type: { letter: 't', description: 'types' },
  subspec: { letter: 'U', description: 'incomplete subtypes (never tagged)', off: true },
  subtype: { letter: 'u', description: 'subtypes' },
  component: { letter: 'c', description: 'components of records' },
  literal: { letter: 'l', description: 'enumeration literals' },
  varspec: { letter: 'V', description: 'incomplete variables (never tagged)', off: true },
  variable: { letter: 'v', description: 'variables' },
  formal: { letter: 'f', description: 'formal parameters of generic units' },
  constant: { letter: 'n', description: 'constants and named numbers' },
  exception: { letter: 'x', description: 'exceptions' },
  subprogspec: { letter: 'R', description: 'declarations of subprograms' },
  subprogram: { letter: 'r', description: 'bodies, instances and renamings of subprograms' },
  taskspec: { letter: 'K', description: 'declarations of tasks' },
  task: { letter: 'k', description: 'bodies of tasks' },
  protectspec: { letter: 'O', description: 'declarations of protected units' },
  protected: { letter: 'o', description: 'bodies of protected units' },
  entryspec: { letter: 'E', description: 'entries and accept statements without a body', off: true },
  entry: { letter: 'e', description: 'entries and accept statements with a body' },
  label: { letter: 'b', description: 'labels' },
  identifier: { letter: 'i', description: 'names of loops and blocks' },
  autovar: { letter: 'a', description: 'parameters, discriminants and variables of statements', off: true },
  anon: { letter: 'y', description: 'loops and blocks without a name', off: true },
  separate: { letter: 'S', description: 'parents of subunits' },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
