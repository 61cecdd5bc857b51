import { Byte, stopSet } from '../../../scan/bytes.js';
import { skipBlanks, skipPast, skipQuoted, skipUntil } from '../../../scan/skip.js';
import { isWord, T } from './tokens.js';
import { TypeReader } from './types.js';

const TEMPLATE_STOPS = stopSet('`$\\');
const TEMPLATE_AND_LINE_STOPS = stopSet('`$\\\n');
const JSX_TEXT_STOPS = stopSet('<{}\n');
const JSX_TAG_STOPS = stopSet('<>{}/"\'\n');
const DECLARATION = /(?:export|function|async function|class|const|let|var|interface|enum|type|namespace) [\w${[*]/y;

/** Passes templates and JSX: text with expressions in it. */
export abstract class MarkupReader extends TypeReader {
  /** Reads expressions with commas between them. */
  protected abstract sequence(): void;

  protected template(): void {
    const { bytes } = this;
    const stops = this.byLayout ? TEMPLATE_AND_LINE_STOPS : TEMPLATE_STOPS;
    let { pos } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, stops);
      const byte = bytes[pos];
      if (byte === Byte.End || (byte === Byte.Newline && this.declarationAt(pos + 1))) break;
      pos++;
      if (byte === Byte.Backtick) {
        this.seek(pos);
        return;
      }
      if (byte === Byte.Backslash && bytes[pos] !== Byte.End) pos++;
      else if (byte === Byte.Dollar && bytes[pos] === Byte.OpenBrace) {
        if (!this.embedded(pos)) return;
        pos = this.pos;
      }
    }
    this.abandon(pos);
  }

  /** Where JSX is allowed, whether the current `<` begins an arrow function's type parameters instead. */
  protected opensTypeParameters(): boolean {
    const { previousEnd } = this;
    this.next();
    this.accept(T.Const);
    const isNamed = isWord(this.token);
    this.next();
    const isConstrained = this.at(T.Extends) && this.peek() !== Byte.Equals;
    const result = isNamed && (isConstrained || this.at(Byte.Comma) || this.at(Byte.Equals));
    this.seek(previousEnd);
    return result;
  }

  /** Passes the element or fragment that begins at the current `<`. */
  protected jsx(): void {
    const { bytes } = this;
    let depth = 0;
    let inTag = false;
    let pos = this.start;
    do {
      pos = skipUntil(bytes, pos, inTag ? JSX_TAG_STOPS : JSX_TEXT_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End || byte === Byte.CloseBrace || (byte === Byte.Newline && this.outdentedAt(pos + 1))) {
        this.abandon(pos);
        return;
      }
      if (byte === Byte.OpenBrace) {
        if (!this.embedded(pos)) return;
        pos = this.pos;
      } else if (byte === Byte.Less) {
        if (inTag && bytes[pos - 1] !== Byte.Equals) pos = this.typeArgumentsEnd(pos);
        else {
          inTag = true;
          depth += bytes[++pos] === Byte.Slash ? -1 : 1;
          if (bytes[pos] === Byte.Slash) pos++;
        }
      } else if (byte === Byte.Greater) {
        inTag = false;
        pos++;
      } else if (byte === Byte.Slash) {
        if (bytes[pos + 1] === Byte.Greater) depth--;
        pos = this.skipOpaque(pos);
      } else if (byte === Byte.Newline) pos++;
      else if (this.byLayout) pos = skipQuoted(bytes, pos);
      else pos = skipPast(this.source, pos + 1, byte === Byte.Quote ? "'" : '"');
    } while (depth > 0 || inTag);
    this.seek(pos);
  }

  private typeArgumentsEnd(pos: number): number {
    this.seek(pos);
    this.angles();
    return Math.max(this.previousEnd, pos + 1);
  }

  /** Reads what the brace at `pos` holds, and stops on the closing brace, behind which text goes on. */
  private embedded(pos: number): boolean {
    this.seek(pos + 1);
    this.sequence();
    if (this.at(Byte.CloseBrace)) return true;
    this.unbalanced = true;
    return false;
  }

  private declarationAt(pos: number): boolean {
    DECLARATION.lastIndex = pos;
    return DECLARATION.test(this.source.text);
  }

  private outdentedAt(lineBegin: number): boolean {
    if (!this.byLayout) return false;
    const first = skipBlanks(this.bytes, lineBegin);
    return first - lineBegin <= this.margin && this.beginsDeclaration(first);
  }

  private abandon(pos: number): void {
    this.unbalanced = true;
    this.seek(pos);
  }
}
