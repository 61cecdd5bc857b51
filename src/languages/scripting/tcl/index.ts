import type { Language } from '../../../tags/language.js';
import { qualifiedName } from '../../../tags/tag.js';
import { Scanner } from './classes.js';
import { qualify } from './commands.js';

export const tcl: Language = {
  name: 'Tcl',
  extensions: ['tcl', 'tk', 'wish', 'exp', 'tm'],
  aliases: ['expect', 'tclsh', 'tclsh[0-9]*', 'wish', 'wish[0-9]*', 'jimsh'],
  kinds: {
    procedure: { letter: 'p', description: 'procedures' },
    namespace: { letter: 'n', description: 'namespaces' },
    parameter: { letter: 'z', description: 'parameters of procedures', off: true },
  },
  separator: (_, kind) => (kind === 'parameter' ? '{' : '::'),
  qualify,
  scan: (_, tags) => new Scanner(tags).script(),
};

const OBJECT_SYSTEM = {
  base: { name: 'Tcl', direction: 'bidirectional' },
  separator: '::',
  qualify: qualifiedName,
} satisfies Partial<Language>;

export const tclOO: Language = {
  name: 'TclOO',
  ...OBJECT_SYSTEM,
  kinds: {
    class: { letter: 'c', description: 'classes' },
    method: { letter: 'm', description: 'methods' },
  },
};

export const iTcl: Language = {
  name: 'ITcl',
  extensions: ['itcl'],
  ...OBJECT_SYSTEM,
  kinds: {
    class: { letter: 'c', description: 'classes' },
    method: { letter: 'm', description: 'methods' },
    variable: { letter: 'v', description: 'variables of each object' },
    common: { letter: 'C', description: 'variables that the objects of a class share' },
    procedure: { letter: 'p', description: 'procedures of a class' },
  },
};
