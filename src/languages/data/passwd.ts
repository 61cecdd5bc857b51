import { forEachLine } from '../../scan/line-rules.js';
import { matchAt } from '../../scan/skip.js';
import type { Language } from '../../tags/language.js';

const ACCOUNT = /([^#+:\n-][^:\n]*)(?::[^:\n]*){4}:([^:\n]*):([^:\n]*)/y;

export const passwd: Language = {
  name: 'Passwd',
  patterns: ['passwd'],
  kinds: { username: { letter: 'u', description: 'users' } },
  fields: { home: { description: 'the home folder' }, shell: { description: 'the login shell' } },
  scan(source, tags) {
    forEachLine(source, (start) => {
      const match = matchAt(ACCOUNT, source, start);
      if (!match) return;
      const [, name, home, shell] = match;
      const tag = tags.addNamed('username', name, start);
      if (home) tag.setField('home', home);
      if (shell) tag.setField('shell', shell);
    });
  },
};
