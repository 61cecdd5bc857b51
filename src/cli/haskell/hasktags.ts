import type { HaskellView } from '../../formats/haskell/view.js';
import { UserError } from '../../system/errors.js';
import { absolutePath, baseName, realPath, statOf } from '../../system/files.js';
import { portable } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import type { ByteString } from '../../tags/byte-string.js';
import { readNamedFile } from '../ctags/option-files.js';
import { type Flag, type FlagSection, FlagTable, invalidValue, switchFlag } from '../flags.js';
import { commandHelp, helpFlag, versionFlag } from '../help.js';
import { Input } from '../input.js';
import type { Terminal } from '../terminal.js';
import { tagThroughCache } from './hasktags-cache.js';
import { filesBelow, joinLines, rewrite, tagWithView } from './shared.js';

export const DEFAULT_SUFFIXES = ['.hs', '.lhs', '.hsc'];

const HEADER = [
  '!_TAG_FILE_FORMAT\t2\t/extended format; --format=1 will not append ;" to lines/',
  '!_TAG_FILE_SORTED\t1\t/0=unsorted, 1=sorted, 2=foldcase/',
  '!_TAG_PROGRAM_NAME\thasktags',
];

interface Request {
  readonly terminal: Terminal;
  readonly optionFiles: ByteString[];
  suffixes: readonly ByteString[];
  mode?: 'vi' | 'emacs' | 'both';
  output?: ByteString;
  extended?: boolean;
  append?: boolean;
  followLinks?: boolean;
  absolute?: boolean;
  cache?: boolean;
}

function modeFlag(names: string[], help: string, mode: Request['mode']): Flag<Request> {
  return {
    names,
    help,
    apply: (request) => {
      if ((request.mode ?? mode) !== mode) throw new UserError('only one of -c, -e and -b may be given');
      Object.assign(request, { mode });
    },
  };
}

export const usage = '[OPTION]... (FILE | FOLDER | STDIN)...';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      modeFlag(['-c', '--ctags'], 'Write only tags, for vi.', 'vi'),
      modeFlag(['-e', '--etags'], 'Write only TAGS, for Emacs.', 'emacs'),
      modeFlag(['-b', '--both'], 'Write both (the default).', 'both'),
      switchFlag(['-x', '--extendedctag'], 'Give the vi file a header, patterns, kinds and fields.', 'extended'),
      switchFlag(['-a', '--append'], 'Add to the end of the file.', 'append'),
      {
        names: ['-o', '-f', '--output', '--file'],
        takes: '<file>',
        help: 'Write to this file; - is the standard output. Without -c or -e it gets the vi format, unless it is named TAGS.',
        apply: (request, output) => Object.assign(request, { output }),
      },
      switchFlag(['-L', '--follow-symlinks'], 'Enter linked folders.', 'followLinks'),
      {
        names: ['-S', '--suffixes'],
        takes: '<list>',
        help: `Tag the files that end so (default: ${JSON.stringify(DEFAULT_SUFFIXES)}).`,
        apply: (request, value, use) => {
          if (!/^ *\[ *(?:"[^"]*" *(?:, *"[^"]*" *)*)?\] *$/.test(value))
            throw invalidValue(use, value, 'a list such as [".hs",".chs"]');
          request.suffixes = Array.from(value.matchAll(/"([^"]*)"/g), (match) => match[1]);
        },
      },
      switchFlag(['-R', '--tags-absolute'], 'Write absolute paths.', 'absolute'),
      switchFlag(
        ['--cache'],
        "Keep each file's tags beside it, as T.tags for T.hs, and reuse them until it changes.",
        'cache',
      ),
      {
        names: ['--options'],
        takes: '<file>',
        help: 'Read further arguments from a file, one a line.',
        apply: ({ optionFiles }, file) =>
          optionFiles.includes(absolutePath(file)) || optionFiles.push(absolutePath(file)),
      },
      helpFlag(() => commandHelp('hasktags', usage, help)),
      versionFlag('--version'),
    ],
  },
];

function inputsOf(
  request: Request,
  operands: readonly ByteString[],
  listed: () => readonly ByteString[],
): ByteString[] {
  const { terminal, suffixes, followLinks = false, absolute } = request;
  const spelled = (path: ByteString): ByteString => (absolute && statOf(path) ? realPath(path) : path);
  const files = operands.flatMap(pathsNamed).flatMap((operand) => {
    if (operand === 'STDIN') return listed().filter(Boolean).map(portable).map(spelled);
    if (!statOf(operand)) throw new UserError(`"${operand}" does not exist`);
    return filesBelow(terminal, spelled(operand), { suffixes, followLinks, skips: (_, name) => name.startsWith('.') });
  });
  return [...new Set(files)];
}

/** By name and path; the lines of one file are in order already, and their numbers keep that. */
function sorted(text: ByteString): ByteString[] {
  const lines = text.split('\n').slice(0, -1);
  const keyOf = (line: ByteString, index: number): ByteString =>
    line.slice(0, line.indexOf('\t', line.indexOf('\t') + 1) + 1) + index.toString(36).padStart(6, '0');
  return lines
    .map(keyOf)
    .sort()
    .map((key) => lines[Number.parseInt(key.slice(-6), 36)]);
}

async function writeTags(
  request: Request,
  files: readonly ByteString[],
  form: HaskellView['form'],
  path: ByteString,
): Promise<void> {
  const { terminal } = request;
  const view: HaskellView = { tool: 'hasktags', form };
  let text = request.cache ? '' : await tagWithView(terminal, files, view);
  for (const file of request.cache ? files : []) text += await tagThroughCache(terminal, file, view);
  if (form !== 'emacs') text = joinLines([...(form === 'patterns' ? HEADER : []), ...sorted(text)]);
  await rewrite(terminal, path, (old) => (request.append ? old() + text : text));
}

/** `listed` gives the paths for which the argument `STDIN` stands. */
export async function runHasktags(
  args: readonly ByteString[],
  terminal: Terminal,
  listed: () => readonly ByteString[],
): Promise<void> {
  const request: Request = { terminal, optionFiles: [], suffixes: DEFAULT_SUFFIXES };
  const table = new FlagTable(help, 'gnu');
  const operands = table.operandsOf(args, request);
  for (const file of request.optionFiles)
    operands.push(...table.operandsOf(readNamedFile(file).filter(Boolean), request));
  if (operands.length === 0) throw new UserError(`usage: tagsmith hasktags ${usage}`);
  const files = inputsOf(request, operands, listed);
  const { output, extended } = request;
  let { mode = 'both' } = request;
  if (mode === 'both' && output !== undefined) mode = baseName(output) === 'TAGS' ? 'emacs' : 'vi';
  if (mode !== 'emacs') await writeTags(request, files, extended ? 'patterns' : 'numbers', output ?? 'tags');
  if (mode !== 'vi') await writeTags(request, files, 'emacs', output ?? 'TAGS');
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  await runHasktags(args, terminal, () => new Input(terminal).allLines());
  return 0;
}
