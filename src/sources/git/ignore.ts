import type { Ignore } from 'ignore';
import { causeOf } from '../../system/errors.js';
import { absolutePath, lstatOf, realPath, statOf } from '../../system/files.js';
import { lazyModule } from '../../system/lazy.js';
import { path } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { readLines } from '../read.js';
import { Repository, type Warn, workTreeOf } from './repository.js';

const createMatcher = lazyModule<typeof import('ignore')>('ignore');

/** Rewrites a rule of the ignore file in `folder` as one that means the same at the top of the repository. */
function rebase(rule: ByteString, folder: ByteString): ByteString {
  if (folder === '') return rule;
  const [, negation, slash, pattern] = /^(!?)(\/?)(.*)$/s.exec(rule) as RegExpExecArray;
  const anchored = slash !== '' || /\/[^ ]/.test(pattern);
  return `${negation}/${folder.replace(/[*?[\]\\]/g, '\\$&')}${anchored ? '' : '**/'}${pattern}`;
}

/** The rules that apply in one folder. Immutable: entering a folder gives new rules that build on these. */
export class IgnoreRules {
  private constructor(
    private readonly warn: Warn,
    readonly repository?: Repository,
    private readonly matcher?: Ignore,
    /** The folder's path from the top of the repository: empty, or with a final slash. */
    private readonly prefix: ByteString = '',
  ) {}

  /** What the folders above a starting point say about it. They say nothing if they ignore the very folder asked for. */
  static inherited(folder: ByteString, warn: Warn): IgnoreRules {
    const none = new IgnoreRules(warn);
    const real = realPath(folder);
    let above = workTreeOf(real);
    if (above === undefined) return none;
    let rules = none;
    for (const [depth, name] of path.relative(above, real).split('/').filter(Boolean).entries()) {
      rules = rules.withFilesOf(above, depth === 0, true);
      if (rules.ruleFor(name, true)) return none;
      rules = rules.below(name);
      above = path.join(above, name);
    }
    return rules;
  }

  below(name: ByteString): IgnoreRules {
    return new IgnoreRules(this.warn, this.repository, this.matcher, `${this.prefix}${name}/`);
  }

  /** Adds the folder's own rules. A repository starts afresh, even inside another. */
  withFilesOf(folder: ByteString, isRepository: boolean, mayHaveIgnoreFile: boolean): IgnoreRules {
    let rules: IgnoreRules = this;
    if (isRepository) {
      const repository = new Repository(folder, this.warn);
      rules = repository.excludeFiles.reduce((sum, file) => sum.withFile(file), new IgnoreRules(this.warn, repository));
    }
    const own = path.join(folder, '.gitignore');
    // Git does not follow a link here.
    return mayHaveIgnoreFile && !(rules.repository && lstatOf(own)?.isSymbolicLink()) ? rules.withFile(own) : rules;
  }

  /** The file, line and text of the rule that leaves out an entry of this folder. No rule leaves out what Git tracks. */
  reasonToIgnore(name: ByteString, isFolder: boolean): ByteString | undefined {
    const rule = this.ruleFor(name, isFolder);
    return rule && !this.repository?.tracks(this.prefix + name, isFolder) ? rule : undefined;
  }

  /** Whether Git would offer a file of this folder for adding. */
  isUnclaimed(name: ByteString): boolean {
    return !this.ruleFor(name, false) && this.repository?.tracks(this.prefix + name, false) === false;
  }

  private ruleFor(name: ByteString, isFolder: boolean): ByteString | undefined {
    const result = this.matcher?.test(`${this.prefix}${name}${isFolder ? '/' : ''}`);
    return result?.ignored ? (result.rule?.mark ?? 'an ignore file') : undefined;
  }

  private withFile(file: ByteString): IgnoreRules {
    let lines: ByteString[];
    try {
      lines = statOf(file)?.isFile() ? readLines(file) : [];
    } catch (error) {
      this.warn(`cannot read ignore rules from "${file}": ${causeOf(error)}`);
      return this;
    }
    const rules = lines.flatMap((line, index) =>
      /^#|^!?\/? *$/.test(line) ? [] : { pattern: rebase(line, this.prefix), mark: `${file}:${index + 1}: ${line}` },
    );
    if (rules.length === 0) return this;
    const create = (): Ignore =>
      createMatcher()({ ignorecase: this.repository?.ignoresCase ?? false, allowRelativePaths: true });
    const matcher = create().add(this.matcher ?? []);
    for (const rule of rules) {
      try {
        // The library compiles a rule on first use, and one bad rule must not spoil the others.
        const trial = create().add({ pattern: rule.pattern.replace(/^!/, '') });
        trial.test('x');
        matcher.add(rule);
      } catch {
        this.warn(`${rule.mark}: not a valid pattern`);
      }
    }
    return new IgnoreRules(this.warn, this.repository, matcher, this.prefix);
  }
}

export function isUntrackedAndNotIgnored(file: ByteString): boolean {
  const folder = path.dirname(absolutePath(file));
  const rules = IgnoreRules.inherited(folder, () => {});
  return rules
    .withFilesOf(folder, statOf(path.join(folder, '.git')) !== undefined, true)
    .isUnclaimed(path.basename(file));
}
