import fs from 'node:fs';
import { causeOf } from '../system/errors.js';
import { baseName, native, realPath, statOf } from '../system/files.js';
import { WORK_FILE } from '../system/lock.js';
import type { ByteString } from '../tags/byte-string.js';
import { Excludes } from './excludes.js';
import { IgnoreRules } from './git/ignore.js';

export interface WalkOptions {
  recurse: boolean;
  /** `files` follows only the links to files. */
  followLinks: boolean | 'files';
  /** A folder named as an input has depth 1. */
  maxDepth: number;
  excludes: ByteString[];
  exceptions: ByteString[];
  honourIgnoreFiles: boolean;
  /** Whether a pattern with a slash matches however the input was spelt. */
  anySpelling?: boolean;
}

export type WalkSkip = 'excluded' | 'ignored' | 'link' | 'special' | 'folder';

export interface Visitor {
  /** Returns false to have an entry passed over in silence. */
  admits?(path: ByteString, name: ByteString): boolean;
  /** Called before a folder is listed. */
  folder?(path: ByteString): void;
  /** Called when a folder's rules are known, with a test for the entries that it may get later. */
  entered?(path: ByteString, leavesOut: (name: ByteString, isFolder: boolean) => boolean, rules?: IgnoreRules): void;
  file(path: ByteString): void;
  skip(path: ByteString, reason: WalkSkip, detail: ByteString): void;
  /** For what could not be opened or listed. */
  fail(path: ByteString, cause: string): void;
  warn(message: ByteString): void;
}

/** A folder being walked, with those that led to it. */
interface Trail {
  /** The input from which the walk came here. */
  readonly root: ByteString;
  readonly realPath: ByteString;
  readonly depth: number;
  readonly rules: IgnoreRules | undefined;
  /** An excluded folder is still searched for exceptions. */
  readonly isExcluded: boolean;
  readonly parent: Trail | undefined;
}

interface Arrival {
  readonly isLink: boolean;
  readonly isExcluded: boolean;
}

type Entry = Pick<fs.Stats, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

function isOnTrail(folder: ByteString, trail: Trail | undefined): boolean {
  for (let step = trail; step; step = step.parent) {
    if (step.realPath === folder || step.realPath.startsWith(folder.replace(/\/?$/, '/'))) return true;
  }
  return false;
}

/** Finds the regular files at and below given paths, in an order that depends on their names alone. */
export class Walker {
  private readonly excludes: Excludes;
  private readonly exceptions: Excludes;

  constructor(
    private readonly options: WalkOptions,
    private readonly visitor: Visitor,
  ) {
    this.excludes = new Excludes(options.excludes, options.anySpelling ?? false);
    this.exceptions = new Excludes(options.exceptions, options.anySpelling ?? false);
  }

  walk(path: ByteString): void {
    this.visit(path, baseName(path), undefined, undefined);
  }

  private visit(path: ByteString, name: ByteString, listed: Entry | undefined, trail: Trail | undefined): void {
    const { visitor } = this;
    if (WORK_FILE.test(name) || visitor.admits?.(path, name) === false) return;
    const isExcluded = this.isExcluded(path, name, trail);
    if (isExcluded && !(this.options.exceptions.length > 0 && statOf(path)?.isDirectory())) {
      visitor.skip(path, 'excluded', 'it matches an exclude pattern');
      return;
    }
    try {
      const entry = listed ?? fs.lstatSync(native(path));
      const isLink = entry.isSymbolicLink();
      const ignoredBy = trail?.rules?.reasonToIgnore(name, entry.isDirectory());
      if (ignoredBy) visitor.skip(path, 'ignored', `ignored by ${ignoredBy}`);
      else if (isLink && !this.options.followLinks) visitor.skip(path, 'link', 'a symbolic link');
      else {
        const target = isLink ? fs.statSync(native(path)) : entry;
        if (target.isFile()) visitor.file(path);
        else if (target.isDirectory()) this.enter(path, name, { isLink, isExcluded }, trail);
        else visitor.skip(path, 'special', 'not a regular file');
      }
    } catch (error) {
      visitor.fail(path, causeOf(error));
    }
  }

  private isExcluded(path: ByteString, name: ByteString, trail: Trail | undefined): boolean {
    const root = trail?.root ?? path;
    return (trail?.isExcluded || this.excludes.matches(path, name, root)) && !this.exceptions.matches(path, name, root);
  }

  private enter(path: ByteString, name: ByteString, { isLink, isExcluded }: Arrival, parent: Trail | undefined): void {
    const { options, visitor } = this;
    const depth = (parent?.depth ?? 0) + 1;
    if (!options.recurse || depth > options.maxDepth) {
      visitor.skip(path, 'folder', options.recurse ? 'deeper than the depth limit' : 'a folder');
      return;
    }
    if (isLink && options.followLinks === 'files') return;
    const real = parent && !isLink ? `${parent.realPath}/${name}` : realPath(path);
    if (isLink && isOnTrail(real, parent)) {
      visitor.skip(path, 'link', 'a link to a folder that holds it');
      return;
    }
    visitor.folder?.(path);
    const entries = fs.readdirSync(native(path), { withFileTypes: true, encoding: 'latin1' });
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    const rules = this.rulesIn(path, name, entries, parent);
    const trail = { root: parent?.root ?? path, realPath: real, depth, isExcluded, parent, rules };
    const prefix = path === '.' ? '' : path.replace(/\/?$/, '/');
    const leavesOut = (later: ByteString, isFolder: boolean): boolean =>
      rules?.reasonToIgnore(later, isFolder) !== undefined ||
      (this.isExcluded(prefix + later, later, trail) && !(isFolder && options.exceptions.length > 0));
    visitor.entered?.(path, leavesOut, rules);
    for (const entry of entries) this.visit(prefix + entry.name, entry.name, entry, trail);
  }

  private rulesIn(path: ByteString, name: ByteString, entries: fs.Dirent[], parent?: Trail): IgnoreRules | undefined {
    if (!this.options.honourIgnoreFiles) return undefined;
    const has = (wanted: string): boolean => entries.some((entry) => entry.name === wanted);
    const inherited =
      parent?.rules?.below(name) ?? IgnoreRules.inherited(path, (message) => this.visitor.warn(message));
    return inherited.withFilesOf(path, has('.git'), has('.gitignore'));
  }
}
