import { type ByteString, escapeRegExp } from '../tags/byte-string.js';
import type { Pattern } from '../tags/rules.js';
import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import { NONE } from '../tags/tag.js';
import { Matcher, TooCostly } from './regex/matcher.js';
import { PatternError } from './regex/tree.js';

const compiled = new WeakMap<Pattern, Matcher>();

/** Each thread compiles a pattern once. */
function compile(pattern: Pattern): Matcher {
  const matcher = compiled.get(pattern) ?? new Matcher(pattern);
  compiled.set(pattern, matcher);
  return matcher;
}

/** What is wrong with a pattern, if anything. */
export function faultOf(pattern: Pattern): string | undefined {
  try {
    compile(pattern);
    return undefined;
  } catch (error) {
    if (error instanceof PatternError) return error.message;
    throw error;
  }
}

export function matcherFor(pattern: Pattern, source: Source): Matcher {
  const matcher = compile(pattern);
  matcher.reset(source.bytes, source.length);
  return matcher;
}

/** Turns a pattern's running out of steps into a warning, and throws any other error on. */
export function giveUp(tags: TagSink, error: unknown): void {
  if (!(error instanceof TooCostly)) throw error;
  tags.warn(`${error.message}, and was given up for this file`);
}

export function withinBudget(tags: TagSink, run: () => void): void {
  try {
    run();
  } catch (error) {
    giveUp(tags, error);
  }
}

/** Fills in `\1` to `\9` from the last match. A backslash before anything else is dropped. */
export function expand(template: ByteString, matcher: Matcher, source: Source): ByteString {
  return template.replace(/\\(.)/gs, (_, character: string) => {
    if (character < '0' || character > '9') return character;
    const group = Number(character);
    return matcher.start(group) === NONE ? '' : source.text.slice(matcher.start(group), matcher.end(group));
  });
}

/** Tells which lines cannot match, by the text that every match must hold. A native search finds that far sooner. */
export class LineFilter {
  private readonly needle: RegExp;
  private readonly isEmpty: boolean;
  /** Where the next occurrence ends. */
  private next = NONE;

  constructor(
    matcher: Matcher,
    private readonly source: Source,
  ) {
    const escaped = escapeRegExp(matcher.required);
    this.needle = new RegExp(escaped, matcher.pattern.ignoreCase ? 'gi' : 'g');
    this.isEmpty = escaped === '';
  }

  /** Lines must be asked about in order. */
  admits(start: number, end: number): boolean {
    if (this.isEmpty) return true;
    if (this.next <= start) {
      this.needle.lastIndex = start;
      this.next = this.needle.test(this.source.text) ? this.needle.lastIndex : Number.POSITIVE_INFINITY;
    }
    return this.next <= end;
  }
}
