import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const d: Language = {
  name: 'D',
  extensions: ['d', 'di'],
  kinds: KINDS,
  qualify: (tag) => (tag.parent && tag.kind.name !== 'enumerator' ? qualifiedName(tag) : undefined),
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
