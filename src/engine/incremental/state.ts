// What is remembered of each index, in the user's cache. Whatever is missing or damaged there only means a rebuild.
import fs from 'node:fs';
import { cachePath, keyOf, makeFolder } from '../../system/cache.js';
import { ancestorsOf, native } from '../../system/files.js';
import { areSpellingsOfOne } from '../../system/letter-case.js';
import { path } from '../../system/paths.js';
import { rename } from '../../system/rename.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { SkipReason } from '../report.js';
import { Stamps } from './stamps.js';

/** Raise it whenever the meaning of a state file changes. */
const STATE_VERSION = 1;

/** How an index was asked for, so that it can be asked for again. */
export interface Recipe {
  readonly folder: ByteString;
  readonly args: readonly ByteString[];
  /** The absolute paths of its inputs. */
  readonly roots: readonly ByteString[];
  /** The tags files of its dependencies. */
  readonly dependencies: readonly ByteString[];
}

export interface IndexState {
  /** The program and all the settings. */
  readonly fingerprint: string;
  /** That of the tags file as it was left. */
  readonly output: Stamps;
  /** In the order of the walk. */
  readonly files: readonly ByteString[];
  readonly stamps: Stamps;
  /** The contents' digests, for the files whose stamps were too fresh to trust. */
  readonly digests: ReadonlyMap<ByteString, string>;
  readonly skipped: ReadonlyMap<ByteString, readonly [SkipReason, ByteString]>;
  readonly tags: number;
}

const stateFile = (tagsFile: ByteString): ByteString => cachePath('index', `${keyOf(tagsFile)}.json`);
const recipeFile = (key: string): ByteString => cachePath('index', `${key}.recipe.json`);
/** Holds an empty file for each index that has this root, named by its key. */
const rootFolder = (root: ByteString): ByteString => cachePath('roots', keyOf(root));

// biome-ignore lint/suspicious/noExplicitAny: the callers check what they get
function readJson(file: ByteString): any {
  const stored = JSON.parse(fs.readFileSync(native(file), 'latin1'));
  if (stored.version !== STATE_VERSION) throw new Error('another version');
  return stored;
}

function writeJson(file: ByteString, value: object): void {
  // The tags file's lock keeps other writers away, so one name will do, and what a killed run left is overwritten.
  const temporary = `${file}.new`;
  fs.writeFileSync(native(temporary), JSON.stringify({ version: STATE_VERSION, ...value }), 'latin1');
  rename(temporary, file);
}

const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');

export function loadState(tagsFile: ByteString): IndexState | undefined {
  try {
    const stored = readJson(stateFile(tagsFile));
    const state: IndexState = {
      ...stored,
      output: Stamps.decode(stored.output),
      stamps: Stamps.decode(stored.stamps),
      digests: new Map(stored.digests),
      skipped: new Map(stored.skipped),
    };
    const isWhole =
      isTextList(state.files) && state.stamps.count === state.files.length && Number.isInteger(state.tags);
    return isWhole && stored.tagsFile === tagsFile ? state : undefined;
  } catch {
    return undefined;
  }
}

/** Where case is ignored, an earlier index under `TAGS` is gone once `tags` is written, and must not be updated. */
function forgetOtherSpellings(tagsFile: ByteString, root: ByteString): void {
  if (fs.readdirSync(native(rootFolder(root))).every((key) => key === keyOf(tagsFile))) return;
  for (const other of indexesCovering(root)) {
    if (areSpellingsOfOne(other.tagsFile, tagsFile))
      fs.rmSync(native(recipeFile(keyOf(other.tagsFile))), { force: true });
  }
}

/** Returns the error if the cache cannot be written. */
export function saveState(tagsFile: ByteString, state: IndexState, recipe: Recipe): unknown {
  const { output, stamps, digests, skipped } = state;
  try {
    makeFolder(cachePath('index'));
    writeJson(stateFile(tagsFile), {
      ...state,
      tagsFile,
      output: output.encode(),
      stamps: stamps.encode(),
      digests: [...digests],
      skipped: [...skipped],
    });
    writeJson(recipeFile(keyOf(tagsFile)), { ...recipe, tagsFile });
    for (const root of recipe.roots) {
      makeFolder(rootFolder(root));
      forgetOtherSpellings(tagsFile, root);
      fs.writeFileSync(native(path.join(rootFolder(root), keyOf(tagsFile))), '');
    }
    return undefined;
  } catch (error) {
    return error;
  }
}

export interface KnownIndex extends Recipe {
  readonly tagsFile: ByteString;
}

/** The indexes whose inputs take in a file. */
export function indexesCovering(file: ByteString): KnownIndex[] {
  const orNone = <Item>(get: () => Item[]): Item[] => {
    try {
      return get();
    } catch {
      return [];
    }
  };
  return ancestorsOf(file).flatMap((root) =>
    orNone(() => fs.readdirSync(native(rootFolder(root)))).flatMap((key) =>
      orNone(() => {
        const index: KnownIndex = readJson(recipeFile(key));
        const isWhole = [index.args, index.dependencies, [index.folder, index.tagsFile]].every(isTextList);
        return isWhole && index.roots.includes(root) ? [index] : [];
      }),
    ),
  );
}
