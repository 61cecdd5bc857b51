import type { Language } from '../../../tags/language.js';
import { Scanner } from './scanner.js';
import { GNU_MARKS, KINDS } from './words.js';

export const asm: Language = {
  name: 'Asm',
  extensions: ['A51', 'asm', 'ASM', 's', 'S', 'nasm', 'sx'],
  patterns: ['*.29[kK]', '*.[68][68][kKsSxX]', '*.[xX][68][68]'],
  aliases: ['assembly', 'gas', 'nasm', 'masm'],
  marks: GNU_MARKS,
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags).file(),
};
