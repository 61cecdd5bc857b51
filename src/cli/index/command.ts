import type { ByteString } from '../../tags/byte-string.js';
import { CATALOGUE } from '../catalogue.js';
import type { FlagSection } from '../flags.js';
import { helpFlag, renderHelp, SHELL_HELP, versionFlag } from '../help.js';
import type { Terminal } from '../terminal.js';
import { INDEX_FLAGS, type IndexOptions } from './flags.js';
import { Indexing } from './indexing.js';

function overview(): string {
  const commands = CATALOGUE.map(({ name, summary }) => `  ${name.padEnd(15)}${summary}\n`).join('');
  return `Usage: tagsmith [index] ${usage}\n       tagsmith help COMMAND\n\nCommands:\n${commands}${renderHelp([...help, SHELL_HELP])}`;
}

export const usage = '[OPTION]... [PATH]...';

export const help: readonly FlagSection<IndexOptions>[] = [
  { title: 'Options', flags: [...INDEX_FLAGS, helpFlag(overview), versionFlag('--version')] },
];

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const indexing = new Indexing(args, terminal, help);
  const report = await indexing.refresh({ full: indexing.options.full });
  indexing.summarize(report, process.uptime());
  return 0;
}
