import type { ByteString } from '../../tags/byte-string.js';
import { etagsEntry, writeEtagsSection } from '../etags.js';
import { PatternWriter } from '../excerpt.js';
import type { FormatOptions, Formatter, TaggedFile } from '../format.js';
import type { LineBuffer } from '../line-buffer.js';
import { type Classify, type HaskellView, type Item, itemsOf, textThrough, viLine } from './view.js';

const LETTERS = new Map(
  Object.entries({
    function: 'v',
    field: 'v',
    method: 'v',
    foreignImport: 'v',
    constructor: 'd',
    type: 't',
    class: 't',
    family: 't',
    pattern: 'p',
  }),
);

const classify: Classify = (tag) => {
  const letter = LETTERS.get(tag.kind.name);
  return letter === undefined ? undefined : [letter, tag.access === 'private' && 'file:'];
};

/** GHC places a type at the start of its declaration. */
function emacsText(file: TaggedFile, { tag, name, kind }: Item): ByteString {
  const before = textThrough(file, tag, tag.offset);
  return (kind === 't' ? before.replace(/[^ \t].*/s, '') : before.replace(/[(`]$/, '')) + name;
}

export class GhciFormatter implements Formatter {
  private readonly patterns: PatternWriter;

  constructor(
    options: FormatOptions,
    private readonly view: HaskellView,
  ) {
    this.patterns = new PatternWriter(options);
  }

  write(file: TaggedFile, out: LineBuffer): void {
    const items = itemsOf(file, classify, (tag) => tag.name);
    if (this.view.form === 'emacs') {
      const exported = items.filter(({ fields }) => fields.length === 0);
      const entries = exported.map((item) => etagsEntry(file, item.tag, emacsText(file, item), item.name));
      if (entries.length > 0) writeEtagsSection(file.path, entries.join(''), out);
      return;
    }
    for (const { tag, name, kind, line, fields } of items) {
      const address = this.view.form === 'patterns' ? this.patterns.render(file.source, tag) : `${line}`;
      out.putLine(viLine(name, file.path, address, [kind, ...fields]));
    }
  }
}
