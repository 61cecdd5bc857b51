import { runJob } from '../../engine/run.js';
import { UserError } from '../../system/errors.js';
import { statOf } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { COMMANDS } from '../commands.js';
import { borrowed } from '../ctags/flags/index.js';
import { NO_OPTION_FILES } from '../ctags/flags/input.js';
import type { Options } from '../ctags/options.js';
import { type FlagSection, FlagTable } from '../flags.js';
import { helpFlag, renderHelp, versionFlag } from '../help.js';
import { hooksFor } from '../hooks.js';
import { explanationOf, warningFor } from '../notes.js';
import { messageLine, type Terminal, warn } from '../terminal.js';
import { NO_IGNORE_FLAG, projectOptions } from './project.js';
import { summarize } from './summary.js';

const CLEAR_LINE = '\r\x1b[K';

function overview(): string {
  const commands = COMMANDS.map(({ name, summary }) => `  ${name.padEnd(15)}${summary}\n`).join('');
  return `Usage: tagsmith [index] ${usage}\n       tagsmith COMMAND --help\n\nCommands:\n${commands}${renderHelp(help)}`;
}

export const usage = '[OPTION]... [PATH]...';

export const help: readonly FlagSection<Options>[] = [
  {
    title: 'Options',
    flags: [
      borrowed('-o', { names: ['-o', '--output'] }),
      borrowed('-e', { names: ['-e', '--emacs'], help: 'Write a TAGS file for Emacs.' }),
      NO_IGNORE_FLAG,
      borrowed('--exclude'),
      borrowed('--languages'),
      borrowed('--kinds-<LANG>', { names: ['--kinds-<LANG>'] }),
      borrowed('--fields'),
      borrowed('--extras'),
      borrowed('--options'),
      borrowed('--jobs', { names: ['-j', '--jobs'] }),
      borrowed('--verbose', { names: ['-v', '--verbose'] }),
      borrowed('--quiet', { names: ['-q', '--quiet'], help: 'Print no progress and no summary.' }),
      helpFlag(overview),
      versionFlag('--version'),
    ],
  },
];

function readOptions(args: readonly ByteString[], terminal: Terminal): Options {
  const noFiles = args.some((arg, i) => `${arg}=${args[i + 1]}=`.startsWith(`--options=${NO_OPTION_FILES}=`));
  const options = projectOptions(terminal, noFiles ? undefined : '.');
  const paths = new FlagTable(help, 'gnu').operandsOf(args, options);
  // A mistyped command would otherwise empty the tags file.
  if (paths.length > 0 && !paths.some(statOf)) throw new UserError(`"${paths[0]}" is no command, file or folder`);
  for (const path of paths.length > 0 ? paths : ['.']) options.addPath(path);
  options.warnOfLackingLanguages();
  return options;
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const options = readOptions(args, terminal);
  options.printWarnings();
  const job = options.takeJob();
  let showingProgress = false;
  const clearProgress = (): void => {
    if (showingProgress) terminal.writeError(CLEAR_LINE);
    showingProgress = false;
  };
  const report = await runJob(job, {
    ...hooksFor(terminal),
    writeOutput(block) {
      clearProgress();
      terminal.write(block);
    },
    progress(done, total) {
      showingProgress = !options.quiet && terminal.isWatched('errors');
      if (showingProgress) terminal.writeError(`${CLEAR_LINE}Tagging: ${done} of ${total} files`);
    },
  }).finally(clearProgress);
  for (const note of report.notes) {
    const warning = warningFor(note);
    if (warning) warn(terminal, warning);
    else if (options.verbose) terminal.writeError(messageLine(explanationOf(note)));
  }
  if (!options.quiet) terminal.writeError(messageLine(summarize(report, job.output.path, process.uptime())));
  return 0;
}
