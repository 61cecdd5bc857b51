import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const rust: Language = {
  name: 'Rust',
  compiled: true,
  extensions: ['rs'],
  kinds: KINDS,
  separator: '::',
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
