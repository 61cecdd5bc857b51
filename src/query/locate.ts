import type { Entry, Needle } from '../formats/entry.js';
import { decode } from '../sources/decode.js';
import { FileReader } from '../sources/read.js';
import { indexOfName, wholeWord } from '../sources/words.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';

/** Where a tag is today. */
export interface Place {
  readonly line: number;
  /** The number of bytes before the name on its line. */
  readonly index: number;
  readonly text: ByteString;
  /** Whether the file or the definition is gone, so that this is only what the tags file says. */
  readonly isStale: boolean;
}

function* offsetsOf({ text: source }: Source, { text, atLineStart, atLineEnd }: Needle): Generator<number> {
  for (let at = source.indexOf(text); at >= 0 && at < source.length; at = source.indexOf(text, at + 1)) {
    const fitsStart = !atLineStart || at === 0 || source[at - 1] === '\n';
    if (fitsStart && (!atLineEnd || (source[at + text.length] ?? '\n') === '\n')) yield at;
  }
}

function nearestLine(source: Source, offsets: Iterable<number>, hint: number | undefined): number | undefined {
  let best: number | undefined;
  for (const offset of offsets) {
    const line = source.lineOf(offset);
    if (hint === undefined) return line;
    if (best !== undefined && Math.abs(line - hint) >= Math.abs(best - hint) && line > hint) break;
    best = line;
  }
  return best;
}

/** Follows tags to their lines in files that may have changed since they were tagged. */
export class Locator {
  private readonly reader = new FileReader();
  private last: { readonly file: ByteString; readonly source: Source | undefined } | undefined = undefined;

  /** Only its text is valid beyond the next call. */
  sourceOf(file: ByteString): Source | undefined {
    if (this.last?.file !== file) {
      try {
        this.last = { file, source: decode(file, this.reader.read(file)).source };
      } catch {
        this.last = { file, source: undefined };
      }
    }
    return this.last.source;
  }

  locate(entry: Entry, file: ByteString): Place {
    const { name, needle } = entry;
    const source = this.sourceOf(file);
    let line = source && needle ? nearestLine(source, offsetsOf(source, needle), entry.line) : entry.line;
    const isStale = !source || line === undefined || source.startOfLine(line) >= source.length;
    if (source && isStale) {
      const uses = Array.from(source.text.matchAll(wholeWord(name, file)), (match) => match.index);
      line = nearestLine(source, uses, entry.line);
    }
    const text = source && line ? source.textOfLine(line) : (needle?.text ?? '');
    return { line: line ?? entry.line ?? 1, index: indexOfName(text, name, file), text, isStale };
  }
}
