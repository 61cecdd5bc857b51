import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const pascal: Language = {
  name: 'Pascal',
  extensions: ['p', 'pas', 'pp', 'dpr', 'lpr'],
  aliases: ['delphi', 'objectpascal', 'freepascal', 'instantfpc'],
  // A comment that opens the file, a directive, a heading, or a word that begins a part of a unit.
  marks:
    /(?<![\s\S])\s*(?:\{|\(\*|\/\/)|^[ \t]*(?:\{\$(?:mode|if\w*|define|i)[ \t]|(?:unit|program|library)[ \t]+[\w.]+[ \t]*[;(]|(?:procedure[ \t]+\w|(?:uses|begin|implementation)[ \t]*$))/im,
  kinds: KINDS,
  // The other tag of a method already has its qualified name.
  qualify: (tag) => (tag.kind.name === 'method' ? undefined : qualifiedName(tag)),
  flatKinds: ['function', 'procedure'],
  scan(_, tags) {
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    );
    tags.nestByExtent();
  },
};
