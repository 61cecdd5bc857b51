// Reads XML as a stream of elements. It loads nothing, and expands only character references.
import { type ByteString, encodeUtf8 } from '../tags/byte-string.js';
import { MAX_NESTING, TOO_DEEP } from '../tags/limits.js';
import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import { Byte, byteSet, stopSet, WORD_START } from './bytes.js';
import { spells } from './keywords.js';
import { skipPast, skipSpace, skipUntil } from './skip.js';

const NAME_START = byteSet(':', WORD_START);
const NAME_END = stopSet(' \t\n\r/<>="\'');
const DOUBLE_QUOTED_END = stopSet('"<');
const SINGLE_QUOTED_END = stopSet("'<");
const TEXT_END = stopSet('<');
const DECLARATION_END = stopSet('"\'<>');
const PREDEFINED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export function decodeXml(text: ByteString): ByteString {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name, code) =>
    name ? PREDEFINED[name] : encodeUtf8(String.fromCodePoint(Number(`0${code}`) || Byte.Space)),
  );
}

export interface Attribute {
  readonly name: ByteString;
  readonly nameOffset: number;
  readonly value: ByteString;
  /** Where the value begins. */
  readonly offset: number;
}

const NO_CHILDREN: Element[] = [];

export class Element {
  readonly attributes: Attribute[] = [];
  /** Empty unless the reader's user builds a tree with `adopt`. */
  children = NO_CHILDREN;
  /** Where the start tag ends. */
  contentStart = 0;
  /** For the reader's user: the definition that this element is, which ends where it does. */
  tag: Tag | undefined = undefined;

  constructor(
    readonly name: ByteString,
    readonly start: number,
    readonly parent: Element | undefined,
  ) {}

  get localName(): ByteString {
    return this.name.slice(this.name.indexOf(':') + 1);
  }

  adopt(child: Element): void {
    if (this.children === NO_CHILDREN) this.children = [child];
    else this.children.push(child);
  }

  /** Where the text behind the start tag ends. */
  textEnd({ bytes }: Source): number {
    return bytes[this.contentStart - 2] === Byte.Slash
      ? this.contentStart
      : skipUntil(bytes, this.contentStart, TEXT_END);
  }

  attribute(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }
}

export interface XmlVisitor {
  open(element: Element): void;
  /** A stretch of character data, or the contents of a CDATA section. */
  text?(element: Element, start: number, end: number): void;
  /** `end` is where the content ends. */
  close?(element: Element, end: number): void;
  /** The `<!DOCTYPE` up to its first `[` or `>`, and its internal subset. */
  doctype?(head: ByteString, subsetStart: number, subsetEnd: number): void;
}

class Reader {
  private readonly source: Source;
  private readonly bytes: Uint8Array;
  private readonly open: Element[] = [];

  constructor(
    private readonly tags: TagSink,
    private readonly visitor: XmlVisitor,
  ) {
    this.source = tags.source;
    this.bytes = tags.source.bytes;
  }

  document(): void {
    const { source } = this;
    for (let pos = 0; pos < source.length; ) {
      const start = source.text.indexOf('<', pos);
      if (start < 0) break;
      this.text(pos, start);
      pos = this.markup(start);
    }
    while (this.open.length > 0) this.close(source.length, source.length);
  }

  private text(start: number, end: number): void {
    if (this.visitor.text && end > start && this.open.length > 0) {
      this.visitor.text(this.open[this.open.length - 1], start, end);
    }
  }

  private markup(start: number): number {
    const { bytes, source } = this;
    const second = bytes[start + 1];
    if (NAME_START[second] === 1) return this.startTag(start);
    if (second === Byte.Slash) return this.endTag(start);
    if (second === Byte.Question) return skipPast(source, start, '?>');
    if (spells(bytes, start, '<!--')) return skipPast(source, start + 4, '-->');
    if (spells(bytes, start, '<!DOCTYPE')) return this.doctype(start);
    if (!spells(bytes, start, '<![CDATA[')) return start + 1;
    const end = skipPast(source, start, ']]>');
    this.text(start + '<![CDATA['.length, end - ']]>'.length);
    return end;
  }

