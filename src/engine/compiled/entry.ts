// The entry of the compiled module `tagging`. All that it can reach must keep to the subset.

import { EtagsFormatter } from '../../formats/etags.js';
import { type FormatOptions, type Formatter, taggedFile } from '../../formats/format.js';
import { HasktagsFormatter } from '../../formats/haskell/hasktags.js';
import { LineBuffer } from '../../formats/line-buffer.js';
import { ViFormatter } from '../../formats/vi.js';
import { LANGUAGES } from '../../languages/index.js';
import { unified } from '../../sources/decode.js';
import { isMinified } from '../../sources/generated.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { LanguageSetup } from '../../tags/setup.js';
import { Source } from '../../tags/source.js';
import { Scanner, type ScanSettings } from '../scanner.js';
import { selectTags } from '../select.js';
import { Result } from './result.js';

const COMPILED_LANGUAGES = LANGUAGES.filter(({ compiled }) => compiled);
/** Untouched memory costs nothing. */
const SPARE_OUTPUT = 64 * 1024;

export interface Task extends ScanSettings {
  readonly language: LanguageSetup;
  readonly sourcesOnly: boolean;
}

function formatterFor(options: FormatOptions): Formatter {
  if (options.view) return new HasktagsFormatter(options, options.view);
  return options.name === 'etags' ? new EtagsFormatter(options) : new ViFormatter(options);
}

/** Returns the lines of one transcoded file, with their counts in `result`; or else nothing, and there the reason. */
export function tagText(
  task: Task,
  path: ByteString,
  pathToWrite: ByteString,
  bytes: Buffer,
  length: number,
  modified: number,
  result: Int32Array,
): Uint8Array | undefined {
  const decoded = unified(bytes, length);
  const source = new Source(path, bytes, decoded.length);
  result[Result.IsBinary] = Number(decoded.isBinary);
  if (task.sourcesOnly && (decoded.isBinary || isMinified(source))) return undefined;
  const scanner = new Scanner(task, COMPILED_LANGUAGES);
  const language = scanner.activate(task.language);
  const tags = selectTags(scanner.scan(source, language), source, language, task.extras);
  const out = new LineBuffer(2 * length + SPARE_OUTPUT);
  formatterFor(task.format).write(
    taggedFile(source, decoded, tags, pathToWrite, () => modified),
    out,
  );
  result[Result.SourceBytes] = source.length;
  result[Result.OutputBytes] = out.length;
  result[Result.Tags] = tags.length;
  return out.bytes;
}
