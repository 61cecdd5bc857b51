import { forEachLine } from '../../scan/line-rules.js';
import { continuedLineEnd, matchAt } from '../../scan/skip.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';

const GUESSED = 'guessedFromFileName';
const ROLES = new Map(
  Object.entries({
    Requires: 'required',
    'Requires.private': 'required',
    Provides: 'provided',
    Conflicts: 'conflicted',
  }),
);
const ENTRY = /([\w.]+)[ \t]*([:=])[ \t]*/y;
/** A package, or a comparison with the version behind it. */
const ITEMS = /[<>=!]+[ \t]*[^\s,]*|([^\s,<>=!\\]+)/g;

export const pkgConfig: Language = {
  name: 'PkgConfig',
  extensions: ['pc'],
  kinds: {
    name: { letter: 'N', description: 'display names' },
    pkg: {
      letter: 'p',
      description: 'packages',
      roles: Object.fromEntries([...new Set(ROLES.values())].map((role) => [role, { description: role }])),
    },
    var: { letter: 'v', description: 'variables' },
  },
  extras: { [GUESSED]: { description: "Include the package that the file's name stands for" } },
  scan(source, tags) {
    forEachLine(source, (line) => {
      const [head, key, sign] = matchAt(ENTRY, source, line) ?? [];
      if (!head) return undefined;
      const [start, end] = [line + head.length, continuedLineEnd(source, line)];
      const value = source.text.slice(start, end).replace(/#.*/s, '');
      const role = ROLES.get(key);
      // Oracle's Pro*C has the same extension, and its assignments end in semicolons.
      if (sign === '=' && !trim(value).endsWith(';')) tags.addNamed('var', key, line);
      else if (key === 'Name') {
        tags.addNamed('name', trim(value), start);
        tags.addNamed('pkg', /([^/]*)\.pc(?:\.in)?$/i.exec(source.path)?.[1] ?? '', start).ownExtra = GUESSED;
      } else if (role) {
        for (const item of value.matchAll(ITEMS))
          if (item[1]) tags.addNamed('pkg', item[1], start + item.index).addRole(role);
      }
      return end + 1;
    });
  },
};