  /** The declarations of an internal subset begin with `<` too, so it ends at the `>` that matches the first. */
  private doctype(start: number): number {
    const { bytes, source } = this;
    let subset = 0;
    let pos = start;
    for (let depth = 0; pos < source.length && (depth > 0 || pos === start); ) {
      pos = skipUntil(bytes, pos, DECLARATION_END);
      const byte = bytes[pos];
      if (byte === Byte.Less && depth === 1) subset ||= pos;
      if (spells(bytes, pos, '<!--')) pos = skipPast(source, pos + 4, '-->');
      else if (byte === Byte.Less && NAME_START[bytes[pos + 1]] === 1) break;
      else if (byte === Byte.Less || byte === Byte.Greater) {
        depth += byte === Byte.Less ? 1 : -1;
        pos++;
      } else if (byte !== Byte.End) pos = skipPast(source, pos + 1, source.text[pos]);
    }
    this.visitor.doctype?.(source.text.slice(start, subset || pos), subset || pos, pos);
    return pos;
  }

  private startTag(start: number): number {
    const { bytes, source, open } = this;
    if (open.length >= MAX_NESTING) {
      this.tags.refuse(TOO_DEEP);
      return source.length;
    }
    let pos = skipUntil(bytes, start + 1, NAME_END);
    const element = new Element(source.text.slice(start + 1, pos), start, open[open.length - 1]);
    for (pos = skipSpace(bytes, pos); NAME_START[bytes[pos]] === 1; )
      pos = skipSpace(bytes, this.attribute(element, pos));
    const isEmpty = bytes[pos] === Byte.Slash;
    if (isEmpty) pos++;
    if (bytes[pos] === Byte.Greater) pos++;
    element.contentStart = pos;
    open.push(element);
    this.visitor.open(element);
    if (isEmpty) this.close(pos, pos - 1);
    return pos;
  }

  private attribute(element: Element, start: number): number {
    const { bytes, source } = this;
    const nameEnd = skipUntil(bytes, start, NAME_END);
    const equals = skipSpace(bytes, nameEnd);
    if (bytes[equals] !== Byte.Equals) return equals;
    const open = skipSpace(bytes, equals + 1);
    const quote = bytes[open];
    if (quote !== Byte.DoubleQuote && quote !== Byte.Quote) return skipUntil(bytes, open, NAME_END);
    const end = skipUntil(bytes, open + 1, quote === Byte.Quote ? SINGLE_QUOTED_END : DOUBLE_QUOTED_END);
    if (bytes[end] !== quote) return end;
    // As XML prescribes, a line break or tab that is not written as a reference is a space.
    const value = decodeXml(source.text.slice(open + 1, end).replace(/[\t\n]/g, ' '));
    element.attributes.push({ name: source.text.slice(start, nameEnd), nameOffset: start, value, offset: open + 1 });
    return end + 1;
  }

  /** It also closes the elements that were left open inside its own. */
  private endTag(start: number): number {
    const end = skipUntil(this.bytes, start + 2, NAME_END);
    const name = this.source.text.slice(start + 2, end);
    const depth = this.open.findLastIndex((element) => element.name === name);
    while (depth >= 0 && this.open.length > depth) this.close(start, start);
    const last = skipSpace(this.bytes, end);
    return this.bytes[last] === Byte.Greater ? last + 1 : end;
  }

  private close(contentEnd: number, end: number): void {
    const element = this.open.pop() as Element;
    this.visitor.close?.(element, contentEnd);
    if (element.tag) element.tag.end = Math.max(end, element.tag.offset);
  }
}

export function readXml(tags: TagSink, visitor: XmlVisitor): void {
  new Reader(tags, visitor).document();
}
