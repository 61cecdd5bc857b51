import { lineScanner } from '../../scan/line-rules.js';
import type { Language } from '../../tags/language.js';

const KINDS = {
  part: { letter: 'p', description: 'parts' },
  assembly: { letter: 'a', description: 'assemblies' },
  step: { letter: 's', description: 'steps' },
};

export const abaqus: Language = {
  name: 'Abaqus',
  extensions: ['inp'],
  kinds: KINDS,
  scan: lineScanner(
    Object.keys(KINDS).map((kind) => ({
      pattern: new RegExp(`^\\*${kind} *(?:,[^,]*)*?, *name *= *("[^"]*"|[^, \\t]+(?: +[^, \\t]+)*)`, 'i'),
      kind,
    })),
  ),
};
