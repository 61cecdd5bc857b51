import path from 'node:path';
import { excludeFileOf } from '../../sources/gitignore.js';
import { causeOf, UserError } from '../../system/errors.js';
import { absolutePath, ancestorsOf, statOf } from '../../system/files.js';
import { FolderWatcher } from '../../system/folder-watcher.js';
import { WORK_FILE } from '../../system/lock.js';
import { onStopRequest } from '../../system/signals.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { FlagSection } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { messageLine, type Terminal, warn } from '../terminal.js';
import { INDEX_FLAGS, type IndexOptions } from './flags.js';
import { Indexing } from './indexing.js';
import { summarize } from './summary.js';

/** A save is several events, and a checkout is many; they are gathered until a pause, but not for ever. */
const PAUSE_MS = 15;
const LONGEST_WAIT_MS = 500;
/** With more changes than this, the system may have dropped events, so everything is looked at. */
const STORM = 50;

export const usage = '[OPTION]... [PATH]...';

export const help: readonly FlagSection<IndexOptions>[] = [
  { title: 'Options', flags: [...INDEX_FLAGS, helpFlag(() => commandHelp('watch', usage, help))] },
];

const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

class Watch {
  private readonly watcher = new FolderWatcher((file) => this.note(file));
  /** Undefined stands for a change to an unknown file. */
  private pending = new Set<ByteString | undefined>();
  private events = 0;
  private wake = (): void => {};
  private isStopping = false;
  /** Whether the last refresh failed, so that the next must look at everything. */
  private missedChanges = false;
  private indexing: Indexing;
  private readonly tagsFile: ByteString;
  /** Folders that are watched only for the sake of a few entries. */
  private outer = new Map<ByteString, Set<ByteString>>();

  constructor(
    private readonly args: readonly ByteString[],
    private readonly terminal: Terminal,
  ) {
    this.indexing = new Indexing(args, terminal, help);
    const { path: output } = this.indexing.job.output;
    if (output === undefined) throw new UserError('watch needs a file to write to');
    this.tagsFile = absolutePath(output);
  }

  stop(): void {
    this.isStopping = true;
    this.wake();
  }

  async run(): Promise<void> {
    try {
      await this.refresh(undefined, true);
      for (let changed = await this.nextChanges(); !this.isStopping; changed = await this.nextChanges()) {
        try {
          // The option files may have changed too.
          this.indexing = Object.assign(new Indexing(this.args, this.terminal), {
            dependencies: this.indexing.dependencies,
          });
          await this.refresh(changed, false);
        } catch (error) {
          if (!(error instanceof UserError) || error === this.watcher.failure) throw error;
          warn(this.terminal, causeOf(error));
          this.missedChanges = true;
        }
      }
    } finally {
      this.watcher.close();
    }
  }

  private note(file: ByteString | undefined): void {
    if (file !== undefined) {
      const isOwn = WORK_FILE.test(file) || (file === this.tagsFile && statOf(file));
      if (isOwn || this.outer.get(path.dirname(file))?.has(path.basename(file)) === false) return;
    }
    this.events++;
    this.pending.add(file);
    this.wake();
  }

  /** Undefined if everything must be looked at. */
  private async nextChanges(): Promise<ByteString[] | undefined> {
    if (this.pending.size === 0 && !this.isStopping) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    for (let seen = -1, waited = 0; seen !== this.events && waited < LONGEST_WAIT_MS; waited += PAUSE_MS) {
      seen = this.events;
      await sleep(PAUSE_MS);
    }
    const changed = [...this.pending].filter((file) => file !== undefined);
    const isKnown = changed.length === this.pending.size && changed.length <= STORM && !this.missedChanges;
    this.pending = new Set();
    this.missedChanges = false;
    return isKnown ? changed : undefined;
  }

  private async refresh(only: ByteString[] | undefined, isFirst: boolean): Promise<void> {
    const { indexing, watcher, terminal } = this;
    const start = Date.now();
    const walked = new Set<ByteString>();
    const onFolder = (folder: ByteString): void => {
      walked.add(absolutePath(folder));
      this.outer.delete(absolutePath(folder));
      watcher.add(folder);
    };
    const report = await indexing.refresh({ only, onFolder, full: isFirst && indexing.options.full });
    if (isFirst || walked.size > 0) {
      this.watchSurroundings(walked);
      watcher.prune();
    }
    if (watcher.failure) throw watcher.failure;
    if (indexing.options.quiet || !(isFirst || report.isWritten)) return;
    terminal.writeError(messageLine(summarize(report, indexing.job.output.path, (Date.now() - start) / 1000)));
    if (isFirst) terminal.writeError(messageLine('watching for changes; Ctrl-C stops'));
  }

  /** Watches the inputs themselves, and the ignore files outside them. */
  private watchSurroundings(walked: ReadonlySet<ByteString>): void {
    const files = this.indexing.job.groups[0].paths.flatMap((root) => {
      const above = ancestorsOf(root);
      const top = above.findIndex((folder) => statOf(path.join(folder, '.git')));
      const rules =
        top < 0
          ? []
          : [excludeFileOf(above[top]), ...above.slice(1, top + 1).map((folder) => path.join(folder, '.gitignore'))];
      return [above[0], ...rules.map(absolutePath)];
    });
    this.outer = new Map();
    for (const file of files.filter((each) => !walked.has(path.dirname(each)))) {
      const folder = path.dirname(file);
      this.outer.set(folder, (this.outer.get(folder) ?? new Set<ByteString>()).add(path.basename(file)));
      this.watcher.add(folder);
    }
  }
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const watch = new Watch(args, terminal);
  const release = onStopRequest(() => watch.stop());
  try {
    await watch.run();
  } finally {
    release();
  }
  return 0;
}
