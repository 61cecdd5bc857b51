import type { Repository } from '../../sources/git/repository.js';
import type { Visitor } from '../../sources/walk.js';
import { causeOf, UserError } from '../../system/errors.js';
import { absolutePath, ancestorsOf, lstatOf, statOf, workingFolder } from '../../system/files.js';
import { FolderWatcher } from '../../system/folder-watcher.js';
import { WORK_FILE } from '../../system/lock.js';
import { path } from '../../system/paths.js';
import { onStopRequest } from '../../system/signals.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { FlagSection } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { messageLine, type Terminal, warn } from '../terminal.js';
import { INDEX_FLAGS, type IndexOptions } from './flags.js';
import { Indexing } from './indexing.js';

/** A save is several events, and a checkout is many; they are gathered until a pause, but not for ever. */
const PAUSE_MS = 15;
const LONGEST_WAIT_MS = 500;
/** With more changes than this, looking at everything is quicker than looking each up. */
const STORM = 50;
/** Entries that may be left out themselves, but decide what else is. */
const DECISIVE = /^(?:\.git|\.gitignore|\.?ctags\.d)$/;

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
  private home = workingFolder();
  private tagsFile: ByteString;
  /** For each folder of the last walk, whether an entry is ignored or excluded. */
  private walked = new Map<ByteString, (name: ByteString, isFolder: boolean) => boolean>();
  /** Entries that matter although no walk takes them in, by folder. */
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
        if (this.followMove()) changed = undefined;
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
    if (file !== undefined && !this.matters(file)) return;
    this.events++;
    this.pending.add(file);
    this.wake();
  }

  private matters(file: ByteString): boolean {
    if (WORK_FILE.test(file)) return false;
    if (file === this.tagsFile) return !statOf(file);
    const [folder, name] = [path.dirname(file), path.basename(file)];
    const leavesOut = this.walked.get(folder);
    if (this.outer.get(folder)?.has(name)) return true;
    if (!leavesOut) return !this.outer.has(folder);
    return DECISIVE.test(name) || this.walked.has(file) || !leavesOut(name, lstatOf(file)?.isDirectory() ?? false);
  }

  /** A process stays in its folder when that is moved, but the paths that it knows do not. Returns whether it was. */
  private followMove(): boolean {
    let now: ByteString;
    try {
      // Node remembers the working folder until it is changed.
      process.chdir('.');
      now = workingFolder();
    } catch {
      throw new UserError(`"${this.home}" was removed, so there is nothing left to watch`);
    }
    const tagsFile = absolutePath(this.indexing.job.output.path ?? '');
    if (!this.indexing.job.groups[0].paths.some(statOf) && !statOf(path.dirname(tagsFile)))
      throw new UserError(`"${path.dirname(tagsFile)}" was moved or removed, so there is nothing left to watch`);
    if (now === this.home) return false;
    if (!this.indexing.options.quiet) this.terminal.writeError(messageLine(`the folder is now "${now}"`));
    this.home = now;
    this.tagsFile = tagsFile;
    this.watcher.close();
    return true;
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
    const walked: typeof this.walked = new Map();
    const repositories = new Set<Repository>();
    const observer: Pick<Visitor, 'folder' | 'entered'> = {
      folder: (folder) => watcher.add(folder, true),
      entered: (folder, leavesOut, rules) => {
        for (const map of [walked, this.walked]) map.set(absolutePath(folder), leavesOut);
        if (rules?.repository) repositories.add(rules.repository);
      },
    };
    const report = await indexing.refresh({ only, observer, full: isFirst && indexing.options.full });
    if (isFirst || only === undefined || walked.size > 0) {
      this.walked = walked;
      this.watchSurroundings([...repositories].flatMap(({ sources }) => sources));
      watcher.prune();
    }
    if (watcher.failure) throw watcher.failure;
    if (isFirst || report.isWritten) indexing.summarize(report, (Date.now() - start) / 1000);
    if (isFirst && !indexing.options.quiet) terminal.writeError(messageLine('watching for changes; Ctrl-C stops'));
  }

  /** Watches the inputs themselves, the folders that lead to them, and the files of rules outside them. */
  private watchSurroundings(gitFiles: readonly ByteString[]): void {
    const { job, options } = this.indexing;
    const files = job.groups[0].paths.flatMap((root) =>
      ancestorsOf(root).flatMap((folder) => [folder, path.join(folder, '.gitignore')]),
    );
    // A setting may name /dev/null, to which everybody writes.
    const rules = [...gitFiles, ...options.filesRead].filter((file) => statOf(file)?.isFile() !== false);
    this.outer = new Map();
    for (const file of [...files, ...rules].map(absolutePath)) {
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
