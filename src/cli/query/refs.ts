import { runJob } from '../../engine/run.js';
import { nearestTagsFile } from '../../query/open.js';
import { workTreeOf } from '../../sources/git/repository.js';
import { UserError } from '../../system/errors.js';
import { relativeToHere } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import type { ByteString } from '../../tags/byte-string.js';
import { borrowed } from '../ctags/flags/index.js';
import type { Options } from '../ctags/options.js';
import { type FlagSection, FlagTable } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { hooksFor } from '../hooks.js';
import { NO_IGNORE_FLAG, projectOptions, referencesJob } from '../index/project.js';
import { warningFor } from '../notes.js';
import { type Terminal, warn } from '../terminal.js';
import { STYLE_FLAGS, type StyleChoice, styleOf } from './style.js';

export const usage = '[OPTION]... NAME [PATH]...';

export const help: readonly FlagSection<Options & StyleChoice>[] = [
  {
    title: 'Options',
    flags: [
      NO_IGNORE_FLAG,
      borrowed('--exclude'),
      borrowed('--languages', { help: 'Search only these languages.' }),
      borrowed('--jobs', { names: ['-j', '--jobs'] }),
      ...STYLE_FLAGS,
      helpFlag(() => commandHelp('refs', usage, help)),
    ],
  },
];

/** The folder of the nearest tags file, or else of the repository, or else the current one. */
function projectRoot(): ByteString {
  const tagsFile = nearestTagsFile('.');
  return tagsFile ? path.dirname(tagsFile) : (workTreeOf('.') ?? '.');
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const root = relativeToHere(projectRoot());
  const options: Options & StyleChoice = projectOptions(terminal, root);
  // Option files choose what to tag. A use can stand anywhere.
  for (const setup of options.settings.languages) setup.enabled = true;
  options.rejectsUnknownLanguages = true;
  const [name, ...paths] = new FlagTable(help, 'gnu').operandsOf(args, options);
  if (!name) throw new UserError(`usage: tagsmith refs ${usage}`);
  options.printWarnings();
  const skippedLanguages = options.settings.languages.filter(({ enabled }) => !enabled).map((setup) => setup.name);
  const search = { name, style: styleOf(options, terminal), skippedLanguages };
  const job = referencesJob(options, paths.length > 0 ? paths.flatMap(pathsNamed) : [root], search);
  const report = await runJob(job, hooksFor(terminal));
  for (const warning of report.notes.map(warningFor)) if (warning) warn(terminal, warning);
  return report.tags > 0 ? 0 : 1;
}
