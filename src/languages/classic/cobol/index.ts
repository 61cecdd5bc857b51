import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';
import { Format, likelyFormat, programText } from './reference-format.js';

export const cobol: Language = {
  name: 'Cobol',
  extensions: ['cbl', 'cob', 'CBL', 'COB', 'cpy', 'cobol'],
  kinds: KINDS,
  scan: (source, tags) => new Parser(tags, programText(source, likelyFormat(source))).file(),
};

export const cobolFree: Language = {
  name: 'CobolFree',
  kinds: KINDS,
  scan: (source, tags) => new Parser(tags, programText(source, Format.Free)).file(),
};

export const cobolVariable: Language = {
  name: 'CobolVariable',
  kinds: KINDS,
  scan: (source, tags) => new Parser(tags, programText(source, Format.Variable)).file(),
};
