import type { ByteString } from '../../tags/byte-string.js';
import { NONE, type Tag } from '../../tags/tag.js';
import { escapeStructure } from '../escape.js';
import { etagsEntry, writeEtagsSection } from '../etags.js';
import type { Formatter, TaggedFile } from '../format.js';
import type { LineBuffer } from '../line-buffer.js';
import {
  type Classify,
  compareText,
  formOf,
  type HaskellView,
  type Item,
  isInside,
  isOperator,
  itemsOf,
  textThrough,
  viLine,
} from './view.js';

/** In the order in which tags of one name are sorted. */
export const FAST_TAGS_KINDS = 'ftCcmopFD';
/** A tag this many lines or fewer below another of its name is dropped. */
export const NEARBY_LINES = 2;

const LETTERS = new Map(
  Object.entries({ type: 't', constructor: 'C', class: 'c', module: 'm', pattern: 'p', family: 'F', macro: 'D' }),
);
const VALUES = new Set(['function', 'method', 'field', 'foreignImport']);

const classify: Classify = (tag) => {
  const { name } = tag.kind;
  const signs = name === 'signature' && !isInside(tag, 'instance') ? formOf(tag) : undefined;
  if (VALUES.has(name) || signs === 'value') return [isOperator(tag) ? 'o' : 'f'];
  const letter = signs === 'pattern' ? 'p' : LETTERS.get(name);
  return letter === undefined ? undefined : [letter];
};

const nameOf = (tag: Tag): ByteString =>
  tag.kind.name === 'module' ? tag.name.slice(tag.name.lastIndexOf('.') + 1) : tag.name;
const isFunction = ({ kind }: Item): boolean => kind === 'f' || kind === 'o';

export class FastTagsFormatter implements Formatter {
  constructor(private readonly view: HaskellView) {}

  /** Vi lines are thinned later, together with those already in the tags file. */
  write(file: TaggedFile, out: LineBuffer): void {
    const items = this.itemsOf(file);
    if (this.view.form !== 'emacs') {
      for (const { name, line, kind } of items) out.putLine(viLine(name, file.path, `${line}`, [kind]));
      return;
    }
    const ordered = [
      ...items.filter((item) => !isFunction(item)),
      ...items.filter(isFunction).sort((a, b) => compareText(b.name, a.name)),
    ];
    const kept = ordered.filter(
      (item, i) => item.name !== ordered[i - 1]?.name || Math.abs(item.line - ordered[i - 1].line) > NEARBY_LINES,
    );
    writeEtagsSection(
      file.path,
      kept.map(({ tag, name }) => etagsEntry(file, tag, textThrough(file, tag, NONE), name)).join(''),
      out,
    );
  }

  private itemsOf(file: TaggedFile): Item[] {
    const seen = new Set<ByteString>();
    const items = itemsOf(file, classify, nameOf).filter((item) => {
      if (item.kind === 'm') return !this.view.withoutModules;
      return !(isFunction(item) || item.kind === 'p') || (!seen.has(item.name) && seen.add(item.name));
    });
    if (!this.view.qualify) return items;
    const qualifier = escapeStructure(this.qualifierOf(file.path));
    return [
      ...items,
      ...items.map((item) => ({ ...item, name: item.kind === 'm' ? qualifier : `${qualifier}.${item.name}` })),
    ];
  }

  private qualifierOf(path: ByteString): ByteString {
    const { qualify, prefixes = [] } = this.view;
    const stem = path.replace(/\.[^./]*$/, '');
    if (qualify === 'stem') return stem.slice(stem.lastIndexOf('/') + 1);
    const cut = Math.max(0, ...prefixes.filter((prefix) => path.startsWith(prefix)).map(({ length }) => length));
    return stem.slice(cut).replace(/^\/+/, '').replaceAll('/', '.');
  }
}
