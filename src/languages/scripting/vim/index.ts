import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Scanner } from './scanner.js';

export const vim: Language = {
  name: 'Vim',
  extensions: ['vim', 'vba'],
  patterns: ['vimrc', '[._]vimrc', 'gvimrc', '[._]gvimrc'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags).script(),
};
