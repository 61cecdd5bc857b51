import { type ByteString, encodeUtf8, squeeze } from '../../tags/byte-string.js';
import type { Tag } from '../../tags/tag.js';
import { writeEtagsSection } from '../etags.js';
import type { Formatter, TaggedFile } from '../format.js';
import type { LineBuffer } from '../line-buffer.js';
import {
  type Classify,
  compareText,
  detailOf,
  formOf,
  type HaskellView,
  type Item,
  isInside,
  itemsOf,
  typeOf,
  viLine,
} from './view.js';

/** Each kind's character, and its description in the header. */
export const GHC_TAGS_KINDS: Readonly<Record<string, string>> = {
  M: 'module name',
  '`': 'module top level term, but not a function',
  λ: 'module top level function term',
  Λ: 'type constructor',
  c: 'data constructor',
  g: 'gadt constructor',
  r: 'record field',
  '≡': 'type synonym',
  '⊢': 'type signature',
  p: 'pattern synonym',
  C: 'type class',
  m: 'type class member',
  i: 'type class instance',
  x: 'type class instance member',
  f: 'type family',
  F: 'type family instance',
  d: 'data type family',
  D: 'data type family instance',
  I: 'foreign import',
  E: 'foreign export',
};

/** Among tags of one name, these kinds come after the others, in this order. */
export function ghcTagsRank(kind: string): number {
  return kind.length === 1 ? 'CifFdD'.indexOf(kind) : -1;
}

/** The most text between a family's name and its kind that is read as its parameters. */
const LONGEST_HEAD = 500;

/** GHC prints no space inside braces or before a comma. */
const pretty = (text: ByteString): ByteString => text.replace(/([{([]) /g, '$1').replace(/ ([})\],])/g, '$1');
const field = (key: string, text: ByteString | undefined): ByteString | undefined => text && `${key}:${pretty(text)}`;

function isUnderLet(tag: Tag | undefined): boolean {
  return tag !== undefined && (formOf(tag) === 'let' || isUnderLet(tag.parent));
}

/** A family's kind is written with its parameters, as `a -> Type`. */
function familyKind(tag: Tag, { source }: TaggedFile): ByteString | undefined {
  const head = source.text.slice(tag.offset + tag.name.length, tag.offset + LONGEST_HEAD);
  const parameters =
    /^(?:\s*(?:[\w']+(?![\w'])|\([^()]*\)))*(?=\s*::)/.exec(head)?.[0].match(/[\w']+|\([^()]*\)/g) ?? [];
  return (
    tag.signature &&
    [...parameters.map((each) => squeeze(each.replace(/^\(.*::(.*)\)$/s, '$1'))), typeOf(tag)].join(' -> ')
  );
}

function classifier(file: TaggedFile): Classify {
  return (tag) => {
    const form = formOf(tag);
    const { parent } = tag;
    if (form === 'signatureOnly' || form === 'deriving' || form === 'patternBinding' || isUnderLet(tag))
      return undefined;
    if (parent && isInside(tag, 'instance') && tag.kind.name !== 'familyInstance')
      return ['x', field('instance', parent.name)];
    switch (tag.kind.name) {
      case 'module':
        return ['M'];
      case 'signature':
        if (form === 'pattern') return ['p'];
        return [isInside(tag, 'class') ? 'm' : '⊢', form !== 'kind' && field('type', typeOf(tag))];
      case 'function':
      case 'local':
      case 'defaultMethod':
        return ['λ'];
      case 'type':
        return form === 'synonym' ? ['≡', field('type', detailOf(tag))] : ['Λ', field('Kind', typeOf(tag))];
      case 'constructor':
        return [form === 'gadt' ? 'g' : 'c', field('term', detailOf(tag))];
      case 'field':
        return ['r'];
      case 'pattern':
        return ['p'];
      case 'class':
        return ['C'];
      case 'instance':
        return ['i', field('instance', tag.name)];
      case 'family':
        return [form === 'data' ? 'd' : 'f', field('Kind', familyKind(tag, file))];
      case 'familyInstance':
        return form === 'type' ? ['F', field('type', `Just ${detailOf(tag)}`)] : ['D', field('Kind', typeOf(tag))];
      case 'foreignImport':
        return ['I', field('ffi', /".*"/.exec(detailOf(tag))?.[0])];
      case 'foreignExport':
        return ['E'];
      default:
        return undefined;
    }
  };
}

/** Drops a definition behind its signature, and a type before its constructor. */
function thinned(items: Item[]): Item[] {
  const kindBeside = (i: number, step: number): string =>
    items[i + step]?.name === items[i].name ? items[i + step].kind : '';
  return items.filter(
    ({ kind }, i) => !(kind === 'λ' && kindBeside(i, -1) === '⊢') && !(kind === 'Λ' && /[cg]/.test(kindBeside(i, 1))),
  );
}

export class GhcTagsFormatter implements Formatter {
  constructor(private readonly view: HaskellView) {}

  write(file: TaggedFile, out: LineBuffer): void {
    const items = itemsOf(file, classifier(file), (tag) =>
      tag.kind.name === 'instance' ? (tag.inherits ?? tag.name) : tag.name,
    );
    if (this.view.form === 'emacs') {
      const ordered = thinned(items.sort((a, b) => a.line - b.line || compareText(a.name, b.name)));
      writeEtagsSection(file.path, ordered.map(({ name, line }) => `\x7f${name}\x01${line},\n`).join(''), out);
      return;
    }
    const hasExportList = file.tags.some((tag) => tag.kind.name === 'module' && detailOf(tag) !== '');
    const accessOf = new Map(file.tags.filter((tag) => tag.access).map((tag) => [tag.name, tag.access]));
    const isHidden = ({ tag, kind }: Item): boolean => {
      if (kind === 'x' || tag.kind.name === 'local') return hasExportList;
      if (tag.kind.name !== 'signature' && tag.kind.name !== 'defaultMethod') return tag.access === 'private';
      return tag.parent && !isInside(tag, 'class') ? hasExportList : accessOf.get(tag.name) === 'private';
    };
    for (const item of thinned(
      items.sort((a, b) => compareText(a.name, b.name) || ghcTagsRank(a.kind) - ghcTagsRank(b.kind)),
    )) {
      const kind = item.kind < '\x7f' ? item.kind : `kind:${encodeUtf8(item.kind)}`;
      const fields = [...item.fields, ...(isHidden(item) ? ['file:'] : [])].sort();
      out.putLine(viLine(item.name, file.path, `${item.line}`, [kind, ...fields]));
    }
  }
}
