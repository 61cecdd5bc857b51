import fs from 'node:fs';
import { causeOf, UserError } from '../system/errors.js';
import { native, realPath } from '../system/files.js';
import { IS_WINDOWS, path } from '../system/paths.js';
import { type ByteString, encodeUtf8 } from '../tags/byte-string.js';
import { BATCH_SIGNATURE, batchLauncher } from './batch-launcher.js';
import { CATALOGUE } from './catalogue.js';
import { type FlagSection, FlagTable } from './flags.js';
import { commandHelp, helpFlag } from './help.js';
import { messageLine, type Terminal } from './terminal.js';

/** How a launcher begins. Later releases know their own launchers by it, so it must not change. */
const SIGNATURE = '#!/bin/sh\n# Written by tagsmith link.\n';

export const usage = 'FOLDER [COMMAND]...';

export const help: readonly FlagSection<{ terminal: Terminal }>[] = [
  { title: 'Options', flags: [helpFlag(() => commandHelp('link', usage, help))] },
];

const quoted = (word: string): ByteString => `'${encodeUtf8(word).replaceAll("'", `'\\''`)}'`;

function shellLauncher(command: string): ByteString {
  // Editors often run with a PATH that lacks Node, and an upgrade may move it; so both ways are tried.
  return `${SIGNATURE}node=${quoted(process.execPath)}
[ -x "$node" ] || node=node
exec "$node" ${quoted(fs.realpathSync(process.argv[1]))} ${command} "$@"
`;
}

function launcherAt(file: ByteString, command: string): ByteString {
  if (!file.endsWith('.cmd')) return shellLauncher(command);
  const [node, program] = [process.execPath, process.argv[1]].map((each) => realPath(encodeUtf8(each)));
  return batchLauncher(realPath(path.dirname(file)), node, program, command);
}

function isOurs(file: ByteString, stats: fs.Stats): boolean {
  const signature = file.endsWith('.cmd') ? BATCH_SIGNATURE : SIGNATURE;
  return stats.isFile() && stats.size < 65536 && fs.readFileSync(native(file), 'latin1').startsWith(signature);
}

function writeLauncher(file: ByteString, command: string): void {
  const old = fs.lstatSync(native(file), { throwIfNoEntry: false });
  if (old && !isOurs(file, old)) throw new Error('it exists, and tagsmith link did not write it');
  const text = launcherAt(file, command);
  if (old) fs.unlinkSync(native(file));
  fs.writeFileSync(native(file), text, { encoding: 'latin1', mode: 0o755, flag: 'wx' });
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const [folder, ...chosen] = new FlagTable(help, 'gnu').operandsOf(args, { terminal });
  if (folder === undefined) throw new UserError(`usage: tagsmith link ${usage}`);
  const tools: string[] = CATALOGUE.filter((command) => command.replacesTool).map(({ name }) => name);
  const unknown = chosen.find((name) => !tools.includes(name));
  if (unknown) throw new UserError(`"${unknown}" is none of ${tools.join(', ')}`);
  let status = 0;
  // On Windows the shell script serves Git's Bash.
  const endings = IS_WINDOWS ? ['.cmd', ''] : [''];
  const launchers = (chosen.length > 0 ? chosen : tools).flatMap((name) => endings.map((ending) => [name, ending]));
  for (const [name, ending] of launchers) {
    const file = path.join(folder, name + ending);
    try {
      fs.mkdirSync(native(folder), { recursive: true });
      writeLauncher(file, name);
      terminal.write(`${file}\n`);
    } catch (error) {
      terminal.writeError(messageLine(`cannot write "${file}": ${causeOf(error)}`));
      status = 1;
    }
  }
  return status;
}
