import { Matcher, TooCostly } from '../../optlib/regex/matcher.js';
import { PatternError } from '../../optlib/regex/syntax.js';
import type { ByteString } from '../../tags/byte-string.js';

/** Thrown by an operator; the compiler adds its name and position. */
export class Fault extends Error {}

/** The empty list, which is the only list that an expression can make. */
export const NIL = null;

export class Regexp {
  private readonly matcher: Matcher;

  constructor(
    readonly source: ByteString,
    readonly ignoreCase: boolean,
  ) {
    try {
      this.matcher = new Matcher({
        source,
        ignoreCase,
        syntax: 'extended',
        multiline: true,
        stopsAtNewline: 'dot and negated lists',
      });
    } catch (error) {
      throw error instanceof PatternError ? new Fault(`a bad regular expression (${error.message})`) : error;
    }
  }

  test(text: ByteString): boolean {
    const { matcher } = this;
    if (!this.ignoreCase && !text.includes(matcher.required)) return false;
    matcher.reset(Buffer.from(`${text}\0`, 'latin1'), text.length);
    try {
      return matcher.search(0, text.length);
    } catch (error) {
      throw error instanceof TooCostly ? new Fault(error.message) : error;
    }
  }
}

/** Only `false` is false. A keyword such as `:case-fold` is a string that begins with a colon. */
export type Value = ByteString | number | boolean | Regexp | typeof NIL;

export function show(value: Value): ByteString {
  if (typeof value === 'boolean') return value ? '#t' : '#f';
  if (typeof value === 'string')
    return `"${value.replace(/["\\\t\n\r\f]/g, (byte) => JSON.stringify(byte).slice(1, -1))}"`;
  if (value instanceof Regexp) return `#/${value.source.replaceAll('/', '\\/')}/${value.ignoreCase ? 'i' : ''}`;
  return value === NIL ? '()' : String(value);
}

export function text(value: Value): ByteString {
  if (typeof value !== 'string') throw new Fault(`a string is needed, not ${show(value)}`);
  return value;
}

export function integer(value: Value): number {
  if (typeof value !== 'number') throw new Fault(`a number is needed, not ${show(value)}`);
  return value;
}
