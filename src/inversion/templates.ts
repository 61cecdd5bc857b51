// The library's types that differ only in a name and a number share their text. A module says
//     -- include Numbers for Word8,8 Word16,16
// and gets Templates/Numbers.inc once for each, with $1 and $2 filled in.
import fs from 'node:fs';
import { path } from '../system/paths.js';

export function withTemplates(text: string, library: string): string {
  return text.replace(/^-- include (\w+) for (.*)$/gm, (_, name: string, uses: string) => {
    const template = fs.readFileSync(path.join(library, 'Templates', `${name}.inc`), 'utf8');
    const filled = (use: string): string => template.replace(/\$(\d)/g, (_, index) => use.split(',')[index - 1]);
    return uses.trim().split(' ').map(filled).join('\n');
  });
}
