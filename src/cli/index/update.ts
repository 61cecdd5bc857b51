import { indexesCovering, type KnownIndex } from '../../engine/incremental/state.js';
import { nearestTagsFile } from '../../query/open.js';
import { decodedHeadOf } from '../../sources/saved-lines.js';
import { cachePath } from '../../system/cache.js';
import { UserError } from '../../system/errors.js';
import { absolutePath, realPath, statOf, workingFolder } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import { type ByteString, decodeUtf8 } from '../../tags/byte-string.js';
import { type FlagSection, FlagTable, switchFlag } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { messageLine, type Terminal } from '../terminal.js';
import { Indexing } from './indexing.js';
import { summarize } from './summary.js';

interface Request {
  readonly terminal: Terminal;
  verbose?: boolean;
}

export const usage = '[OPTION]... FILE...';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      switchFlag(['-v', '--verbose'], 'Print a summary for each tags file.', 'verbose'),
      {
        names: ['-q', '--quiet'],
        help: 'Print only warnings, as is the default.',
        apply: (request) => Object.assign(request, { verbose: false }),
      },
      helpFlag(() => commandHelp('update', usage, help)),
    ],
  },
];

/** With nothing remembered, the nearest tags file is rebuilt with the default options. */
function forgottenIndex(file: ByteString): KnownIndex {
  const tagsFile = nearestTagsFile(path.dirname(file));
  if (tagsFile === undefined)
    throw new UserError(`no index takes in "${file}"; run tagsmith at the top of its project first`);
  const folder = path.dirname(tagsFile);
  const args = [...(decodedHeadOf(tagsFile).startsWith('\f') ? ['-e'] : []), '-o', path.basename(tagsFile)];
  return { tagsFile, folder, args, roots: [folder], dependencies: [] };
}

/** An editor may know the project by a path through a link. */
function spellingsOf(file: ByteString): ByteString[] {
  const absolute = absolutePath(file);
  const folder = path.dirname(absolute);
  return [...new Set([absolute, statOf(folder) ? path.join(realPath(folder), path.basename(absolute)) : absolute])];
}

function filesByIndex(files: readonly ByteString[]): { index: KnownIndex; files: ByteString[] }[] {
  const groups = new Map<ByteString, { index: KnownIndex; files: ByteString[] }>();
  // A language server keeps its own index current.
  const isWanted = ({ tagsFile, folder }: KnownIndex): boolean =>
    !tagsFile.startsWith(cachePath('')) && Boolean(statOf(tagsFile) && statOf(folder));
  for (const spellings of files.map(spellingsOf)) {
    const known = spellings.flatMap((file) =>
      indexesCovering(file)
        .filter(isWanted)
        .map((index) => ({ index, file })),
    );
    for (const { index, file } of known.length > 0
      ? known
      : [{ index: forgottenIndex(spellings[0]), file: spellings[0] }]) {
      const group = groups.get(index.tagsFile) ?? { index, files: [] };
      groups.set(index.tagsFile, group);
      group.files.push(file);
    }
  }
  return [...groups.values()];
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const request: Request = { terminal };
  const operands = new FlagTable(help, 'gnu').operandsOf(args, request).flatMap(pathsNamed);
  if (operands.length === 0) throw new UserError(`usage: tagsmith update ${usage}`);
  const here = workingFolder();
  for (const { index, files } of filesByIndex(operands)) {
    if (index.folder !== here) process.chdir(decodeUtf8(index.folder));
    try {
      const indexing = new Indexing(index.args, terminal);
      indexing.dependencies = index.dependencies;
      Object.assign(indexing.options, { quiet: true, verbose: false });
      const report = await indexing.refresh({ only: files });
      if (request.verbose) terminal.writeError(messageLine(summarize(report, index.tagsFile, process.uptime())));
    } finally {
      if (index.folder !== here) process.chdir(decodeUtf8(here));
    }
  }
  return 0;
}
