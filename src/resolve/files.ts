import fs from 'node:fs';
import { Locator } from '../query/locate.js';
import { decodeText } from '../sources/decode.js';
import { native, statOf } from '../system/files.js';
import { type ByteString, decodeUtf8 } from '../tags/byte-string.js';
import { parse } from './grammars.js';
import type { Project } from './project.js';
import type { Rules } from './rules.js';
import { SyntaxFile } from './syntax.js';

/** Larger files are generated, and would take seconds to parse. */
const LARGEST_FILE = 2 * 1024 * 1024;
/** How many characters are kept between requests. A tree takes many times the memory of its text. */
const KEPT = 32 * 1024 * 1024;
const TREE_WEIGHT = 12;

interface Version {
  readonly stamp: Buffer | string;
  readonly text: string;
  /** Null if it does not parse. */
  syntax?: SyntaxFile | null;
}

const weightOf = ({ text, syntax }: Version): number => text.length * (syntax ? TREE_WEIGHT : 1);

/** The texts and trees of the files that requests have touched, as the user sees them now. */
export class Files {
  /** The least recently used first. */
  private readonly versions = new Map<ByteString, Version>();
  private readonly checked = new Map<ByteString, Version | undefined>();
  private readonly listings = new Map<ByteString, readonly ByteString[]>();
  private weight = 0;

  constructor(private readonly project: Project) {}

  /** Starts a request: each file is checked for changes again, and earlier nodes may be freed. */
  refresh(): void {
    this.checked.clear();
    this.listings.clear();
    for (const file of this.versions.keys()) {
      if (this.weight <= KEPT) break;
      this.forget(file);
    }
  }

  exists(file: ByteString): boolean {
    return this.project.unsaved(file) !== undefined || statOf(file)?.isFile() === true;
  }

  /** The names in a folder, sorted; none if it is not there. */
  list(folder: ByteString): readonly ByteString[] {
    let names = this.listings.get(folder);
    try {
      names ??= fs.readdirSync(native(folder), 'latin1').sort();
    } catch {
      names = [];
    }
    this.listings.set(folder, names);
    return names;
  }

  /** With LF line ends. Undefined for what is not a regular file of a sensible size. */
  text(file: ByteString): string | undefined {
    return this.current(file)?.text;
  }

  /** Empty if it cannot be read. */
  textOfAnySize(file: ByteString): string {
    const unsaved = this.project.unsaved(file);
    return this.text(file) ?? decodeUtf8(unsaved ? decodeText(unsaved) : (new Locator().sourceOf(file)?.text ?? ''));
  }

  syntax(file: ByteString, rules: Rules): SyntaxFile | undefined {
    const version = this.current(file);
    if (version && version.syntax === undefined) {
      const tree = parse(
        rules.grammarOf?.(file) ?? rules.grammars[0],
        rules.prepare?.(version.text, file) ?? version.text,
      );
      this.weight -= weightOf(version);
      version.syntax = tree ? new SyntaxFile(file, version.text, rules, tree) : null;
      this.weight += weightOf(version);
    }
    return version?.syntax ?? undefined;
  }

  private current(file: ByteString): Version | undefined {
    if (!this.checked.has(file)) this.checked.set(file, this.read(file));
    return this.checked.get(file);
  }

  private read(file: ByteString): Version | undefined {
    const unsaved = this.project.unsaved(file);
    const stats = unsaved ? undefined : statOf(file);
    const size = unsaved?.length ?? (stats?.isFile() ? stats.size : Number.POSITIVE_INFINITY);
    if (size > LARGEST_FILE) return undefined;
    const stamp = unsaved ?? `${stats?.ino} ${size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
    const known = this.versions.get(file);
    let text = known?.text ?? '';
    try {
      // Files in /proc say that they are empty, and may never end.
      if (known?.stamp !== stamp)
        text = size === 0 ? '' : decodeUtf8(decodeText(unsaved ?? fs.readFileSync(native(file))));
    } catch {
      return undefined;
    }
    const version = known?.text === text ? { ...known, stamp } : { stamp, text };
    if (known?.text === text) this.versions.delete(file);
    else {
      this.forget(file);
      this.weight += weightOf(version);
    }
    this.versions.set(file, version);
    return version;
  }

  private forget(file: ByteString): void {
    const version = this.versions.get(file);
    if (!version) return;
    this.weight -= weightOf(version);
    version.syntax?.delete();
    this.versions.delete(file);
  }
}
