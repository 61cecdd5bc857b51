import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { FUNCTION_PARAMETERS_KINDS, KINDS, MOOSE_KINDS } from './kinds.js';
import { Parser, QUALIFIED_NAMES } from './parser.js';

export const perl: Language = {
  name: 'Perl',
  extensions: ['pl', 'pm', 'ph', 'plx', 'perl'],
  aliases: ['cperl'],
  kinds: KINDS,
  qualify: (tag) => QUALIFIED_NAMES.get(tag),
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};

const base = { name: 'Perl', direction: 'bidirectional' } as const;

export const moose: Language = {
  name: 'Moose',
  base,
  kinds: MOOSE_KINDS,
  fields: { wrapping: { description: 'how a wrapper wrapping the method (around, after, or before)' } },
};

export const functionParameters: Language = { name: 'FunctionParameters', base, kinds: FUNCTION_PARAMETERS_KINDS };
