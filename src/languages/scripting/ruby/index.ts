import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { KINDS, RSPEC_KINDS } from './kinds.js';
import { Parser } from './parser.js';

export const ruby: Language = {
  name: 'Ruby',
  compiled: true,
  extensions: ['rb', 'ruby', 'rake', 'gemspec', 'ru'],
  patterns: ['Gemfile', 'Rakefile'],
  kinds: KINDS,
  fields: { mixin: { description: 'how the class or module is mixed in (mixin:HOW:MODULE)' } },
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};

export const rspec: Language = {
  name: 'RSpec',
  compiled: true,
  base: { name: 'Ruby', direction: 'shared' },
  kinds: RSPEC_KINDS,
};
