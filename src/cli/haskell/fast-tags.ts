import { replaceControls } from '../../formats/harmless.js';
import { FAST_TAGS_KINDS, NEARBY_LINES } from '../../formats/haskell/fast-tags.js';
import { compareText } from '../../formats/haskell/view.js';
import { parseCabal, sourceFoldersOf } from '../../sources/haskell/cabal.js';
import { moduleFileIn } from '../../sources/haskell/modules.js';
import { statOf } from '../../system/files.js';
import { path, portable } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import type { ByteString } from '../../tags/byte-string.js';
import { readNamedFile } from '../ctags/option-files.js';
import { type FlagSection, FlagTable, switchFlag } from '../flags.js';
import { commandHelp, helpFlag, versionFlag } from '../help.js';
import { Input } from '../input.js';
import { type Terminal, warn } from '../terminal.js';
import { filesBelow, joinLines, type Row, rewrite, rowOf, sectionsOf, splitLines, tagWithView } from './shared.js';

const SUFFIXES = ['.hs', '.hsc', '.lhs', '.x', '.y', '.lx', '.ly'];
const HEADER = '!_TAG_FILE_SORTED\t1\t//';
const PROGRESS_WIDTH = 78;

interface Request {
  readonly terminal: Terminal;
  readonly excludes: ByteString[];
  readonly prefixes: ByteString[];
  output?: ByteString;
  emacs?: boolean;
  recurse?: boolean;
  followLinks?: boolean;
  zeros?: boolean;
  noMerge?: boolean;
  withoutModules?: boolean;
  qualified?: boolean;
  fullyQualified?: boolean;
  cabal?: boolean;
  verbose?: boolean;
}

export const usage = '[OPTION]... (FILE | -)...';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      {
        names: ['-o'],
        takes: '<file>',
        help: 'Write to this file (default: tags, or TAGS with -e); - is the standard output.',
        apply: (request, output) => Object.assign(request, { output }),
      },
      switchFlag(['-e', '--emacs'], 'Write the Emacs format, which is never merged.', 'emacs'),
      switchFlag(['-R'], 'Enter folders.', 'recurse'),
      {
        names: ['--exclude'],
        takes: '<text>',
        help: 'Under -R, skip an entry with this path, or with this name without its extension.',
        apply: ({ excludes }, text) => excludes.push(text),
      },
      switchFlag(['-L', '--follow-symlinks'], 'Under -R, enter linked folders.', 'followLinks'),
      switchFlag(['-0'], 'The paths on the standard input end in zero bytes.', 'zeros'),
      switchFlag(['--nomerge'], 'Drop the tags that the file holds.', 'noMerge'),
      switchFlag(['--no-module-tags'], 'Do not tag modules.', 'withoutModules'),
      switchFlag(['--qualified'], "Also tag each name behind its file's name.", 'qualified'),
      switchFlag(
        ['--fully-qualified'],
        'Also tag each name behind the module name that its path spells.',
        'fullyQualified',
      ),
      {
        names: ['--src-prefix'],
        takes: '<path>',
        help: 'Cut this from the front of a path before it is read as a module name.',
        apply: ({ prefixes }, prefix) => prefixes.push(prefix.replace(/^(?:\.\/)+/, '')),
      },
      switchFlag(['--cabal'], "The files are .cabal files; tag their libraries' exposed modules.", 'cabal'),
      switchFlag(['-v', '--verbose'], 'Show each path on the standard output.', 'verbose'),
      helpFlag(() => commandHelp('fast-tags', usage, help)),
      versionFlag('--version'),
    ],
  },
];

function exposedModules({ terminal, prefixes }: Request, file: ByteString): ByteString[] {
  const library = parseCabal(readNamedFile(file)).find(({ title }) => title === 'library');
  if (!library) return [];
  const folders = sourceFoldersOf(library).map((folder) => path.join(path.dirname(file), folder));
  prefixes.push(...folders.filter((folder) => folder !== '.').map((folder) => folder.replace(/\/?$/, '/')));
  return (library.fields.get('exposed-modules') ?? []).flatMap((module) => {
    // Conditional folders may each have a version of the module.
    const found = folders.flatMap((folder) => moduleFileIn(folder, module) ?? []);
    if (found.length === 0) warn(terminal, `${file}: found no source for ${module}`);
    return found;
  });
}

function inputsOf(request: Request, operands: readonly ByteString[]): ByteString[] {
  const { terminal, excludes, followLinks = false } = request;
  const skips = (entry: ByteString, name: ByteString): boolean =>
    name.startsWith('.') ||
    [entry, path.normalize(entry), path.parse(name).name].some((text) =>
      excludes.some((each) => portable(each) === text),
    );
  const listed = (): ByteString[] => {
    const input = new Input(terminal);
    return request.zeros ? input.bytes(Number.POSITIVE_INFINITY).toString('latin1').split('\0') : input.allLines();
  };
  const files = operands
    .flatMap((operand) => (operand === '-' ? listed().filter(Boolean) : operand))
    .flatMap(pathsNamed)
    .flatMap((operand) => {
      if (request.cabal) return exposedModules(request, operand);
      return request.recurse && statOf(operand)?.isDirectory()
        ? filesBelow(terminal, operand, { suffixes: SUFFIXES, followLinks, skips })
        : operand;
    });
  return [...new Set(files.map((file) => path.normalize(file)))];
}

const rankOf = (row: Row): number => FAST_TAGS_KINDS.indexOf(row.kind.charAt(0) || '?');

/** Thins the tags of each name and file, and sorts what is left. */
function arranged(rows: Row[]): Row[] {
  rows.sort(
    (a, b) => compareText(a.name, b.name) || compareText(a.path, b.path) || a.line - b.line || rankOf(a) - rankOf(b),
  );
  let last: Row | undefined;
  const kept = rows.filter((row) => {
    if (row.name !== last?.name || row.path !== last.path || row.line - last.line > NEARBY_LINES) last = row;
    return row === last;
  });
  return kept.sort((a, b) => compareText(a.name, b.name) || rankOf(a) - rankOf(b));
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const request: Request = { terminal, excludes: [], prefixes: [] };
  const files = inputsOf(request, new FlagTable(help, 'gnu').operandsOf(args, request));
  if (files.length === 0) return 0;
  const { emacs, prefixes, withoutModules = false, output = emacs ? 'TAGS' : 'tags' } = request;
  if (request.verbose)
    terminal.write(
      `${files.map((file, index) => `\r${`${index}: ${replaceControls(file, () => '?')}`.padEnd(PROGRESS_WIDTH)}`).join('')}\n`,
    );
  const qualify = request.fullyQualified ? 'path' : request.qualified ? 'stem' : undefined;
  const text = await tagWithView(terminal, files, {
    tool: 'fast-tags',
    form: emacs ? 'emacs' : 'numbers',
    withoutModules,
    qualify,
    prefixes,
  });
  const retagged = new Set(files);
  await rewrite(terminal, output, (old) => {
    if (emacs)
      return sectionsOf(text)
        .sort((a, b) => compareText(a.path, b.path))
        .map((section) => section.text)
        .join('');
    const survivors = splitLines(request.noMerge ? '' : old())
      .map(rowOf)
      .filter((row) => !retagged.has(row.path) && row.line >= 0 && rankOf(row) >= 0);
    return joinLines([HEADER, ...arranged([...survivors, ...splitLines(text).map(rowOf)]).map((row) => row.text)]);
  });
  return 0;
}
