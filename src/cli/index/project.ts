// The defaults of the commands that work on a whole project.
import type { Job } from '../../engine/job.js';
import type { ReferenceSearch } from '../../engine/references.js';
import { BUILD_FOLDERS } from '../../sources/haskell/modules.js';
import type { ByteString } from '../../tags/byte-string.js';
import { CTAGS_FLAGS } from '../ctags/flags/index.js';
import { loadStandardOptions } from '../ctags/option-files.js';
import { type CtagsFlag, Options } from '../ctags/options.js';
import { FlagTable } from '../flags.js';
import type { Terminal } from '../terminal.js';

/** Those that ctags' default excludes lack. */
const VERSION_CONTROL_FOLDERS = ['.jj', '.pijul', '.sl', '.fossil-settings'];

export const NO_IGNORE_FLAG: CtagsFlag = {
  names: ['--no-ignore'],
  help: 'Also read the files that Git ignores.',
  apply: ({ settings }) => {
    settings.walk.honourIgnoreFiles = false;
  },
};

/** `root` is the folder whose option files apply; without it none are read, not even the user's own. */
export function projectOptions(terminal: Terminal, root: ByteString | undefined, isStrict = false): Options {
  const options = new Options(terminal, new FlagTable(CTAGS_FLAGS, 'ctags'));
  const { settings } = options;
  options.rejectsUnknownLanguages = isStrict;
  settings.walk.honourIgnoreFiles = true;
  settings.walk.anySpelling = true;
  settings.walk.excludes.push(...VERSION_CONTROL_FOLDERS, ...BUILD_FOLDERS);
  settings.sourcesOnly = true;
  settings.mimicsCtags = false;
  settings.format.literalNames = true;
  // Of two identical lines, a search pattern alone reaches only the first.
  settings.format.fields.add('line');
  // Editors look for a file from the folder of the tags file.
  options.pathStyle = 'relative';
  if (root !== undefined) loadStandardOptions(options, root);
  // Option files are shared with ctags, but these commands always take in the whole project.
  settings.walk.recurse = true;
  options.append = false;
  options.mode = 'tags';
  return options;
}

/** Searches every text file but those in `skippedLanguages`, where Unknown stands for the files in none. */
export function referencesJob(options: Options, paths: readonly ByteString[], references: ReferenceSearch): Job {
  const { settings, threads } = options;
  // A textual search needs no scanner.
  const languages = settings.languages.map((setup) => ({ ...setup, enabled: true, origin: 'user' as const }));
  return {
    groups: [{ paths, settings: { ...settings, languages, extras: 0, pathStyle: 'relative' } }],
    output: { path: undefined, append: false, order: 'input', includes: [] },
    threads,
    references,
  };
}
