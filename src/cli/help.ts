import type { FlagHelp, HelpSection } from './flags.js';

const WIDTH = 80;
const INDENT = '      ';

/** Each way to write the flag, with its value. */
export function spellingsOf({ names, takes, mayTake }: FlagHelp): string[] {
  return names.map((name) => {
    const isLong = name.startsWith('--');
    if (takes) return `${name}${isLong ? '=' : ' '}${takes}`;
    return mayTake && isLong ? `${name}[=${mayTake}]` : name;
  });
}

function wrap(text: string): string {
  return text.replace(new RegExp(`(.{1,${WIDTH - INDENT.length}}|\\S+)(?: |$)`, 'g'), `${INDENT}$1\n`);
}

export function renderHelp(sections: readonly HelpSection[]): string {
  const entry = (flag: FlagHelp): string => `  ${spellingsOf(flag).join(', ')}\n${wrap(flag.help)}`;
  return sections.map(({ title, flags }) => `\n${title}:\n${flags.map(entry).join('')}`).join('');
}
