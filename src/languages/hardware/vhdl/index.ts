import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const vhdl: Language = {
  name: 'VHDL',
  extensions: ['vhdl', 'vhd'],
  kinds: KINDS,
  fields: { architecture: { description: 'the architecture that names the entity' } },
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
