import { runJob } from '../../engine/run.js';
import { UNKNOWN } from '../../languages/unknown.js';
import { DefinitionError } from '../../optlib/notation.js';
import { PRODUCT } from '../../product.js';
import { causeOf, UserError } from '../../system/errors.js';
import { pathsNamed } from '../../system/wildcards.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { LanguageSetup } from '../../tags/setup.js';
import { Extra } from '../../tags/tag.js';
import { borrowed, CTAGS_FLAGS } from '../ctags/flags/index.js';
import { readNamedFile } from '../ctags/option-files.js';
import { type CtagsFlag, type CtagsSection, Options } from '../ctags/options.js';
import { FlagTable } from '../flags.js';
import { commandHelp, helpFlag, printingFlag } from '../help.js';
import { hooksFor } from '../hooks.js';
import { Input } from '../input.js';
import { explanationOf, warningFor } from '../notes.js';
import type { Terminal } from '../terminal.js';
import { decompress, findCompressed } from './compressed.js';
import { parseEtagsRule } from './regex.js';

/** The names of GNU etags that are not those of ctags. */
const LANGUAGE_NAMES = new Map([
  ['none', UNKNOWN.name],
  ['c*', 'C'],
  ['proc', 'C'],
  ['makefile', 'Make'],
  ['objc', 'ObjectiveC'],
]);

/** Languages that GNU etags has, and neither we nor ctags. */
const ONLY_IN_ETAGS = /^(?:forth|mercury|postscript|prolog|texinfo)$/;

function languageNamed(options: Options, name: ByteString): LanguageSetup | undefined {
  const setup = options.findLanguage(LANGUAGE_NAMES.get(name) ?? name);
  if (!setup) options.warn(ONLY_IN_ETAGS.test(name) ? `no scanner for ${name}` : `unknown language "${name}"`);
  return setup;
}

function addRule(options: Options, text: ByteString): void {
  const [, languageName, rest] = /^(?:\{([^}]*)\})?(.*)$/s.exec(text) as RegExpExecArray;
  const language = languageName === undefined ? undefined : languageNamed(options, languageName);
  if (languageName !== undefined && !language) return;
  try {
    // GNU etags tries the latest first.
    options.settings.etagsRules.unshift(parseEtagsRule(rest, language?.name, (message) => options.warn(message)));
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    options.warn(error.message);
  }
}

