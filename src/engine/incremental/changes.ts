import { workingFolder } from '../../system/files.js';
import { path } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { digestOf, Stamps } from './stamps.js';
import type { IndexState } from './state.js';

/** The files of an index as they are now, against its last state. */
export class Changes {
  readonly stamps: Stamps;
  readonly digests: Map<ByteString, string>;
  /** The places in `files` of those that are new or edited. */
  readonly changed: number[] = [];
  removed: ByteString[] = [];
  private readonly now = Date.now();

  private constructor(
    readonly files: readonly ByteString[],
    private readonly old: IndexState | undefined,
    keepsOld: boolean,
  ) {
    this.stamps = old && keepsOld ? new Stamps(old.stamps.numbers.slice()) : Stamps.blank(files.length);
    this.digests = new Map(keepsOld ? old?.digests : []);
  }

  static amongAll(files: readonly ByteString[], old: IndexState | undefined): Changes {
    const changes = new Changes(files, old, false);
    const isSameList = old?.files.length === files.length && files.every((file, i) => file === old.files[i]);
    const places = isSameList ? undefined : new Map(old?.files.map((file, i) => [file, i]));
    for (let i = 0; i < files.length; i++) changes.examine(i, places ? places.get(files[i]) : i);
    if (places) {
      for (const file of files) places.delete(file);
      changes.removed = [...places.keys()];
    }
    return changes;
  }

  /** Looks only at the given absolute paths. Undefined if one is new or gone, since only a walk can tell what that means. */
  static amongKnown(paths: readonly ByteString[], old: IndexState): Changes | undefined {
    const changes = new Changes(old.files, old, true);
    const folder = workingFolder();
    for (const wanted of new Set(paths)) {
      const name = path.basename(wanted);
      const places = old.files.flatMap((file, i) =>
        file.endsWith(name) && path.resolve(folder, file) === wanted ? i : [],
      );
      if (places.length === 0 || !places.every((i) => changes.examine(i, i))) return undefined;
    }
    changes.changed.sort((a, b) => a - b);
    return changes;
  }

  get isEmpty(): boolean {
    return this.changed.length + this.removed.length === 0;
  }

  /** Stamps are taken before a file is scanned, so an edit during the scan is seen the next time. */
  private examine(index: number, oldIndex: number | undefined): boolean {
    const { old, stamps } = this;
    const file = this.files[index];
    const exists = stamps.take(index, file);
    const oldDigest = old?.digests.get(file);
    const isRacy = exists && stamps.isRacy(index, this.now);
    const digest = isRacy || (exists && oldDigest !== undefined) ? digestOf(file) : undefined;
    if (digest !== undefined && isRacy) this.digests.set(file, digest);
    else this.digests.delete(file);
    const isSame =
      old && oldIndex !== undefined && stamps.matches(index, old.stamps, oldIndex) && (oldDigest ?? digest) === digest;
    if (!isSame) this.changed.push(index);
    return exists;
  }
}
