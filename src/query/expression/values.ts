import { Matcher, TooCostly } from '../../optlib/regex/matcher.js';
import { PatternError } from '../../optlib/regex/tree.js';
import type { ByteString } from '../../tags/byte-string.js';

/** Thrown by an operator; the compiler adds its name and position. */
export class Fault extends Error {}

/** The empty list. Others are arrays. */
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

  /** What a group takes of the text, if the pattern matches. */
  extract(text: ByteString, group: number): ByteString | undefined {
    const { matcher } = this;
    if (group < 0 || !this.test(text) || matcher.start(group) < 0) return undefined;
    return text.slice(matcher.start(group), matcher.end(group));
  }
}

/** Only `false` is false. A keyword such as `:case-fold` is a string that begins with a colon. */
export type Value = ByteString | number | boolean | Regexp | typeof NIL | readonly Value[];

export function show(value: Value): ByteString {
  if (typeof value === 'boolean') return value ? '#t' : '#f';
  if (typeof value === 'string')
    return `"${value.replace(/["\\\t\n\r\f]/g, (byte) => JSON.stringify(byte).slice(1, -1))}"`;
  if (value instanceof Regexp) return `#/${value.source.replaceAll('/', '\\/')}/${value.ignoreCase ? 'i' : ''}`;
  return typeof value === 'number' ? String(value) : `(${(value ?? []).map(show).join(' ')})`;
}

export function text(value: Value): ByteString {
  if (typeof value !== 'string') throw new Fault(`a string is needed, not ${show(value)}`);
  return value;
}

export function integer(value: Value): number {
  if (typeof value !== 'number') throw new Fault(`a number is needed, not ${show(value)}`);
  return value;
}

/** What a formatter prints for a value. */
export function printed(value: Value): ByteString {
  if (value instanceof Regexp) throw new Fault(`${show(value)} cannot be printed`);
  if (typeof value === 'boolean') return value ? '\n' : '';
  return typeof value === 'object' ? (value ?? []).map(printed).join('') : String(value);
}
