import { runJob } from '../../engine/run.js';
import { UserError } from '../../system/errors.js';
import { statOf } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { COMMANDS } from '../commands.js';
import { borrowed, CTAGS_FLAGS } from '../ctags/flags/index.js';
import { NO_OPTION_FILES } from '../ctags/flags/input.js';
import { loadStandardOptions } from '../ctags/option-files.js';
import { Options } from '../ctags/options.js';
import { type FlagSection, FlagTable } from '../flags.js';
import { helpFlag, renderHelp, versionFlag } from '../help.js';
import { hooksFor } from '../hooks.js';
import { explanationOf, warningFor } from '../notes.js';
import { messageLine, type Terminal, warn } from '../terminal.js';
import { summarize } from './summary.js';

/** Those that ctags' default excludes lack. */
const VERSION_CONTROL_FOLDERS = ['.jj', '.pijul', '.sl', '.fossil-settings'];
const CLEAR_LINE = '\r\x1b[K';

function overview(): string {
  const commands = COMMANDS.map(({ name, summary }) => `  ${name.padEnd(12)}${summary}\n`).join('');
  return `Usage: tagsmith [index] ${usage}\n       tagsmith COMMAND --help\n\nCommands:\n${commands}${renderHelp(help)}`;
}

export const usage = '[OPTION]... [PATH]...';

export const help: readonly FlagSection<Options>[] = [
  {
    title: 'Options',
    flags: [
      borrowed('-o', { names: ['-o', '--output'] }),
      borrowed('-e', { names: ['-e', '--emacs'], help: 'Write a TAGS file for Emacs.' }),
      {
        names: ['--no-ignore'],
        help: 'Also tag what .gitignore and .git/info/exclude leave out.',
        apply: ({ settings }) => {
          settings.walk.honourIgnoreFiles = false;
        },
      },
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
  const options = new Options(terminal, new FlagTable(CTAGS_FLAGS, 'ctags'));
  const { settings } = options;
  settings.walk.honourIgnoreFiles = true;
  settings.walk.excludes.push(...VERSION_CONTROL_FOLDERS);
  settings.sourcesOnly = true;
  settings.format.literalNames = true;
  // Editors look for a file from the folder of the tags file.
  options.pathStyle = 'relative';
  const noFiles = args.some((arg, i) => `${arg}=${args[i + 1]}=`.startsWith(`--options=${NO_OPTION_FILES}=`));
  if (!noFiles) loadStandardOptions(options);
  const paths: ByteString[] = [];
  new FlagTable(help, 'gnu').parse(args, options, { operand: (path) => paths.push(path) });
  // A mistyped command would otherwise empty the tags file.
  if (paths.length > 0 && !paths.some(statOf)) throw new UserError(`"${paths[0]}" is no command, file or folder`);
  for (const path of paths.length > 0 ? paths : ['.']) options.addPath(path);
  // Option files are shared with ctags, but this command always makes a whole index.
  settings.walk.recurse = true;
  options.append = false;
  options.mode = 'tags';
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
      showingProgress = !options.quiet && terminal.isWatched();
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
