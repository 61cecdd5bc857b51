import type { Element } from '../../scan/xml.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { documentOf, Namer } from './document.js';

const KINDS = {
  id: { letter: 'i', description: 'ids of elements' },
  nsprefix: { letter: 'n', description: 'prefixes of namespaces' },
  root: { letter: 'r', description: 'the root element that a DOCTYPE with declarations names' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const DOCTYPE_NAME = /^(<!DOCTYPE[ \t\n]+)([^ \t\n[>]+)/;
const PREFIX = 'xmlns:';

function tagNamespaces(element: Element, namer: Namer<KindName>): void {
  const { tags } = namer;
  for (const { name, nameOffset, value } of element.attributes) {
    if (name !== 'xmlns' && !name.startsWith(PREFIX)) continue;
    const prefix = name.slice(PREFIX.length);
    const tag = prefix
      ? tags.addNamed('nsprefix', prefix, nameOffset + PREFIX.length)
      : tags.addAnonymous('nsprefix', nameOffset, undefined, 'ns');
    namer.place(value ? tag.setField('uri', value) : tag, element);
  }
}

function scan(_: Source, tags: TagSink<KindName>): void {
  const { elements, doctype } = documentOf(tags);
  const root = doctype && DOCTYPE_NAME.exec(doctype.head);
  if (root && doctype.subsetEnd > doctype.subsetStart) {
    tags.addNamed('root', root[2], doctype.subsetStart - doctype.head.length + root[1].length);
    tags.guest('DTD', doctype.subsetStart, doctype.subsetEnd);
  }
  const namer = new Namer(tags);
  for (const element of elements) {
    if (element.attributes.length === 0) continue;
    tagNamespaces(element, namer);
    namer.attribute('id', element, 'id');
    namer.attribute('id', element, 'xml:id');
  }
}

export const xml: Language = {
  name: 'XML',
  extensions: ['xml'],
  kinds: KINDS,
  fields: { uri: { description: 'the namespace that a prefix stands for' } },
  scan,
};
