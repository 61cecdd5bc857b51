import { UserError } from '../system/errors.js';
import { statOf } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import { runReporting } from './command.js';
import { COMMANDS, type Command } from './commands.js';
import { isShellFlag } from './help.js';
import { runShellFlag } from './shell/command.js';
import { suggestion } from './suggest.js';
import type { Terminal } from './terminal.js';

/** `help` and `version` are paths to index where they exist. */
function withoutAliases(args: readonly ByteString[]): readonly ByteString[] {
  const [first, ...rest] = args;
  if (args.every((arg) => arg.startsWith('-') || statOf(arg))) return args;
  if (first === 'version' && rest.length === 0) return ['--version'];
  return first === 'help' && rest.length <= 1 ? [...rest, '--help'] : args;
}

function dispatch(given: readonly ByteString[], terminal: Terminal): Promise<number> {
  if (isShellFlag(given[0])) return runShellFlag(COMMANDS, given, terminal);
  const commandNamed = (word: ByteString): Command | undefined => COMMANDS.find(({ name }) => name === word);
  const args = commandNamed(given[0]) ? given : withoutAliases(given);
  const [first = '-'] = args;
  const named = commandNamed(first);
  if (named) return named.module.run(args.slice(1), terminal);
  const names = [...COMMANDS.map(({ name }) => name), 'help', 'version'];
  const hint = first.startsWith('-') || statOf(first) ? '' : suggestion(first, names);
  if (hint || (args !== given && first[0] !== '-'))
    throw new UserError(`"${first}" is no command, file or folder${hint}`);
  return COMMANDS[0].module.run(args, terminal);
}

/** Runs a command line and returns its exit status. */
export function main(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  return runReporting(dispatch, args, terminal);
}
