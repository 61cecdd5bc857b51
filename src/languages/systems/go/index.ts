import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const go: Language = {
  name: 'Go',
  compiled: true,
  extensions: ['go'],
  kinds: KINDS,
  fields: {
    package: { description: 'the real package specified by the package name' },
    packageName: { description: 'the name for referring the package' },
    howImported: { description: 'how the package is imported ("inline" for `.\' or "init" for `_\')', off: true },
  },
  qualify: qualifiedName,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
