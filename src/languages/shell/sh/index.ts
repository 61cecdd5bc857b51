import type { Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { unquoted } from './here-documents.js';
import { KINDS, type ShTags } from './kinds.js';
import { type Commands, Scanner } from './scanner.js';

/** `own` takes the tags that `commands` make. */
function scanWith(source: Source, tags: ShTags, commands?: Commands, own: TagSink = tags): void {
  const checkpoint = own.checkpoint();
  if (new Scanner(source, tags, false, commands).file()) return;
  own.rewind(checkpoint);
  new Scanner(source, tags, true, commands).file();
}

export const sh: Language = {
  name: 'Sh',
  extensions: ['sh', 'SH', 'bsh', 'bash', 'ksh', 'zsh', 'ash'],
  aliases: ['sh', 'bash', 'ksh', 'zsh', 'ash', 'shell-script'],
  kinds: KINDS,
  scan(source, tags) {
    scanWith(source, tags);
    if (/^#(?:compdef|autoload)\b/.test(source.text)) nameAutoloaded(source, tags);
  },
};

const autoloaded = { description: 'named by autoload' };
const isLiteral = (word: string): boolean => !/[$`]/.test(word);

/** A file without an extension or a `#!` line is one that zsh loads as the function of that name. */
function nameAutoloaded({ path, text, length }: Source, tags: ShTags): void {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (name.includes('.') || text.startsWith('#!')) return;
  if (!tags.recorded().some((tag) => tag.name === name && !tag.roles)) tags.addNamed('function', name, 0).end = length;
}

export const zsh: Language = {
  name: 'Zsh',
  succeeds: sh.name,
  extensions: ['zsh', 'zsh-theme', 'zshrc', 'zshenv', 'zprofile', 'zlogin', 'zlogout'],
  kinds: {
    ...KINDS,
    function: { ...KINDS.function, roles: { autoloaded } },
    script: { ...KINDS.script, roles: { ...KINDS.script.roles, autoloaded } },
  },
  scan(source, tags) {
    const autoload = (word: string, offset: number): true => {
      if (/^[-+]|[*(]/.test(word) || !isLiteral(word)) return true;
      const path = unquoted(word);
      tags.addNamed('script', path, offset).addRole('autoloaded');
      tags.addNamed('function', path.slice(path.lastIndexOf('/') + 1), offset).addRole('autoloaded');
      return true;
    };
    scanWith(source, tags, new Map([['autoload', autoload]]));
    nameAutoloaded(source, tags);
  },
};

export const bats: Language = {
  name: 'Bats',
  extensions: ['bats'],
  base: { name: sh.name, direction: 'dedicated' },
  kinds: {
    test: { letter: 't', description: 'tests' },
    script: { ...KINDS.script, letter: 'S' },
  },
  scan(source, tags) {
    const commands: Commands = new Map([
      ['@test', (word, offset) => void tags.addNamed('test', unquoted(word), offset)],
      [
        'load',
        (word, offset) => void (isLiteral(word) && tags.addNamed('script', unquoted(word), offset).addRole('loaded')),
      ],
    ]);
    scanWith(source, (tags.foreign(sh.name) as ShTags).scratch(), commands, tags);
    tags.sortByPlace();
  },
};
