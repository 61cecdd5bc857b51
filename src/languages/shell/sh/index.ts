import type { Language } from '../../../tags/language.js';
import type { Source } from '../../../tags/source.js';
import { KINDS, type ShTags } from './kinds.js';
import { Scanner } from './scanner.js';

function scan(source: Source, tags: ShTags): void {
  const checkpoint = tags.checkpoint();
  if (new Scanner(source, tags, false).file()) return;
  tags.rewind(checkpoint);
  new Scanner(source, tags, true).file();
}

export const sh: Language = {
  name: 'Sh',
  extensions: ['sh', 'SH', 'bsh', 'bash', 'ksh', 'zsh', 'ash'],
  aliases: ['sh', 'bash', 'ksh', 'zsh', 'ash', 'shell-script'],
  kinds: KINDS,
  scan,
};
