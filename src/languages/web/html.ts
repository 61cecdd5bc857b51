import { Byte, LETTER, SPACE, stopSet } from '../../scan/bytes.js';
import { Keywords, spells } from '../../scan/keywords.js';
import { skipPast, skipSpace, skipUntil } from '../../scan/skip.js';
import { type ByteString, squeeze, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { Extra, NONE } from '../../tags/tag.js';

const externalFile = { extFile: { description: 'referenced as external files' } };

const KINDS = {
  anchor: { letter: 'a', description: 'named anchors' },
  class: {
    letter: 'c',
    description: 'classes',
    referenceOnly: true,
    roles: { attribute: { description: 'assigned as attributes' } },
  },
  heading1: { letter: 'h', description: 'H1 headings' },
  heading2: { letter: 'i', description: 'H2 headings' },
  heading3: { letter: 'j', description: 'H3 headings' },
  stylesheet: { letter: 'C', description: 'stylesheets', referenceOnly: true, roles: externalFile },
  id: { letter: 'I', description: 'identifiers' },
  script: { letter: 'J', description: 'scripts', referenceOnly: true, roles: externalFile },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum Element {
  Other,
  Anchor,
  Link,
  Heading,
  // From here on, the contents are not markup.
  Script,
  Style,
  Text,
}

const enum Attribute {
  Other,
  Id,
  Name,
  Class,
  Href,
  Rel,
  Src,
  Type,
}

const ELEMENTS = new Keywords(
  {
    a: Element.Anchor,
    link: Element.Link,
    'h1 h2 h3 h4 h5 h6': Element.Heading,
    script: Element.Script,
    style: Element.Style,
    'textarea title xmp': Element.Text,
  },
  Element.Other,
  { ignoreCase: true },
);

const ATTRIBUTES = new Keywords(
  {
    id: Attribute.Id,
    name: Attribute.Name,
    class: Attribute.Class,
    href: Attribute.Href,
    rel: Attribute.Rel,
    src: Attribute.Src,
    type: Attribute.Type,
  },
  Attribute.Other,
  { ignoreCase: true },
);

const HEADING_KINDS: readonly (KindName | undefined)[] = [undefined, 'heading1', 'heading2', 'heading3'];
const NAME_END = stopSet(' \t\n\f/>=<');
const BARE_VALUE_END = stopSet(' \t\n\f>');
const STYLESHEET = /(?:^|\s)stylesheet(?:\s|$)/i;
const JAVASCRIPT_TYPE = /^$|^module$|(?:java|ecma|j|live)script|babel|jsx/i;

class Scanner {
  private readonly bytes: Uint8Array;
  private readonly text: ByteString;
  private readonly wantsReferences: boolean;
  private heading: { readonly kind: KindName; readonly start: number; text: ByteString } | undefined = undefined;
  /** Cleared when a search has failed, so that it is not repeated. */
  private mayFindInstructionEnd = true;
  // Of the current element.
  private href: ByteString | undefined = undefined;
  private isStylesheet = false;
  private type: ByteString = '';

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<KindName>,
  ) {
    this.bytes = source.bytes;
    this.text = source.text;
    this.wantsReferences = tags.wantsExtra(Extra.Reference);
  }

  file(): void {
    const { text } = this;
    for (let pos = 0, open = text.indexOf('<'); open >= 0; open = text.indexOf('<', pos)) {
      if (this.heading) this.heading.text += text.slice(pos, open);
      pos = this.markup(open);
    }
    this.abandonHeading();
  }

  /** Reads what begins with the `<` at `open`, and returns its end. */
  private markup(open: number): number {
    const { bytes, source } = this;
    const byte = bytes[open + 1];
    if (LETTER[byte] === 1) return this.startTag(open + 1);
    if (byte === Byte.Slash) return this.heading ? this.endTag(open + 2) : open + 2;
    if (byte === Byte.Question) return this.instruction(open + 2);
    if (byte === Byte.Bang) return skipPast(source, open + 2, spells(bytes, open + 2, '--') ? '-->' : '>');
    if (this.heading) this.heading.text += '<';
    return open + 1;
  }

  /** Templates put code with any `>` in it between `<?` and `?>`. */
  private instruction(start: number): number {
    const end = this.mayFindInstructionEnd ? this.text.indexOf('?>', start) : NONE;
    this.mayFindInstructionEnd = end >= 0;
    return end >= 0 ? end + 2 : skipPast(this.source, start, '>');
  }

  private startTag(name: number): number {
    const { bytes } = this;
    const nameEnd = skipUntil(bytes, name, NAME_END);
    const element = ELEMENTS.lookup(bytes, name, nameEnd);
    if (element === Element.Heading) this.abandonHeading();
    this.href = undefined;
    this.isStylesheet = false;
    this.type = '';
    const end = this.attributes(element, nameEnd);
    if (element < Element.Heading || bytes[end - 1] !== Byte.Greater || bytes[end - 2] === Byte.Slash) return end;
    if (element !== Element.Heading) return this.rawText(element, end);
    const kind = HEADING_KINDS[bytes[name + 1] - Byte.Zero];
    this.heading = kind && { kind, start: end, text: '' };
    return end;
  }

  private endTag(name: number): number {
    const { heading } = this;
    if (heading && this.elementAt(name) === Element.Heading) {
      this.tags.addNamed(heading.kind, squeeze(heading.text), name);
      this.heading = undefined;
    }
    return skipPast(this.source, name, '>');
  }

  private elementAt(name: number): Element {
    const end = skipUntil(this.bytes, name, NAME_END);
    return end > name ? ELEMENTS.lookup(this.bytes, name, end) : Element.Other;
  }

  /** A heading with no end tag is named by its first line of text. */
  private abandonHeading(): void {
    const { heading } = this;
    if (heading) this.tags.addNamed(heading.kind, squeeze(trim(heading.text).split('\n', 1)[0]), heading.start - 1);
    this.heading = undefined;
  }

  /** Returns the end of the tag. One that lacks its `>` ends where the next line begins another. */
  private attributes(element: Element, pos: number): number {
    const { bytes } = this;
    for (;;) {
      const name = skipSpace(bytes, pos);
      const byte = bytes[name];
      if (byte === Byte.Greater) return name + 1;
      if (byte === Byte.End || (byte === Byte.Less && LETTER[bytes[name + 1]] === 1)) return name;
      if (byte === Byte.Less && bytes[name + 1] === Byte.Question) {
        pos = this.instruction(name + 2);
        continue;
      }
      const nameEnd = skipUntil(bytes, name + 1, NAME_END);
      pos = skipSpace(bytes, nameEnd);
      if (bytes[pos] !== Byte.Equals) continue;
      const value = skipSpace(bytes, pos + 1);
      const quote = bytes[value];
      const isQuoted = quote === Byte.DoubleQuote || quote === Byte.Quote;
      const close = isQuoted ? this.text.indexOf(quote === Byte.Quote ? "'" : '"', value + 1) : NONE;
      const end = close >= 0 ? close : skipUntil(bytes, value, BARE_VALUE_END);
      const attribute = ATTRIBUTES.lookup(bytes, name, nameEnd);
      if (attribute !== Attribute.Other) this.attribute(element, attribute, isQuoted ? value + 1 : value, end);
      pos = close >= 0 ? end + 1 : end;
    }
  }

  private attribute(element: Element, attribute: Attribute, start: number, end: number): void {
    const { tags } = this;
    if (attribute === Attribute.Id) tags.add('id', start, end);
    else if (attribute === Attribute.Class) {
      if (this.wantsReferences) this.classes(start, end);
    } else if (element === Element.Anchor) {
      if (attribute === Attribute.Name) tags.add('anchor', start, end);
    } else if (element === Element.Script) {
      if (attribute === Attribute.Src) tags.add('script', start, end).addRole('extFile');
      else if (attribute === Attribute.Type) this.type = this.text.slice(start, end);
    } else if (element === Element.Link && this.wantsReferences) this.linkAttribute(attribute, start, end);
  }

  private classes(pos: number, end: number): void {
    const { bytes } = this;
    for (pos = skipSpace(bytes, pos); pos < end; pos = skipSpace(bytes, pos)) {
      const start = pos;
      while (pos < end && SPACE[bytes[pos]] === 0) pos++;
      this.tags.add('class', start, pos).addRole('attribute');
    }
  }

  private linkAttribute(attribute: Attribute, start: number, end: number): void {
    if (attribute === Attribute.Href) this.href = this.text.slice(start, end);
    else if (attribute === Attribute.Rel) this.isStylesheet = STYLESHEET.test(this.text.slice(start, end));
    if (this.href === undefined || !this.isStylesheet) return;
    this.tags.addNamed('stylesheet', this.href, start).addRole('extFile');
    this.href = undefined;
  }

  /** Passes the contents of an element that only its own end tag closes. */
  private rawText(element: Element, start: number): number {
    const { text } = this;
    let end = text.indexOf('</', start);
    while (end >= 0 && this.elementAt(end + 2) !== element) end = text.indexOf('</', end + 2);
    if (end < 0) end = text.length;
    if (element === Element.Style) this.tags.guest('CSS', start, end);
    else if (element === Element.Script && JAVASCRIPT_TYPE.test(this.type)) this.tags.guest('JavaScript', start, end);
    return end;
  }
}

export const html: Language = {
  name: 'HTML',
  extensions: ['htm', 'html'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags).file(),
};
