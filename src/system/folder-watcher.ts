import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { errorCode, UserError } from './errors.js';
import { absolutePath, native, statOf } from './files.js';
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

/** Watches each of a set of folders, but not their subfolders, so that ignored trees cost nothing. */
export class FolderWatcher {
  private readonly watched = new Map<ByteString, { readonly watcher: fs.FSWatcher; readonly identity: string }>();
  private seen = new Set<ByteString>();
  private eventsThisTurn = 0;
  private readonly flood = Math.min(FLOOD, queueSize() / 2);
  /** Why a folder could not be watched, if the system is to blame. */
  failure: UserError | undefined = undefined;

  /** `onChange` gets the absolute path of an entry, or undefined if it is not known which changed. */
  constructor(private readonly onChange: (file: ByteString | undefined) => void) {}

  add(given: ByteString): void {
    const folder = absolutePath(given);
    const stats = statOf(folder);
    const identity = `${stats?.ino} ${stats?.birthtimeMs}`;
    this.seen.add(folder);
    if (!stats || this.watched.get(folder)?.identity === identity) return;
    this.drop(folder);
    try {
      const watcher = fs.watch(native(folder), { encoding: 'latin1' }, (event, name) => {
        if (this.isFlooded()) this.onChange(undefined);
        // Windows reports a folder as changed when its entries are, so each refresh would set off the next.
        if (IS_WINDOWS && event === 'change' && name && statOf(path.join(folder, name))?.isDirectory()) return;
        // It may be the folder itself that went, and a new one in its place may get its inode.
        if (event === 'rename' && name === path.basename(folder)) this.drop(folder);
        this.onChange(name && this.watched.has(folder) ? path.join(folder, name) : undefined);
      });
      watcher.on('error', () => {
        this.drop(folder);
        this.onChange(undefined);
      });
      this.watched.set(folder, { watcher, identity });
    } catch (error) {
      if (errorCode(error) === 'ENOSPC' || errorCode(error) === 'EMFILE') this.failure = new UserError(OUT_OF_WATCHES);
    }
  }

  /** Stops watching the folders that were not added again since the last call. */
  prune(): void {
    for (const folder of this.watched.keys()) if (!this.seen.has(folder)) this.drop(folder);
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
    this.watched.get(folder)?.watcher.close();
    this.watched.delete(folder);
  }
}
