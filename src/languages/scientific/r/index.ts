import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { KINDS, R6_KINDS, S4_KINDS } from './kinds.js';
import { Parser } from './parser.js';

/** Tells S from assembly, which has the same extension. */
const ASSIGNMENT = /^[ \t]*[\w.]+[ \t]*<-/m;

export const r: Language = {
  name: 'R',
  extensions: ['r', 'R', 's', 'q'],
  marks: ASSIGNMENT,
  kinds: KINDS,
  fields: {
    assignmentop: { description: 'operator for assignment', off: true },
    constructor: { description: 'function used for making value assigned to the nameattr tag' },
  },
  scan(source, tags) {
    // With Asm switched off, its files come here.
    if (source.path.endsWith('.s') && !ASSIGNMENT.test(source.text)) return;
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    );
  },
};

const base = { name: 'R', direction: 'bidirectional' } as const;

export const s4Class: Language = { name: 'S4Class', base, kinds: S4_KINDS };

export const r6Class: Language = { name: 'R6Class', base, kinds: R6_KINDS };
