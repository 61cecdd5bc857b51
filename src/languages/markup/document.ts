// An XML file as a tree, which XML and all its dialects share, and the tags that its nodes make.
import { Byte } from '../../scan/bytes.js';
import { skipSpace } from '../../scan/skip.js';
import { decodeXml, type Element, readXml } from '../../scan/xml.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

export interface Document {
  /** In the order of their start tags, so the root comes first. */
  readonly elements: Element[];
  doctype?: { readonly head: ByteString; readonly subsetStart: number; readonly subsetEnd: number };
}

const documents = new WeakMap<Source, Document>();

export function documentOf(tags: TagSink): Document {
  const known = documents.get(tags.source);
  if (known) return known;
  const document: Document = { elements: [] };
  readXml(tags, {
    open(element) {
      document.elements.push(element);
      element.parent?.adopt(element);
    },
    doctype(head, subsetStart, subsetEnd) {
      document.doctype ??= { head, subsetStart, subsetEnd };
    },
  });
  documents.set(tags.source, document);
  return document;
}

/** The elements at a path of local names below `element`. */
export function select(element: Element, path: string): Element[] {
  const step = (found: Element[], name: string): Element[] =>
    found.flatMap(({ children }) => children.filter(({ localName }) => name === '*' || localName === name));
  return path.split('/').reduce(step, [element]);
}

const xpaths = new WeakMap<Element, ByteString>();

function inDefaultNamespace(element: Element | undefined): boolean {
  const declared = element?.attribute('xmlns');
  return declared ? declared.value !== '' : element !== undefined && inDefaultNamespace(element.parent);
}

/** As libxml2 writes it: a name that a path could not match is `*`, and only a step that is ambiguous has an index. */
function xpathOf(element: Element): ByteString {
  if (!xpaths.has(element)) {
    const { parent } = element;
    const prefix = parent ? xpathOf(parent) : '';
    const siblings = parent?.children ?? [element];
    const totals = new Map<ByteString, number>();
    const positions = siblings.map(({ name }) => totals.set(name, (totals.get(name) ?? 0) + 1).get(name));
    siblings.forEach((sibling, index) => {
      const { name } = sibling;
      const isNameless = !name.includes(':') && inDefaultNamespace(sibling);
      const isAlone = (isNameless ? siblings.length : totals.get(name)) === 1;
      const position = isAlone ? '' : `[${isNameless ? index + 1 : positions[index]}]`;
      xpaths.set(sibling, `${prefix}/${isNameless ? '*' : name}${position}`);
    });
  }
  return xpaths.get(element) as ByteString;
}

/** The text before the first child or comment. */
export function textOf(source: Source, element: Element): ByteString {
  return trim(decodeXml(source.text.slice(element.contentStart, element.textEnd(source))));
}

/** Makes the tags of one language from elements. */
export class Namer<KindName extends string = string> {
  private readonly wantsXpath: boolean;

  constructor(readonly tags: TagSink<KindName>) {
    this.wantsXpath = tags.wantsField('xpath');
  }

  /** Takes the name from an attribute. */
  attribute(kind: KindName, element: Element, attribute: string, scope?: Tag): Tag | undefined {
    const found = element.attribute(attribute);
    if (!found?.value) return undefined;
    return this.place(this.tags.addNamed(kind, found.value, found.offset, scope), element, `/@${attribute}`);
  }

  /** Takes the name from the content. */
  text(kind: KindName, element: Element | undefined, scope?: Tag, xpathEnd = ''): Tag | undefined {
    const { source } = this.tags;
    const name = element && textOf(source, element);
    if (!name) return undefined;
    const offset = skipSpace(source.bytes, element.contentStart);
    return this.place(this.tags.addNamed(kind, name, offset, scope), element, xpathEnd);
  }

  /** ctags puts a tag on the last line of the start tag. */
  place(tag: Tag, element: Element, xpathEnd?: string): Tag {
    const last = element.contentStart - 1;
    if (this.tags.source.bytes[last] === Byte.Greater) tag.ctagsOffset = last;
    if (this.wantsXpath && xpathEnd !== undefined) tag.setField('xpath', xpathOf(element) + xpathEnd);
    return tag;
  }
}

interface Dialect<KindName extends string> extends Omit<Language, 'scan' | 'base'> {
  readonly kinds: Record<KindName, Language['kinds'][string]>;
  /** The local names that its root element may have. */
  readonly roots: readonly string[];
  read(root: Element, namer: Namer<KindName>): void;
}

/** A subparser of XML, which reads the files that have one of its root elements, whatever their names. */
export function dialect<KindName extends string>({ roots, read, ...language }: Dialect<KindName>): Language {
  return {
    ...language,
    base: { name: 'XML', direction: 'bidirectional' },
    scan(_, tags) {
      const [root] = documentOf(tags).elements;
      if (root && roots.includes(root.localName)) read(root, new Namer(tags));
    },
  };
}

/** Marks for a file whose root element's start tag begins as the pattern says. */
export function rootMarks(pattern: string): RegExp {
  return new RegExp(`^[^<]*(?:(?:<!--(?:[^-]|-(?!->))*-->|<(?:\\?|!(?!--))[^<>]*>)[^<]*)*<${pattern}`);
}
