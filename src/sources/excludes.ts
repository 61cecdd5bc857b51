import { absolutePath, statOf, workingFolder } from '../system/files.js';
import { path } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import { Globs } from './glob.js';

/** The patterns of `--exclude`, which are tried on an entry's name and on its path as the walk spells it. */
export class Excludes {
  private readonly asSpelt: Globs;
  private readonly paths: Globs | undefined;
  private readonly folderPaths: Globs;
  private readonly folderNames: Globs;

  /** With `anySpelling`, those with a slash also match as in `.gitignore`, from the current folder or from an input. */
  constructor(patterns: readonly ByteString[], anySpelling: boolean) {
    const loose = anySpelling ? patterns.filter((pattern) => pattern.includes('/')) : [];
    const bare = (list: ByteString[]): Globs => new Globs(list.map((each) => each.replace(/^(?:\.\/+)+|\/+$/g, '')));
    this.asSpelt = new Globs(patterns);
    this.paths = loose.length > 0 ? bare(loose.filter((pattern) => !pattern.endsWith('/'))) : undefined;
    this.folderPaths = bare(loose.filter((pattern) => pattern.endsWith('/')));
    this.folderNames = bare(loose.filter((pattern) => /^[^/]+\/+$/.test(pattern)));
  }

  /** `root` is the input at or below which the entry lies. */
  matches(file: ByteString, name: ByteString, root: ByteString): boolean {
    const { asSpelt, paths } = this;
    if (asSpelt.matches(name) || asSpelt.matches(file)) return true;
    if (!paths) return false;
    const absolute = absolutePath(file);
    const relative = [workingFolder(), absolutePath(root)].map((base) => path.relative(base, absolute));
    const spellings = [absolute, ...relative.filter(Boolean)];
    if (spellings.some((spelling) => paths.matches(spelling))) return true;
    const isNamed = file !== root && this.folderNames.matches(name);
    return (
      (isNamed || spellings.some((spelling) => this.folderPaths.matches(spelling))) &&
      Boolean(statOf(file)?.isDirectory())
    );
  }
}
