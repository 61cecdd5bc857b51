import type { ByteString } from '../tags/byte-string.js';
import { lineExcerpt } from './excerpt.js';
import { isFileTag } from './field-values.js';
import type { FormatOptions, Formatter, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

/** The bytes that give a TAGS file its structure. The format has no escapes for them. */
const STRUCTURAL = /[\x01\n\f\x7f]/;

export function fitsEtags(text: ByteString): boolean {
  return !STRUCTURAL.test(text);
}

/** Emacs searches for the text at the start of a line, so any prefix of it will do. */
function safePrefix(text: ByteString): ByteString {
  const cut = text.search(STRUCTURAL);
  return cut < 0 ? text : text.slice(0, cut);
}

export function writeEtagsSection(path: ByteString, entries: ByteString, out: LineBuffer): void {
  out.putLine(`\f\n${path},${entries.length}\n${entries}`.slice(0, -1));
}

export function writeEtagsInclude(path: ByteString, out: LineBuffer): void {
  out.putLine(`\f\n${path},include`);
}

/** Writes the TAGS format of Emacs: a section for each file, with an entry for each tag. */
export class EtagsFormatter implements Formatter {
  constructor(private readonly options: FormatOptions) {}

  write(file: TaggedFile, out: LineBuffer): void {
    const { source } = file;
    if (!fitsEtags(file.path)) throw new Error('a TAGS file cannot hold a path with control characters');
    let entries = '';
    for (const tag of file.tags) {
      if (!fitsEtags(tag.name)) continue;
      const text = isFileTag(tag) ? '' : lineExcerpt(source, tag.offset, tag.patternEnd, this.options.patternLimit);
      const offset = isFileTag(tag) ? 0 : file.storedLineStart(source.lineOf(tag.offset));
      entries += `${safePrefix(text)}\x7f${tag.name}\x01${file.lineAt(tag.offset)},${offset}\n`;
    }
    writeEtagsSection(file.path, entries, out);
  }
}
