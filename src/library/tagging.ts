import type { Settings } from '../engine/job.js';
import { Tagger } from '../engine/tagger.js';
import { padded } from '../sources/decode.js';
import { FileReader, type Read } from '../sources/read.js';
import { Walker } from '../sources/walk.js';
import { causeOf } from '../system/errors.js';
import { portable } from '../system/paths.js';
import { nextTurn } from '../system/turn.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { MAX_FILE_SIZE, TOO_LARGE } from '../tags/limits.js';
import { optionsFrom } from './options.js';
import { allDefinitions } from './registry.js';
import { publicTags } from './results.js';
import type { TagFilesOptions, TaggedFile, TagOptions, TagSourceOptions } from './types.js';

/** Scanners skip what is not wanted, and here all is. */
const ALL_FIELDS = ['--fields=*', '--fields-all=*'];
/** How long tagging may hold up the event loop. */
const SLICE_MS = 20;

function settingsFrom(flags: readonly string[] = []): Settings {
  return optionsFrom([...ALL_FIELDS, ...flags]).takeJob().groups[0].settings;
}

function failure(path: ByteString, message: ByteString): TaggedFile {
  return { path: decodeUtf8(path), language: undefined, tags: [], warnings: [decodeUtf8(`${path}: ${message}`)] };
}

function tag(tagger: Tagger, path: ByteString, read: Read): TaggedFile & { readonly isSkipped?: true } {
  try {
    const result = tagger.scan(path, read);
    if (result.skipped) return { ...failure(path, result.detail), isSkipped: true };
    return {
      path: decodeUtf8(path),
      language: result.language,
      tags: publicTags(result.file),
      warnings: result.warnings.map(decodeUtf8),
    };
  } catch (error) {
    return failure(path, causeOf(error));
  }
}

/** Tags one source. Bad source never throws; bad options do. */
export function tagSource(source: string | Uint8Array, options: TagSourceOptions): TaggedFile {
  const { path = '', language, flags = [] } = options;
  const settings = settingsFrom([...flags, '-G', ...(language ? [`--language-force=${language}`] : [])]);
  const content = typeof source === 'string' ? Buffer.from(source) : source;
  if (content.length > MAX_FILE_SIZE) return failure(encodeUtf8(path), TOO_LARGE);
  const { isSkipped: _, ...file } = tag(
    new Tagger(settings, undefined, allDefinitions()),
    portable(encodeUtf8(path)),
    () => padded(content),
  );
  return file;
}

/**
 * Tags the source files at and below the paths, in the order of their names, on the calling thread. A file that cannot
 * be read comes with a warning; one that is not source code does not come.
 */
export async function* tagFiles(
  paths: string | readonly string[],
  options: TagFilesOptions = {},
): AsyncGenerator<TaggedFile, void> {
  const { signal, ignore = true } = options;
  signal?.throwIfAborted();
  const settings = { ...settingsFrom(options.flags), sourcesOnly: true };
  const tagger = new Tagger(settings, undefined, allDefinitions());
  const reader = new FileReader();
  const found: (ByteString | TaggedFile)[] = [];
  const walker = new Walker(
    { ...settings.walk, recurse: true, honourIgnoreFiles: ignore },
    { file: (path) => found.push(path), fail: (path, cause) => found.push(failure(path, cause)), skip() {}, warn() {} },
  );
  for (const path of [paths].flat()) walker.walk(portable(encodeUtf8(path)));
  let pause = Date.now() + SLICE_MS;
  for (const item of found) {
    if (Date.now() > pause) pause = await nextTurn().then(() => Date.now() + SLICE_MS);
    signal?.throwIfAborted();
    if (typeof item !== 'string') {
      yield item;
      continue;
    }
    // The tags keep their source, so it cannot stay in the reader's buffer.
    const file = tag(tagger, item, (extent) => {
      const { bytes, length } = reader.read(item, extent);
      return padded(bytes.subarray(0, length));
    });
    if (!file.isSkipped) yield file;
  }
}

/** The language of a file by its name alone, or undefined if it is not a source file that can be tagged. */
export function languageOf(path: string, options: TagOptions = {}): string | undefined {
  return new Tagger(settingsFrom(options.flags), undefined, allDefinitions()).scanner.detector.byFileName(
    encodeUtf8(path),
  )?.name;
}
