import type { Kinds } from '../../../tags/language.js';

export const KINDS = {
  fd: { letter: 'f', description: 'descriptions of files, sorts, reports and communications' },
  group: { letter: 'g', description: 'data items without clauses' },
  program: { letter: 'P', description: 'programs, functions, classes, methods and entry points' },
  section: { letter: 's', description: 'sections' },
  division: { letter: 'D', description: 'divisions' },
  paragraph: { letter: 'p', description: 'paragraphs' },
  data: { letter: 'd', description: 'data items with clauses' },
  sourcefile: {
    letter: 'S',
    description: 'copybooks',
    referenceOnly: true,
    roles: { copied: { description: 'named by COPY or INCLUDE' } },
  },
} satisfies Kinds;

export type KindName = keyof typeof KINDS;
