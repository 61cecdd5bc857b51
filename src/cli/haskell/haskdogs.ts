import { jsonEscape, replaceControls } from '../../formats/harmless.js';
import { findPlan } from '../../sources/haskell/packages.js';
import { UserError } from '../../system/errors.js';
import { homeFolder } from '../../system/files.js';
import { isOnPath } from '../../system/programs.js';
import type { ByteString } from '../../tags/byte-string.js';
import { readNamedFile } from '../ctags/option-files.js';
import { type Flag, type FlagSection, FlagTable, invalidValue, switchFlag } from '../flags.js';
import { commandHelp, helpFlag, versionFlag } from '../help.js';
import { Input } from '../input.js';
import type { Terminal } from '../terminal.js';
import { dependenciesFor, foreignImports, sourcesBelow } from './dependencies.js';
import { runHasktags } from './hasktags.js';
import { joinLines } from './shared.js';

type TextKey =
  'folderList' | 'fileList' | 'input' | 'hasktagsArguments' | 'stackArguments' | 'ghcPkgArguments' | 'dependencyFolder';

interface Request extends Partial<Record<TextKey, ByteString>> {
  readonly terminal: Terminal;
  useStack?: 'ON' | 'OFF' | 'AUTO';
  raw?: boolean;
  quiet?: boolean;
}

function textFlag(names: string[], takes: string, help: string, key: TextKey): Flag<Request> {
  return { names, takes, help, apply: (request, value) => Object.assign(request, { [key]: value }) };
}

export const usage = '[OPTION]... [-- HASKTAGS-OPTION...]';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      textFlag(
        ['-d', '--dir-list'],
        '<file>',
        'Read folders to search from a file; - is the standard input.',
        'folderList',
      ),
      textFlag(['-f', '--file-list'], '<file>', 'Read source files from a file; - is the standard input.', 'fileList'),
      textFlag(
        ['-i', '--input'],
        '<file>',
        'Take one source file. With -, only the imports of the standard input count.',
        'input',
      ),
      textFlag(['--hasktags-args'], '<words>', 'Give these to hasktags, in place of -c -x.', 'hasktagsArguments'),
      {
        names: ['--use-stack'],
        takes: '(ON|OFF|AUTO)',
        help: 'Ask stack for packages. AUTO, the default, does if stack is installed and cabal has no build plan here.',
        apply: (request, useStack, use) => {
          if (useStack !== 'ON' && useStack !== 'OFF' && useStack !== 'AUTO')
            throw invalidValue(use, useStack, 'ON, OFF or AUTO');
          request.useStack = useStack;
        },
      },
      textFlag(['--stack-args'], '<words>', 'Give these to stack exec.', 'stackArguments'),
      textFlag(['--ghc-pkg-args'], '<words>', 'Give these to ghc-pkg.', 'ghcPkgArguments'),
      textFlag(['--deps-dir'], '<folder>', 'Unpack packages here (default: ~/.haskdogs).', 'dependencyFolder'),
      switchFlag(['--raw'], 'Print the files, and write no tags.', 'raw'),
      switchFlag(['-q', '--quiet'], 'Do not show the commands and the imports.', 'quiet'),
      helpFlag(() => commandHelp('haskdogs', usage, help)),
      versionFlag('--version'),
    ],
  },
];

const wordsOf = (text: ByteString = ''): ByteString[] => text.split(/[ \t\n]+/).filter(Boolean);

function ownFiles({ terminal, folderList, fileList, input }: Request): ByteString[] {
  const listed = (list: ByteString | undefined): ByteString[] =>
    list === undefined ? [] : (list === '-' ? new Input(terminal).allLines() : readNamedFile(list)).filter(Boolean);
  const folders = (folderList ?? fileList ?? input) === undefined ? ['.'] : listed(folderList);
  return [
    ...folders.flatMap((folder) => sourcesBelow(terminal, folder)),
    ...listed(fileList),
    ...(input && input !== '-' ? [input] : []),
  ];
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const request: Request = { terminal };
  const operands = new FlagTable(help, 'gnu').operandsOf(args, request);
  const hasktagsArguments = [...wordsOf(request.hasktagsArguments), ...operands];
  if (request.raw && hasktagsArguments.length > 0)
    throw new UserError('--raw runs no hasktags, so it takes no arguments for it');
  const own = ownFiles(request);
  const text = request.input === '-' ? new Input(terminal).bytes(Number.POSITIVE_INFINITY) : undefined;
  if (own.length === 0 && !text) throw new UserError('found no Haskell sources');
  const { useStack = 'AUTO' } = request;
  const dependencies = dependenciesFor(foreignImports(own, text), {
    terminal,
    project: useStack === 'ON' ? undefined : '.',
    folder: request.dependencyFolder ?? `${homeFolder()}/.haskdogs`,
    useStack: useStack === 'ON' || (useStack === 'AUTO' && isOnPath('stack') && !findPlan('.')),
    stackArguments: wordsOf(request.stackArguments),
    ghcPkgArguments: wordsOf(request.ghcPkgArguments),
    trace: (message) => request.quiet || terminal.writeError(`${replaceControls(message, jsonEscape)}\n`),
  });
  const files = [...new Set([...own, ...dependencies.flatMap((dependency) => dependency.files)])].sort();
  if (request.raw) {
    terminal.write(joinLines(files));
    return 0;
  }
  let printedTags = false;
  const write: Terminal['write'] = (data) => {
    printedTags = true;
    terminal.write(data);
  };
  await runHasktags(
    [...(hasktagsArguments.length > 0 ? hasktagsArguments : ['-c', '-x']), 'STDIN'],
    { ...terminal, write },
    () => files,
  );
  if (!printedTags) terminal.write('\nSuccess\n');
  return 0;
}
