import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

const EXTENSIONS = ['f', 'for', 'ftn', 'f77', 'f90', 'f95', 'f03', 'f08', 'f15'];

export const fortran: Language = {
  name: 'Fortran',
  extensions: [...EXTENSIONS, ...EXTENSIONS.map((extension) => extension.toUpperCase()), 'f18', 'f23', 'fpp', 'cuf'],
  aliases: ['f90'],
  kinds: KINDS,
  scan: (_, tags) => new Parser(tags).file(),
};
