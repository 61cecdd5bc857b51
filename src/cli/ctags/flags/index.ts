import { PRODUCT } from '../../../product.js';
import { pathHash } from '../../../tags/sink.js';
import { Exit } from '../../command.js';
import { booleanFlag, invalidValue, parseBoolean, parseCount } from '../../flags.js';
import { commandHelp, printingFlag } from '../../help.js';
import { messageLine } from '../../terminal.js';
import type { CtagsFlag, CtagsSection } from '../options.js';
import { CONTENT_FLAGS, OBSOLETE_FLAGS } from './contents.js';
import { DEFINITION_FLAGS } from './definitions.js';
import { INPUT_FLAGS, OPTION_FILE_FLAGS } from './input.js';
import { LANGUAGE_FLAGS, SCANNER_FLAGS } from './languages.js';
import { FEATURES, LISTING_FLAGS } from './listings.js';
import { OUTPUT_FLAGS } from './output.js';

export const USAGE = '[OPTION]... [PATH]...';

// Clients look for "Universal Ctags" or "Exuberant" here, and for features with a plus before them.
function banner(): string {
  const features = Object.keys(FEATURES).map((feature) => `+${feature}`);
  return `${PRODUCT.name} ${PRODUCT.version}, compatible with Universal Ctags 5.9.0 and the options of Exuberant Ctags\nFeatures: ${features.join(', ')}\n`;
}

const GENERAL_FLAGS: CtagsSection = {
  title: 'General',
  flags: [
    booleanFlag(['--quiet'], 'Leave out notices.', (options, on) => {
      options.quiet = on;
    }),
    booleanFlag(['-V', '--verbose'], 'Say why each skipped file was skipped.', (options, on) => {
      options.verbose = on;
    }),
    {
      names: ['--totals'],
      mayTake: '(yes|no|extra)',
      help: 'Print counts of files and tags.',
      apply: (options, value, use) => {
        options.totals = value === 'extra' || parseBoolean(value, use);
      },
    },
    {
      names: ['--print-language'],
      help: 'Print the language of each file, and write no tags.',
      apply: (options) => {
        options.mode = 'print-language';
      },
    },
    {
      names: ['--_interactive'],
      mayTake: '(default|sandbox)',
      help: 'Answer generate-tags requests in JSON on the standard streams. With sandbox, requests must hold the source.',
      apply: (options, value, use) => {
        if (!/^(?:default|sandbox)?$/.test(value)) throw invalidValue(use, value, 'default or sandbox');
        options.mode = 'interactive';
        options.formatName = 'json';
        options.readsFiles = value !== 'sandbox';
      },
    },
    booleanFlag(['--_fatal-warnings'], 'Make every later warning an error.', (options, on) => {
      options.fatalWarnings = on;
    }),
    {
      names: ['--_echo'],
      takes: '<text>',
      help: 'Print a notice, to trace option files.',
      apply: (options, value) => {
        if (!options.quiet) options.terminal.writeError(messageLine(`Notice: ${value}`));
      },
    },
    {
      names: ['--_anonhash'],
      takes: '<path>',
      help: "Print the hash that the made-up names of a file's tags hold.",
      apply: ({ terminal }, path) => {
        terminal.write(`${pathHash(path)}\n`);
        throw new Exit();
      },
    },
    { names: ['--_force-initializing'], help: 'Accepted; languages are set up when first used.', apply: () => {} },
    {
      names: ['--_force-quit'],
      mayTake: '<status>',
      help: 'Exit at once.',
      apply: (_, value, use) => {
        throw new Exit(value === '' ? 0 : parseCount(value, use, 0));
      },
    },
    printingFlag(
      ['-?', '--help', '--help-full'],
      'Print this help.',
      () => banner() + commandHelp('ctags', USAGE, CTAGS_FLAGS),
    ),
    printingFlag(['--version'], 'Print the version.', banner),
    printingFlag(
      ['--license'],
      'Name the licence.',
      () => `${banner()}Free software under the MIT License, with no warranty.\n`,
    ),
  ],
};

export const CTAGS_FLAGS: readonly CtagsSection[] = [
  INPUT_FLAGS,
  OUTPUT_FLAGS,
  CONTENT_FLAGS,
  LANGUAGE_FLAGS,
  SCANNER_FLAGS,
  DEFINITION_FLAGS,
  OPTION_FILE_FLAGS,
  LISTING_FLAGS,
  GENERAL_FLAGS,
  OBSOLETE_FLAGS,
];

/** One of these flags for another command's table, perhaps with other spellings or help. */
export function borrowed(name: string, changes: Partial<CtagsFlag> = {}): CtagsFlag {
  const flag = CTAGS_FLAGS.flatMap(({ flags }) => flags).find(({ names }) => names.includes(name));
  return { ...(flag as CtagsFlag), ...changes };
}
