import { borrowed } from '../ctags/flags/index.js';
import type { Options } from '../ctags/options.js';
import { type Flag, switchFlag } from '../flags.js';
import { NO_IGNORE_FLAG } from './project.js';

export interface IndexOptions extends Options {
  full?: boolean;
  withDependencies?: boolean;
}

export const QUIET_FLAG = borrowed('--quiet', { names: ['-q', '--quiet'], help: 'Print no progress and no summary.' });

/** Those that `index` and `watch` share. */
export const INDEX_FLAGS: readonly Flag<IndexOptions>[] = [
  borrowed('-o', { names: ['-o', '--output'] }),
  borrowed('-e', { names: ['-e', '--emacs'], help: 'Write a TAGS file for Emacs.' }),
  switchFlag(['--full'], 'Scan every file, not only those that changed.', 'full'),
  switchFlag(['--deps'], 'Also tag the Haskell packages that the project imports.', 'withDependencies'),
  NO_IGNORE_FLAG,
  borrowed('--exclude'),
  borrowed('--languages'),
  borrowed('--kinds-<LANG>', { names: ['--kinds-<LANG>'] }),
  borrowed('--fields'),
  borrowed('--extras'),
  borrowed('--options'),
  borrowed('--jobs', { names: ['-j', '--jobs'] }),
  borrowed('--verbose', { names: ['-v', '--verbose'] }),
  QUIET_FLAG,
];
