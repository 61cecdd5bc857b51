import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

export { iPythonCell } from './cells.js';

export const python: Language = {
  name: 'Python',
  compiled: true,
  extensions: ['py', 'pyx', 'pxd', 'pxi', 'scons', 'wsgi', 'pyi', 'pyw'],
  aliases: ['python[23]*', 'scons'],
  kinds: KINDS,
  fields: {
    decorators: { description: 'decorators on functions and classes', off: true },
    nameref: { description: 'the original name for the tag' },
  },
  qualify: qualifiedName,
  scan: (_, tags) => new Parser(tags).file(),
};
