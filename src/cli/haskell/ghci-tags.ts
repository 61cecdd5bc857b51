import { ModuleScanner } from '../../engine/haskell.js';
import { compareText } from '../../formats/haskell/view.js';
import { moduleOf } from '../../resolve/haskell/module.js';
import { cabalFolders } from '../../sources/haskell/cabal-files.js';
import { originalOf } from '../../sources/haskell/generated.js';
import { isModuleName, moduleFileIn, sourceRootOf } from '../../sources/haskell/modules.js';
import { UserError } from '../../system/errors.js';
import { absolutePath, statOf } from '../../system/files.js';
import { path, splitFolders } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import { readNamedFile } from '../ctags/option-files.js';
import { type FlagSection, FlagTable, switchFlag } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import type { Terminal } from '../terminal.js';
import { joinLines, rewrite, splitLines, tagWithView } from './shared.js';

interface Request {
  readonly terminal: Terminal;
  readonly folders: ByteString[];
  readonly targets: ByteString[];
  output?: ByteString;
  emacs?: boolean;
  patterns?: boolean;
}

/** What `:set +t` and `:set +s` add to the output of a macro that runs statements. */
const GHCI_REMARK = /^it :: |^\([\d.]+ secs,.*\)$/;

/** Reads what GHCi prints for `:show targets` and then `:show paths`. */
function readSession({ targets, folders }: Request, file: ByteString): void {
  let list: ByteString[] | undefined = targets;
  for (const line of readNamedFile(file)) {
    if (line.startsWith('current working directory')) list = undefined;
    else if (line.startsWith('module import search paths')) list = folders;
    else if (trim(line) && !GHCI_REMARK.test(line)) list?.push(trim(line));
  }
}

export const usage = '[OPTION]... (FILE | MODULE)...';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      switchFlag(['-p', '--patterns'], 'Write search patterns, as :ctags! does.', 'patterns'),
      switchFlag(['-e', '--etags'], 'Write the Emacs format, with exported names only, as :etags does.', 'emacs'),
      {
        names: ['-o', '--output'],
        takes: '<file>',
        help: 'Write to this file (default: tags, or TAGS with -e); - is the standard output.',
        apply: (request, output) => Object.assign(request, { output }),
      },
      {
        names: ['-i', '--import-path'],
        takes: '<folder>[:<folder>]...',
        help: 'Look for modules here, before the current folder and the hs-source-dirs of its .cabal file.',
        apply: ({ folders }, value) => folders.push(...splitFolders(value)),
      },
      {
        names: ['--session'],
        takes: '<file>',
        help: "Take the modules and folders from the output of GHCi's :show targets and :show paths.",
        apply: readSession,
      },
      helpFlag(() => commandHelp('ghci-tags', usage, help)),
    ],
  },
];

/** The targets, and the project's modules that they import, spelled as GHC finds them. */
function withImports({ targets, folders }: Request): ByteString[] {
  const searched = [...folders, '.', ...cabalFolders()];
  const find = (module: ByteString): ByteString | undefined =>
    searched.map((folder) => moduleFileIn(folder, module)).find(Boolean);
  const files = new Map<ByteString, ByteString>();
  const seen = new Set<ByteString>();
  const add = (found: ByteString): void => {
    if (seen.has(found)) return;
    seen.add(found);
    const file = originalOf(found, searched);
    if (!files.has(absolutePath(file))) files.set(absolutePath(file), file);
  };
  for (const target of targets) {
    const file = [target, `${target}.hs`, `${target}.lhs`].find(
      (each) => statOf(each)?.isFile() && (each === target || !isModuleName(target)),
    );
    const found = file ? path.normalize(file) : isModuleName(target) && find(target);
    if (!found) throw new UserError(`found no file or module "${target}"`);
    add(found);
  }
  const scanner = new ModuleScanner();
  for (const file of files.values()) {
    const { name, imports } = moduleOf(scanner.tagsOf(file));
    const root = sourceRootOf(file, name);
    if (root !== undefined && !searched.includes(root)) searched.push(root);
    for (const found of imports.map(({ module }) => find(module))) if (found) add(found);
  }
  return [...files.values()].sort(compareText);
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  if (args.length === 0) throw new UserError(`usage: tagsmith ghci-tags ${usage}`);
  const request: Request = { terminal, folders: [], targets: [] };
  request.targets.push(...new FlagTable(help, 'gnu').operandsOf(args, request).flatMap(pathsNamed));
  const { emacs, patterns, output } = request;
  const text = await tagWithView(terminal, withImports(request), {
    tool: 'ghci',
    form: emacs ? 'emacs' : patterns ? 'patterns' : 'numbers',
  });
  await rewrite(terminal, output || (emacs ? 'TAGS' : 'tags'), () =>
    emacs ? text : joinLines(splitLines(text).sort()),
  );
  return 0;
}
