import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const php: Language = {
  name: 'PHP',
  compiled: true,
  extensions: ['php', 'php3', 'php4', 'php5', 'php7', 'phtml'],
  kinds: KINDS,
  separator: (parentKind) => (parentKind === 'namespace' ? '\\' : '::'),
  qualify: qualifiedName,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
