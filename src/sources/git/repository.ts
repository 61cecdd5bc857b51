import { causeOf } from '../../system/errors.js';
import { absolutePath, ancestorsOf, configFolder, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import { expandHome, GitConfig, isTrue, linesIfAny } from './config.js';
import { trackedPaths } from './index-file.js';

export type Warn = (message: ByteString) => void;

/** The top of the work tree that holds a folder. */
export function workTreeOf(folder: ByteString): ByteString | undefined {
  return ancestorsOf(folder).find((each) => statOf(path.join(each, '.git')));
}

/** In a linked work tree or a submodule, a file of one line stands for a folder elsewhere. */
function followed(pointer: ByteString, otherwise: ByteString): ByteString {
  const [line] = linesIfAny(pointer);
  return line ? path.resolve(path.dirname(pointer), trim(line.replace(/^gitdir:/, ''))) : otherwise;
}

/** What Git's own files say about which files of a work tree count. */
export class Repository {
  /** The files of rules that apply everywhere, the weaker first. */
  readonly excludeFiles: ByteString[];
  readonly ignoresCase: boolean;
  private readonly config: GitConfig;
  private readonly indexFile: ByteString;
  private tracked: ByteString[] | undefined = undefined;

  constructor(
    top: ByteString,
    private readonly warn: Warn,
  ) {
    const entry = absolutePath(path.join(top, '.git'));
    const own = followed(entry, entry);
    const common = followed(path.join(own, 'commondir'), own);
    this.config = new GitConfig(own, common);
    this.indexFile = path.join(own, 'index');
    this.ignoresCase = isTrue(this.config.get('core.ignorecase'));
    const global = this.config.get('core.excludesfile') ?? (configFolder() && `${configFolder()}/git/ignore`);
    this.excludeFiles = [
      ...(global ? [path.resolve(path.dirname(entry), expandHome(global))] : []),
      path.join(common, 'info/exclude'),
    ];
  }

  /** The files whose change may change what counts. */
  get sources(): ByteString[] {
    return [...this.excludeFiles, ...this.config.files, this.indexFile];
  }

  /** Whether Git tracks the path, or anything below it. The index is read only when this is first asked. */
  tracks(file: ByteString, isFolder: boolean): boolean {
    return this.firstFrom(file) === file || (isFolder && this.firstFrom(`${file}/`).startsWith(`${file}/`));
  }

  private firstFrom(text: ByteString): ByteString {
    this.tracked ??= this.readIndex();
    let low = 0;
    let high = this.tracked.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.tracked[middle] < text) low = middle + 1;
      else high = middle;
    }
    return this.tracked[low] ?? '';
  }

  private readIndex(): ByteString[] {
    try {
      return trackedPaths(this.indexFile, this.config.get('extensions.objectformat') === 'sha256' ? 32 : 20);
    } catch (error) {
      this.warn(`cannot tell tracked files from "${this.indexFile}": ${causeOf(error)}`);
      return [];
    }
  }
}
