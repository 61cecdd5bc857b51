import { PRODUCT } from '../product.js';
import { Exit } from './command.js';
import type { Flag, FlagHelp, HelpSection } from './flags.js';
import type { Terminal } from './terminal.js';

const WIDTH = 80;
const INDENT = '      ';

/** Each is a whole command line. They are flags because a new command's name would hide a folder of that name. */
export const SHELL_HELP: HelpSection = {
  title: 'Manual and completions, as the first argument',
  flags: [
    { names: ['--man'], mayTake: '<command>', help: 'Show the manual page of Tagsmith, or of a command.' },
    { names: ['--man-path'], help: 'Print the folder of the manual pages, for MANPATH.' },
    {
      names: ['--completions'],
      takes: '(bash|zsh|fish)',
      help: 'Print the script that sets up completion in a shell.',
    },
  ],
};

/** `--complete` is how the completion scripts ask, and is for them alone. */
export function isShellFlag(arg = ''): boolean {
  const [name] = arg.split('=');
  return name === '--complete' || SHELL_HELP.flags.some(({ names }) => names.includes(name));
}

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

export function commandHelp(command: string, usage: string, sections: readonly HelpSection[]): string {
  return `Usage: tagsmith ${command} ${usage}\n${renderHelp(sections)}`;
}

interface HasTerminal {
  readonly terminal: Terminal;
}

/** A flag that prints something and ends the run. */
export function printingFlag<State extends HasTerminal>(
  names: string[],
  help: string,
  text: (state: State) => string,
): Flag<State> {
  return {
    names,
    help,
    apply: (state) => {
      state.terminal.write(text(state));
      throw new Exit();
    },
  };
}

export function helpFlag(text: () => string): Flag<HasTerminal> {
  return printingFlag(['-h', '--help'], 'Print this help.', text);
}

export function versionFlag(...names: string[]): Flag<HasTerminal> {
  return printingFlag(names, 'Print the version.', () => `${PRODUCT.name} ${PRODUCT.version}\n`);
}