/** A flag that switches kinds in the languages that derive from C. */
function kindsFlag(names: string[], help: string, enabled: boolean, kinds: string[]): CtagsFlag {
  return {
    names,
    help,
    apply: ({ settings }) => {
      const family = settings.languages.filter(({ name }) => /^(?:C|C\+\+|CUDA|C#|Java)$/.test(name));
      const all = family.flatMap((setup) => setup.kinds);
      // Without variables, their declarations are not wanted either.
      const withGlobals = all.some(({ name, enabled }) => name === 'variable' && enabled);
      for (const kind of all)
        if (kinds.includes(kind.name)) kind.enabled = enabled && (withGlobals || kind.name !== 'externvar');
    },
  };
}

const accepted = (names: string[], why: string): CtagsFlag => ({ names, help: `Accepted; ${why}.`, apply() {} });

export const usage = '[[OPTION]... FILE]...';

export const help: readonly CtagsSection[] = [
  {
    title: 'Options',
    flags: [
      borrowed('-o', {
        names: ['-o', '-f', '--output'],
        help: 'Write to this file (default: TAGS); - is the standard output.',
      }),
      borrowed('-a', { mayTake: undefined }),
      borrowed('--etags-include', { names: ['-i', '--include'], help: 'Refer Emacs to a further TAGS file.' }),
      {
        names: ['-l', '--language'],
        takes: '(<language>|auto|none)',
        help: 'Take the files that follow to be in this language. With none, only --regex tags them.',
        apply: (options, name) => {
          if (name === 'auto') options.settings.forcedLanguage = undefined;
          else options.settings.forcedLanguage = languageNamed(options, name)?.name ?? options.settings.forcedLanguage;
        },
      },
      {
        names: ['-r', '--regex'],
        takes: '([{<language>}]/<pattern>/[<name>/][ims]|@<file>)',
        help: 'In the files that follow, tag the lines that begin with a match. The syntax is that of Emacs; i ignores case, m lets a match span lines, and s also lets a dot match a newline.',
        apply: (options, value) => {
          const texts = value.startsWith('@')
            ? readNamedFile(value.slice(1)).filter((line) => /^[^ \t]/.test(line))
            : [value];
          for (const text of texts) addRule(options, text);
        },
      },
      {
        names: ['-c', '--ignore-case-regex'],
        takes: '/<pattern>/[<name>/]',
        help: 'The same as --regex with the modifier i.',
        apply: (options, value) => addRule(options, `${value}i`),
      },
      {
        names: ['-R', '--no-regex'],
        help: 'Drop the patterns given so far.',
        apply: ({ settings }) => {
          settings.etagsRules = [];
        },
      },
      {
        names: ['--parse-stdin'],
        takes: '<name>',
        help: 'Tag the standard input, as the file with this name.',
        apply: (options, name) => options.addContent(name, new Input(options.terminal).bytes(Number.POSITIVE_INFINITY)),
      },
      kindsFlag(['--declarations'], 'Also tag prototypes and extern variables.', true, ['prototype', 'externvar']),
      kindsFlag(['-D', '--no-defines'], 'Leave out macros and enumerators.', false, ['macro', 'enumerator']),
      kindsFlag(['--no-globals'], 'Leave out global variables.', false, ['variable', 'externvar']),
      kindsFlag(['--no-members'], 'Leave out the members of structures.', false, ['member', 'field']),
      accepted(['--globals', '--members', '-d', '--defines'], 'these are tagged by default'),
      {
        names: ['-Q', '--class-qualify'],
        help: 'Also tag members under their qualified names.',
        apply: ({ settings }) => {
          settings.extras |= Extra.Qualified;
        },
      },
      accepted(['-I', '--ignore-indentation'], 'indentation is only used where brackets do not balance'),
      accepted(['--no-line-directive'], '#line directives are not followed'),
      accepted(['--packages-only'], 'there is no scanner for Ada'),
      borrowed('--jobs'),
      helpFlag(() => commandHelp('etags', usage, help)),
      // Scripts look for "Emacs" here before they pass --regex.
      printingFlag(
        ['-V', '--version'],
        'Print the version.',
        () => `${PRODUCT.name} ${PRODUCT.version}\nCompatible with the etags of GNU Emacs\n`,
      ),
    ],
  },
];

function addFile(options: Options, path: ByteString): void {
  const compressed = findCompressed(path);
  try {
    if (compressed) options.addContent(compressed.name, decompress(compressed));
    else options.addPath(path);
  } catch (error) {
    options.warn(`cannot read "${path}": ${causeOf(error)}`);
  }
}

function readOptions(options: Options, args: readonly ByteString[]): void {
  const { settings } = options;
  options.formatName = 'etags';
  options.usesSlashes = true;
  settings.walk.excludes = [];
  settings.guessEagerly = true;
  settings.extras &= ~Extra.Anonymous;
  new FlagTable(help, 'gnu').parse(args, options, {
    operand(operand) {
      const paths = operand === '-' ? new Input(options.terminal).allLines() : pathsNamed(operand);
      for (const path of paths) if (path !== '') addFile(options, path);
      if (operand === '-') options.listFile = operand;
    },
    aroundFlag(_, handle) {
      options.closeGroup();
      handle();
    },
  });
  if (!options.hasPaths && options.listFile === undefined && options.includes.length === 0) {
    throw new UserError('no input files specified. Try "tagsmith etags --help".');
  }
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const options = new Options(terminal, new FlagTable(CTAGS_FLAGS, 'ctags'));
  try {
    readOptions(options, args);
    const job = options.takeJob();
    // Only the language and the patterns depend on their place among the files.
    const { languages, extras } = job.groups[job.groups.length - 1].settings;
    const groups = job.groups.map((group) => ({
      ...group,
      settings: { ...group.settings, languages, extras },
    }));
    const report = await runJob({ ...job, groups }, hooksFor(terminal));
    for (const note of report.notes) options.warn(warningFor(note) ?? explanationOf(note));
    return 0;
  } finally {
    options.printWarnings();
  }
}
