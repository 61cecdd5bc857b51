import { formatHit, type HitStyle } from '../formats/hit.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { isIndexOfTags } from '../formats/recognize.js';
import { ColumnFinder } from '../sources/columns.js';
import { decode } from '../sources/decode.js';
import type { Read } from '../sources/read.js';
import { wholeWord } from '../sources/words.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import { BINARY, NO_LANGUAGE, NO_WARNINGS, type Outcome } from './outcome.js';
import type { Tagger } from './tagger.js';

export interface ReferenceSearch {
  readonly name: ByteString;
  /** `places` gives the path, the line and the UTF-16 column, with zero bytes between them. */
  readonly style: HitStyle | 'places';
  readonly skippedLanguages?: readonly string[];
}

/** Returns how many it wrote. */
export function writeReferences(
  { name, style }: ReferenceSearch,
  source: Source,
  path: ByteString,
  out: LineBuffer,
): number {
  if (!source.text.includes(name)) return 0;
  let count = 0;
  const columns = new ColumnFinder(source);
  for (const { index: offset } of source.text.matchAll(wholeWord(name, source.path))) {
    count++;
    const line = source.lineOf(offset);
    if (style === 'places') out.putLine(`${path}\0${line}\0${columns.columnAt(offset)}`);
    else
      out.putLine(
        formatHit({ name, path, line, index: offset - source.startOfLine(line), text: source.textOfLine(line) }, style),
      );
  }
  return count;
}

/** Turns one file at a time into the lines that list a name's uses. */
export class ReferenceFinder {
  private readonly out = new LineBuffer();

  /** The tagger tells each file's language, and how its path is written. */
  constructor(
    private readonly search: ReferenceSearch,
    private readonly tagger: Tagger,
  ) {}

  find(file: ByteString, read: Read): Outcome {
    const { out, search, tagger } = this;
    const known = tagger.languageOf(file, read);
    const setup = known ?? tagger.fallback;
    if (!setup || search.skippedLanguages?.includes(setup.name)) return NO_LANGUAGE;
    const encoding = setup.encoding ?? tagger.settings.inputEncoding;
    // A look at its head spares reading a large binary file.
    if (!known && decode(file, read('head'), encoding).isBinary) return BINARY;
    const { source, isBinary } = decode(file, read('whole'), encoding);
    if (isBinary) return BINARY;
    if (!known && isIndexOfTags(file, source.text)) return { skipped: 'generated', detail: 'a tags file' };
    out.length = 0;
    const tags = writeReferences(search, source, tagger.pathToWrite(file), out);
    const lines = out.bytes.subarray(0, out.length);
    return { bytes: source.length, tags, language: setup.name, warnings: NO_WARNINGS, lines, isCompiled: false };
  }
}
