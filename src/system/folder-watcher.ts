import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { errorCode, UserError } from './errors.js';
import { absolutePath, isInside, lstatOf, native, statOf } from './files.js';
import { IS_WINDOWS, path } from './paths.js';

const OUT_OF_WATCHES =
  'the system has run out of file watches. On Linux, raise the limits with "sudo sysctl fs.inotify.max_user_watches=524288 fs.inotify.max_user_instances=512", or leave large folders out with .gitignore or --exclude';

const FLOOD = 1000;

function queueSize(): number {
  try {
    return Number(fs.readFileSync('/proc/sys/fs/inotify/max_queued_events', 'latin1'));
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}

/** On Linux, Node imitates them with a watcher for each file. Wine's miss the subfolders that are there at the start. */
const HAS_RECURSIVE_WATCHES = process.platform === 'darwin' || (IS_WINDOWS && !process.env.WINECONFIGDIR);

interface Watched {
  /** Undefined if that of a folder above serves. */
  readonly watcher: fs.FSWatcher | undefined;
  readonly identity: string;
  readonly isRecursive: boolean;
}

/** Reports the changes in each of a set of folders, but not in their other subfolders, so that ignored trees cost little. */
export class FolderWatcher {
  private readonly watched = new Map<ByteString, Watched>();
  private seen = new Set<ByteString>();
  private eventsThisTurn = 0;
  private readonly flood = Math.min(FLOOD, queueSize() / 2);
  /** Why a folder could not be watched, if the system is to blame. */
  failure: UserError | undefined = undefined;

  /** `onChange` gets the absolute path of an entry, or undefined if it is not known which changed. */
  constructor(
    private readonly onChange: (file: ByteString | undefined) => void,
    private readonly canRecurse: boolean = HAS_RECURSIVE_WATCHES,
  ) {}

  /** `isTree` says that its subfolders are likely to be added too. */
  add(given: ByteString, isTree = false): void {
    const folder = absolutePath(given);
    const stats = statOf(folder);
    const identity = `${stats?.ino} ${stats?.birthtimeMs}`;
    const known = this.watched.get(folder);
    const isRecursive = isTree && this.canRecurse;
    this.seen.add(folder);
    if (!stats || (known?.identity === identity && (known.isRecursive || !isRecursive))) return;
    this.drop(folder);
    // A recursive watch does not follow links.
    if (this.watched.get(path.dirname(folder))?.isRecursive && lstatOf(folder)?.isDirectory()) {
      this.watched.set(folder, { watcher: undefined, identity, isRecursive: true });
      return;
    }
    try {
      const watcher = fs.watch(native(folder), { encoding: 'latin1', recursive: isRecursive }, (event, name) => {
        const file = name && this.watched.has(folder) ? path.join(folder, name) : undefined;
        if (file !== undefined && !this.watched.has(path.dirname(file))) return;
        if (this.isFlooded()) this.onChange(undefined);
        // Windows reports a folder as changed when its entries are, so each refresh would set off the next.
        if (IS_WINDOWS && event === 'change' && name && statOf(path.join(folder, name))?.isDirectory()) return;
        // It may be the folder itself that went, and a new one in its place may get its inode.
        if (event === 'rename' && name === path.basename(folder)) this.drop(folder);
        this.onChange(this.watched.has(folder) ? file : undefined);
      });
      watcher.on('error', () => {
        this.drop(folder);
        this.onChange(undefined);
      });
      this.watched.set(folder, { watcher, identity, isRecursive });
    } catch (error) {
      if (errorCode(error) === 'ENOSPC' || errorCode(error) === 'EMFILE') this.failure = new UserError(OUT_OF_WATCHES);
    }
  }

  /** Stops watching the folders that were not added again since the last call. */
  prune(): void {
    const kept = [...this.watched].filter(([folder]) => this.seen.has(folder));
    for (const folder of this.watched.keys()) if (!this.seen.has(folder)) this.drop(folder);
    for (const [folder, { isRecursive }] of kept) if (!this.watched.has(folder)) this.add(folder, isRecursive);
    this.seen = new Set();
  }

  close(): void {
    for (const folder of this.watched.keys()) this.drop(folder);
  }

  /** When the kernel's queue overflows, Node drops its notice. All that shows is a queue's worth of events at once. */
  private isFlooded(): boolean {
    if (this.eventsThisTurn === 0) setImmediate(() => Object.assign(this, { eventsThisTurn: 0 }));
    return ++this.eventsThisTurn >= this.flood;
  }

  private drop(folder: ByteString): void {
    const known = this.watched.get(folder);
    known?.watcher?.close();
    this.watched.delete(folder);
    if (!known?.isRecursive) return;
    // Those that relied on it must be added again.
    for (const [other, { watcher }] of this.watched)
      if (!watcher && isInside(other, folder)) this.watched.delete(other);
  }
}
