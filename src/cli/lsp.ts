import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runJob } from '../engine/run.js';
import { type IndexedProject, type IndexListener, serve } from '../lsp/server.js';
import { cachePath, keyOf, makeFolder } from '../system/cache.js';
import { causeOf, UserError } from '../system/errors.js';
import { native, realPath } from '../system/files.js';
import { childProcesses } from '../system/programs.js';
import { rename } from '../system/rename.js';
import { type ByteString, decodeUtf8, trim } from '../tags/byte-string.js';
import { NO_OPTION_FILES } from './ctags/flags/input.js';
import type { Options } from './ctags/options.js';
import { type FlagSection, FlagTable, invalidValue } from './flags.js';
import { commandHelp, helpFlag } from './help.js';
import type { ProgressMessage } from './index/indexing.js';
import { projectOptions, referencesJob } from './index/project.js';
import { SILENT_TERMINAL, type Terminal } from './terminal.js';

/** Whatever the user's option files say of the format, the server needs this one. */
const INDEX_FORMAT = [
  '--output-format=u-ctags',
  '--format=2',
  '--sort=yes',
  '--excmd=number',
  '--fields=KsZfS',
  '--extras=+p-qrf',
  '--pseudo-tags={TAG_FILE_SORTED}',
  '--tag-relative=no',
  '--use-slash-as-filename-separator=yes',
  '--put-field-prefix=no',
  '--line-directives=no',
];

interface Request {
  readonly terminal: Terminal;
  readsOptionFiles: boolean;
}

export const usage = '[OPTION]...';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      { names: ['--stdio'], help: 'Accepted; the server always uses the standard streams.', apply() {} },
      { names: ['--clientProcessId'], takes: '<pid>', help: 'Exit when this process does.', apply() {} },
      {
        names: ['--options'],
        takes: NO_OPTION_FILES,
        help: 'Read no option files.',
        apply(request, value, use) {
          if (value !== NO_OPTION_FILES) throw invalidValue(use, value, NO_OPTION_FILES);
          request.readsOptionFiles = false;
        },
      },
      helpFlag(() => commandHelp('lsp', usage, help)),
    ],
  },
];

/** Keeps an index in the cache, by running `index` and then `watch`. In processes of their own, they neither delay answers nor keep their memory. */
class Indexer {
  private child: ChildProcess | undefined = undefined;
  private listener: IndexListener | undefined = undefined;

  constructor(
    private readonly root: ByteString,
    readonly tagsFile: ByteString,
    private readonly flags: readonly ByteString[],
  ) {
    process.on('exit', () => this.child?.kill());
  }

  async start(listener: IndexListener): Promise<void> {
    this.listener = listener;
    const isIndexed = await this.run('index');
    listener.finished();
    if (isIndexed) await this.run('watch');
  }

  saved(): void {
    if (!this.child) void this.run('index');
  }

  private run(command: string): Promise<boolean> {
    const optionFile = `${this.tagsFile}.${process.pid}.ctags`;
    const messages: ByteString[] = [];
    return new Promise<boolean>((resolve, reject) => {
      makeFolder(cachePath('lsp'));
      fs.writeFileSync(native(optionFile), INDEX_FORMAT.join('\n'));
      rename(optionFile, `${this.tagsFile}.ctags`);
      const args = [command, '--quiet', ...this.flags, `--options=${this.tagsFile}.ctags`, '-o', this.tagsFile].map(
        decodeUtf8,
      );
      const executable = fileURLToPath(new URL('./tagsmith.cjs', import.meta.url));
      this.child = childProcesses().fork(executable, args, {
        cwd: decodeUtf8(this.root),
        stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      });
      this.child.on(
        'message',
        ({ done, total }: ProgressMessage) => command === 'index' && this.listener?.progress(done, total),
      );
      this.child.stderr?.on('data', (data: Buffer) => {
        messages[0] = trim(data.toString('latin1'));
        this.listener?.warn(messages[0], false);
      });
      this.child.on('error', reject);
      this.child.on('close', (status) =>
        status === 0 ? resolve(true) : reject(new Error(messages[0] ?? 'it was stopped')),
      );
    })
      .catch((error) => {
        this.listener?.warn(`Tagsmith cannot keep its index of ${this.root}: ${causeOf(error)}`, true);
        return false;
      })
      .finally(() => {
        this.child = undefined;
      });
  }
}

/** A broken option file does not stop the server; the indexer reports it. */
function optionsOf(root: ByteString | undefined): Options {
  try {
    return projectOptions(SILENT_TERMINAL, root);
  } catch {
    return projectOptions(SILENT_TERMINAL, undefined);
  }
}

function openProject(givenRoot: ByteString, { readsOptionFiles }: Request): IndexedProject {
  const root = realPath(givenRoot);
  const options = optionsOf(readsOptionFiles ? root : undefined);
  const flags = readsOptionFiles ? [] : [`--options=${NO_OPTION_FILES}`];
  // Servers with different options would undo each other's work on one index.
  const indexer = new Indexer(root, cachePath('lsp', `${keyOf([root, ...flags].join('\0'))}.tags`), flags);
  return {
    root,
    givenRoot,
    settings: options.settings,
    tagsFile: indexer.tagsFile,
    start: (listener) => void indexer.start(listener),
    saved: () => indexer.saved(),
    async references(name) {
      const blocks: Buffer[] = [];
      await runJob(referencesJob(options, [root], { name, style: 'places' }), {
        writeOutput: (block) => blocks.push(Buffer.from(block)),
      });
      return Buffer.concat(blocks).toString('latin1');
    },
  };
}

export function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const request: Request = { terminal, readsOptionFiles: true };
  if (new FlagTable(help, 'gnu').operandsOf(args, request).length > 0)
    throw new UserError(`usage: tagsmith lsp ${usage}`);
  serve((root) => openProject(root, request));
  return new Promise(() => {});
}
