import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Scanner } from './scanner.js';

export const sql: Language = {
  name: 'SQL',
  extensions: ['sql'],
  aliases: ['pgsql'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags).file(),
};
