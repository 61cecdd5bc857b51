import path from 'node:path';
import type { Ignore } from 'ignore';
import { causeOf, errorCode } from '../system/errors.js';
import { realPath, statOf } from '../system/files.js';
import { lazyModule } from '../system/lazy.js';
import { type ByteString, trim } from '../tags/byte-string.js';
import { readLines } from './read.js';

const createMatcher = lazyModule<typeof import('ignore')>('ignore');

type Warn = (message: ByteString) => void;

/** Rewrites a rule of the ignore file in `folder` as one that means the same at the top of the repository. */
function rebase(rule: ByteString, folder: ByteString): ByteString {
  if (folder === '') return rule;
  const [, negation, slash, pattern] = /^(!?)(\/?)(.*)$/s.exec(rule) as RegExpExecArray;
  const anchored = slash !== '' || /\/[^ ]/.test(pattern);
  return `${negation}/${folder.replace(/[*?[\]\\]/g, '\\$&')}${anchored ? '' : '**/'}${pattern}`;
}

/** The `info/exclude` file of the repository at `top`. In a linked work tree or a submodule, `.git` points to it. */
export function excludeFileOf(top: ByteString): ByteString {
  let folder = path.join(top, '.git');
  const follow = (pointer: ByteString, base: ByteString): void => {
    if (!statOf(pointer)?.isFile()) return;
    const target = trim((readLines(pointer)[0] ?? '').replace(/^gitdir:/, ''));
    folder = path.isAbsolute(target) ? target : path.join(base, target);
  };
  follow(folder, top);
  follow(path.join(folder, 'commondir'), folder);
  return path.join(folder, 'info/exclude');
}

/** The rules that apply in one folder. Immutable: entering a folder gives new rules that build on these. */
export class IgnoreRules {
  private constructor(
    private readonly matcher: Ignore | undefined,
    /** The folder's path from the top of the repository: empty, or with a final slash. */
    private readonly prefix: ByteString,
    private readonly warn: Warn,
  ) {}

  /** What the folders above a starting point say about it. They say nothing if they ignore the very folder asked for. */
  static inherited(folder: ByteString, warn: Warn): IgnoreRules {
    const none = new IgnoreRules(undefined, '', warn);
    const names: ByteString[] = [];
    let top = realPath(folder);
    for (; !statOf(path.join(top, '.git')); top = path.dirname(top)) {
      if (top === path.dirname(top)) return none;
      names.unshift(path.basename(top));
    }
    let rules = none;
    for (const [depth, name] of names.entries()) {
      rules = rules.withFilesOf(top, depth === 0, true);
      if (rules.reasonToIgnore(name, true)) return none;
      rules = rules.below(name);
      top = path.join(top, name);
    }
    return rules;
  }

  below(name: ByteString): IgnoreRules {
    return new IgnoreRules(this.matcher, `${this.prefix}${name}/`, this.warn);
  }

  /** Adds the folder's own rules. A repository starts afresh, even inside another. */
  withFilesOf(folder: ByteString, isRepository: boolean, hasIgnoreFile: boolean): IgnoreRules {
    const rules = isRepository ? new IgnoreRules(undefined, '', this.warn).withFile(folder, excludeFileOf) : this;
    return hasIgnoreFile ? rules.withFile(folder, () => path.join(folder, '.gitignore')) : rules;
  }

  /** The file, line and text of the rule that ignores an entry of this folder. */
  reasonToIgnore(name: ByteString, isFolder: boolean): ByteString | undefined {
    const result = this.matcher?.test(`${this.prefix}${name}${isFolder ? '/' : ''}`);
    return result?.ignored ? (result.rule?.mark ?? 'an ignore file') : undefined;
  }

  private withFile(folder: ByteString, locate: (folder: ByteString) => ByteString): IgnoreRules {
    let file = folder;
    let lines: ByteString[];
    try {
      file = locate(folder);
      lines = statOf(file)?.isFIFO() ? [] : readLines(file);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') this.warn(`cannot read ignore rules from "${file}": ${causeOf(error)}`);
      return this;
    }
    const rules = lines.flatMap((line, index) =>
      /^#|^!?\/? *$/.test(line) ? [] : { pattern: rebase(line, this.prefix), mark: `${file}:${index + 1}: ${line}` },
    );
    if (rules.length === 0) return this;
    const create = (): Ignore => createMatcher()({ ignorecase: false, allowRelativePaths: true });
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
    return new IgnoreRules(matcher, this.prefix, this.warn);
  }
}
