import { UserError } from '../../../system/errors.js';
import { portable } from '../../../system/paths.js';
import { type ByteString, trim } from '../../../tags/byte-string.js';
import { booleanFlag, parseCount } from '../../flags.js';
import { loadOptions, readOptionInput } from '../option-files.js';
import type { CtagsSection, Options } from '../options.js';

/** An empty value clears the list, and `@FILE` adds the lines of a file. */
function addPatterns(options: Options, patterns: ByteString[], value: ByteString): void {
  if (value === '') patterns.length = 0;
  else if (!value.startsWith('@')) patterns.push(portable(value));
  else for (const line of readOptionInput(options, value.slice(1))) if (trim(line)) patterns.push(portable(trim(line)));
}

export const INPUT_FLAGS: CtagsSection = {
  title: 'Input',
  flags: [
    booleanFlag(['-R', '--recurse'], 'Enter folders; without a path, the current one.', ({ settings }, on) => {
      settings.walk.recurse = on;
    }),
    {
      names: ['--maxdepth'],
      takes: '<N>',
      help: 'Enter at most N levels of folders.',
      apply: ({ settings }, value, use) => {
        settings.walk.maxDepth = parseCount(value, use, 1);
      },
    },
    booleanFlag(['--links'], 'Follow symbolic links (default: yes).', ({ settings }, on) => {
      settings.walk.followLinks = on;
    }),
    {
      names: ['--exclude'],
      takes: '(<pattern>|@<file>)',
      help: 'Skip files and folders whose name or path matches. An empty value clears the list.',
      apply: (options, value) => addPatterns(options, options.settings.walk.excludes, value),
    },
    {
      names: ['--exclude-exception'],
      takes: '(<pattern>|@<file>)',
      help: 'Keep what matches, even if it is excluded.',
      apply: (options, value) => addPatterns(options, options.settings.walk.exceptions, value),
    },
    {
      names: ['-L'],
      takes: '<file>',
      help: 'Read paths and options from a file, one a line; - is the standard input.',
      apply: (options, value) => {
        options.listFile = value;
        options.choose('list');
      },
    },
    booleanFlag(
      ['--filter'],
      'Read paths from the standard input, and print the tags of each in turn.',
      (options, on) => {
        if (on || options.mode === 'filter') options.mode = on ? 'filter' : 'tags';
      },
    ),
    {
      names: ['--filter-terminator'],
      takes: '<text>',
      help: 'Print this after the tags of each path in filter mode.',
      apply: (options, value) => {
        options.filterTerminator = value;
      },
    },
    {
      names: ['--jobs'],
      takes: '<N>',
      help: 'Use at most N threads (default: one for each core).',
      apply: (options, value, use) => {
        options.threads = parseCount(value, use, 1);
      },
    },
  ],
};

export const NO_OPTION_FILES = 'NONE';

export const OPTION_FILE_FLAGS: CtagsSection = {
  title: 'Option files',
  flags: [
    {
      names: ['--options'],
      takes: '<path>',
      help: 'Read options from a file, or from the *.ctags files of a folder. NONE turns off the standard files.',
      apply: (options, value) => {
        if (value === NO_OPTION_FILES || loadOptions(options, value)) return;
        throw new UserError(`cannot find the option file "${value}"`);
      },
    },
    {
      names: ['--options-maybe'],
      takes: '<path>',
      help: 'Like --options, if the path exists.',
      apply: (options, value) => void loadOptions(options, value),
    },
    {
      names: ['--optlib-dir'],
      takes: '[+]<folder>',
      help: 'Set, or with + extend, the folders in which --options looks first.',
      apply: (options, value) => {
        if (value.startsWith('+')) options.optionFolders.unshift(value.slice(1));
        else options.optionFolders = value ? [value] : [];
      },
    },
  ],
};
