import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import { lineExcerpt } from './excerpt.js';
import { isFileTag } from './field-values.js';
import type { FormatOptions, Formatter, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

/** The bytes that give a TAGS file its structure. The format has no escapes for them. */
const STRUCTURAL = /[\x01\n\f\x7f]/;

function fitsEtags(text: ByteString): boolean {
  return !STRUCTURAL.test(text);
}

/** Emacs searches for the text at the start of a line, so any prefix of it will do. */
function safePrefix(text: ByteString): ByteString {
  const cut = text.search(STRUCTURAL);
  return cut < 0 ? text : text.slice(0, cut);
}

/** Without a name, Emacs takes it from the text. */
export function etagsEntry(file: TaggedFile, tag: Tag, text: ByteString, name: ByteString | undefined): ByteString {
  if (!fitsEtags(name ?? '')) return '';
  const offset = isFileTag(tag) ? 0 : file.storedLineStart(file.source.lineOf(tag.offset));
  const prefix = safePrefix(text) + (text.endsWith('\n') ? '\n' : '');
  return `${prefix}\x7f${name === undefined ? '' : `${name}\x01`}${file.lineAt(tag.offset)},${offset}\n`;
}

export function writeEtagsSection(path: ByteString, entries: ByteString, out: LineBuffer): void {
  if (!fitsEtags(path)) throw new Error('a TAGS file cannot hold a path with control characters');
  out.putLine(`\f\n${path},${entries.length}`);
  out.put(entries);
}

export function writeEtagsInclude(path: ByteString, out: LineBuffer): void {
  out.putLine(`\f\n${path},include`);
}

/** Writes the TAGS format of Emacs: a section for each file, with an entry for each tag. */
export class EtagsFormatter implements Formatter {
  constructor(private readonly options: FormatOptions) {}

  write(file: TaggedFile, out: LineBuffer): void {
    const entries = file.tags.map((tag) =>
      etagsEntry(file, tag, this.textOf(tag, file.source), tag.etagsForm === 'nameless' ? undefined : tag.name),
    );
    writeEtagsSection(file.path, entries.join(''), out);
  }

  private textOf(tag: Tag, source: Source): ByteString {
    if (isFileTag(tag)) return '';
    const text = lineExcerpt(source, tag.offset, tag.patternEnd, tag.etagsForm ? 0 : this.options.patternLimit);
    // GNU etags keeps the newline behind a match that spans lines.
    return tag.etagsForm && text !== '' && source.text[tag.patternEnd - 1] === '\n' ? `${text}\n` : text;
  }
}
