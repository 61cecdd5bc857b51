import type { ByteString } from '../../tags/byte-string.js';
import type { Tag } from '../../tags/tag.js';
import { etagsEntry, writeEtagsSection } from '../etags.js';
import { PatternWriter } from '../excerpt.js';
import type { FormatOptions, Formatter, TaggedFile } from '../format.js';
import type { LineBuffer } from '../line-buffer.js';
import {
  type Classify,
  detailOf,
  formOf,
  type HaskellView,
  type Item,
  isInside,
  isOperator,
  itemsOf,
  textThrough,
  viLine,
} from './view.js';

/** A tag this many lines or fewer below another of its name is dropped. */
const NEARBY_LINES = 7;

function instanceName(head: ByteString): ByteString {
  return head
    .replace(/ ?, ?/g, ', ')
    .replace(/(?<=[([]) | (?=[)\]])/g, '')
    .replace(/\./g, '-');
}

function nameOf(tag: Tag): ByteString {
  if (tag.kind.name === 'instance') return instanceName(detailOf(tag));
  return isOperator(tag) ? `(${tag.name})` : tag.name;
}

function enclosing({ parent }: Tag): ByteString | undefined {
  return parent && `${parent.kind.name}:${nameOf(parent)}`;
}

function classifier(tags: readonly Tag[]): Classify {
  const gadts = new Set(tags.filter((tag) => formOf(tag) === 'gadt').map((tag) => tag.parent));
  return (tag) => {
    const form = formOf(tag);
    const { parent } = tag;
    if (form === 'signatureOnly' || form === 'deriving') return undefined;
    switch (tag.kind.name) {
      case 'module':
        return ['m'];
      case 'signature':
        if (form === 'kind') return ['t'];
        return [form === 'pattern' ? 'pt' : 'ft', tag.signature && `signature:${tag.signature}`, enclosing(tag)];
      case 'foreignImport':
        return ['ft', tag.signature && `signature:${tag.signature}`];
      case 'function':
      case 'defaultMethod':
      case 'instanceMethod':
        return ['fi', enclosing(tag)];
      case 'type':
        return [form === 'synonym' ? 't' : form === 'newtype' ? 'nt' : gadts.has(tag) ? 'd_gadt' : 'd'];
      case 'family':
        return ['t'];
      case 'familyInstance':
        return form === 'type' && isInside(tag, 'instance') ? ['t'] : undefined;
      case 'constructor':
        if (form === 'gadt') return ['c_gadt', parent && `d_gadt:${nameOf(parent)}`];
        return ['cons', parent && `${formOf(parent) === 'newtype' ? 'newtype' : 'data'}:${nameOf(parent)}`];
      case 'field':
        return ['c_a', !isInside(tag, 'pattern') && `cons:${parent?.name}.${tag.fields?.get('constructor')}`];
      case 'class':
        return ['c'];
      case 'instance':
        return ['i'];
      case 'pattern':
        return ['pi'];
      default:
        return undefined;
    }
  };
}

/** An instance stands at its keyword, however many lines its context takes. */
function placed(file: TaggedFile, item: Item): Item {
  if (item.kind !== 'i') return item;
  const offset = file.source.text.lastIndexOf('instance', item.tag.offset);
  const line = file.lineAt(offset);
  if (line === item.line) return item;
  const tag = item.tag.copy();
  tag.offset = offset;
  return { ...item, line, tag };
}

/** hasktags overlooks a signature whose `::` starts the next line, so the equation below it keeps its tag. */
function standsAlone({ source }: TaggedFile, { kind, tag }: Item): boolean {
  return kind === 'ft' && !source.textOfLine(source.lineOf(tag.offset)).includes('::');
}

function thinned(file: TaggedFile, items: Item[]): Item[] {
  let first: Item | undefined;
  const kept = items.filter((item) => {
    if (item.name !== first?.name || (item.kind === 'fi' && standsAlone(file, first))) first = item;
    return item === first || item.line - first.line > NEARBY_LINES || (first.kind === 'd' && item.kind === 'cons');
  });
  const modules = new Set(kept.filter(({ kind }) => kind === 'm').map(({ name }) => name));
  for (const { kind, name } of kept) if (kind !== 'm') modules.delete(name);
  return kept.filter(({ kind, name }) => kind !== 'm' || modules.has(name));
}

export class HasktagsFormatter implements Formatter {
  private readonly patterns: PatternWriter;

  constructor(
    options: FormatOptions,
    private readonly view: HaskellView,
  ) {
    this.patterns = new PatternWriter(options);
  }

  write(file: TaggedFile, out: LineBuffer): void {
    const items = thinned(
      file,
      itemsOf(file, classifier(file.tags), nameOf).map((item) => placed(file, item)),
    );
    if (this.view.form === 'emacs') {
      // The text goes one character past the name's token.
      const text = ({ tag, name }: Item): ByteString =>
        textThrough(file, tag, tag.offset + name.length + Number(!isOperator(tag)));
      writeEtagsSection(
        file.path,
        items.map((item) => etagsEntry(file, item.tag, text(item), item.name)).join(''),
        out,
      );
      return;
    }
    for (const { tag, name, kind, line, fields } of items) {
      if (this.view.form === 'numbers') out.putLine(viLine(name, file.path, `${line}`, []));
      else
        out.putLine(
          viLine(name, file.path, this.patterns.render(file.source, tag), [
            kind,
            ...fields,
            `line:${line}`,
            'language:Haskell',
          ]),
        );
    }
  }
}
