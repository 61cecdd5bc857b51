import { GHC_TAGS_KINDS, ghcTagsRank } from '../../formats/haskell/ghc-tags.js';
import { compareText } from '../../formats/haskell/view.js';
import { PRODUCT } from '../../product.js';
import { originalOf } from '../../sources/haskell/generated.js';
import { isHaskellFile } from '../../sources/words.js';
import { UserError } from '../../system/errors.js';
import { absolutePath } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';
import { type FlagSection, FlagTable, switchFlag } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import type { Terminal } from '../terminal.js';
import { joinLines, rewrite, rowOf, sectionsOf, splitLines, tagWithView } from './shared.js';

const FIELDS = {
  type: 'type of expression',
  ffi: 'foreign object name',
  file: 'not exported term',
  instance: 'class, type or data type instance',
  Kind: 'kind of a type',
};

function header(): ByteString[] {
  const described = (name: string, table: Readonly<Record<string, string>>): ByteString[] =>
    Object.entries(table).map(([key, description]) =>
      encodeUtf8(`!_TAG_${name}_DESCRIPTION!Haskell\t${key}\t/${description}/`),
    );
  const facts = {
    FILE_FORMAT: 2,
    FILE_SORTED: 1,
    FILE_ENCODING: 'utf-8',
    PROGRAM_NAME: PRODUCT.name,
    PROGRAM_VERSION: PRODUCT.version,
  };
  return [
    ...Object.entries(facts).map(([name, value]) => `!_TAG_${name}\t${value}\t//`),
    ...described('FIELD', FIELDS),
    ...described('KIND', GHC_TAGS_KINDS),
  ];
}

export interface Request {
  readonly terminal: Terminal;
  output?: ByteString | undefined;
  emacs?: boolean;
  debug?: boolean;
}

export const usage = '[OPTION]... [TAGS-FILE] SOURCE...';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      {
        names: ['-o', '--output'],
        takes: '<file>',
        help: 'Merge into this file (default: tags, or TAGS with -e). An argument that is no Haskell source means the same.',
        apply: (request, output) => Object.assign(request, { output }),
      },
      switchFlag(['-e', '--etags'], 'Write the Emacs format.', 'emacs'),
      {
        names: ['-s', '--stream'],
        help: 'Accepted; the file is always written beside its place and renamed.',
        apply() {},
      },
      switchFlag(['--debug'], 'Say what is merged.', 'debug'),
      helpFlag(() => commandHelp('ghc-tags', usage, help)),
    ],
  },
];

/** Replaces the sources' tags, and keeps all others. */
export async function mergeModules(request: Request, sources: readonly ByteString[]): Promise<void> {
  const { terminal, emacs, output = emacs ? 'TAGS' : 'tags' } = request;
  const folder = path.dirname(absolutePath(output)).replace(/\/?$/, '/');
  const files = new Set(sources.map((source) => absolutePath(originalOf(source))));
  const replaced = new Set([...files, ...sources.map(absolutePath)]);
  const absolute = await tagWithView(terminal, [...files], { tool: 'ghc-tags', form: emacs ? 'emacs' : 'numbers' });
  const [pathColumn, before] = emacs ? [/(?<=^\f\n).*/gm, '\n'] : [/(?<=^[^\t]*\t)[^\t]*/gm, '\t'];
  const text = absolute.includes(before + folder)
    ? absolute.replace(pathColumn, (file) => (file.startsWith(folder) ? file.slice(folder.length) : file))
    : absolute;
  const stays = (old: { path: ByteString }): boolean => !replaced.has(path.resolve(folder, old.path));
  await rewrite(terminal, output, (old) => {
    if (emacs) {
      const sections = [...sectionsOf(old()).filter(stays), ...sectionsOf(text)];
      return sections
        .sort((a, b) => compareText(a.path, b.path))
        .map((section) => section.text)
        .join('');
    }
    const kept = splitLines(old())
      .filter((line) => !line.startsWith('!_TAG_'))
      .map(rowOf)
      .filter(stays);
    const rows = [...kept, ...splitLines(text).map(rowOf)];
    rows.sort(
      (a, b) =>
        compareText(a.name, b.name) ||
        ghcTagsRank(a.kind) - ghcTagsRank(b.kind) ||
        compareText(a.path, b.path) ||
        a.line - b.line ||
        0,
    );
    return joinLines([...header(), ...rows.map((row) => row.text)]);
  });
  if (request.debug) terminal.write(`merged ${text.length} bytes of tags from ${sources.join(', ')} into ${output}\n`);
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const request: Request = { terminal };
  const operands = new FlagTable(help, 'gnu').operandsOf(args, request).flatMap(pathsNamed);
  const isSource = (operand: ByteString): boolean => isHaskellFile(operand) || /\.l?[xy]$/.test(operand);
  request.output ??= operands.findLast((operand) => !isSource(operand));
  if (!operands.some(isSource)) throw new UserError(`usage: tagsmith ghc-tags ${usage}`);
  await mergeModules(request, operands.filter(isSource));
  return 0;
}
