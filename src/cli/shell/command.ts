// The flags of SHELL_HELP, and the queries of the completion scripts. The build makes this a part of its own.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { causeOf, UserError } from '../../system/errors.js';
import { besideProgram } from '../../system/program-files.js';
import { childEnvironment } from '../../system/programs.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';
import { runReporting } from '../command.js';
import type { Command } from '../commands.js';
import { invalidValue } from '../flags.js';
import { suggestion } from '../suggest.js';
import type { Terminal } from '../terminal.js';
import { complete } from './complete.js';
import { DIALECTS } from './dialects.js';

function showManual(commands: readonly Command[], name: ByteString | undefined): number {
  const names = commands.map((command) => command.name);
  if (name !== undefined && !names.includes(name))
    throw new UserError(`"${name}" is no command${suggestion(name, names)}`);
  // Ctrl-C is for the pager. If it ended us, the shell and the pager would both read the terminal.
  process.on('SIGINT', () => {});
  const { status, error } = spawnSync('man', ['-M', besideProgram('man'), name ? `tagsmith-${name}` : 'tagsmith'], {
    stdio: 'inherit',
    env: childEnvironment(),
  });
  if (error) throw new UserError(`cannot run man: ${causeOf(error)}; tagsmith help lists the same options`);
  return status ?? 1;
}

function serve(commands: readonly Command[], [first, ...rest]: readonly ByteString[], terminal: Terminal): number {
  const [name, ...attached] = first.split('=');
  const [value, ...others] = attached.length > 0 ? [attached.join('='), ...rest] : rest;
  const extra = name === '--man-path' ? value : others[0];
  if (name !== '--complete' && extra !== undefined) throw new UserError(`"${extra}" cannot follow ${name}`);
  if (name === '--man') return showManual(commands, value);
  if (name === '--man-path') {
    terminal.write(`${encodeUtf8(besideProgram('man'))}\n`);
    return 0;
  }
  const dialect = DIALECTS.get(value);
  if (!dialect) throw invalidValue({ name, subject: '' }, value ?? '', `one of ${[...DIALECTS.keys()].join(', ')}`);
  if (name === '--completions') terminal.write(fs.readFileSync(besideProgram(`completions/tagsmith.${value}`)));
  else terminal.write(`${dialect(others, (before, typed) => complete(commands, before, typed)).join('\n')}\n`);
  return 0;
}

/** Reports its own failures, since a part has its own copy of the error classes. */
export function runShellFlag(
  commands: readonly Command[],
  args: readonly ByteString[],
  terminal: Terminal,
): Promise<number> {
  return runReporting(async () => serve(commands, args, terminal), args, terminal);
}
