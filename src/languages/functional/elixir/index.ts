import { Blocks } from '../../../scan/blocks.js';
import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, CLOSER, OPENER, UPPER } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { indentation, isFirstOnLine, lineStart } from '../../../scan/lines.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { ElixirLexer, T } from './lexer.js';

const KINDS = {
  protocol: { letter: 'p', description: 'protocols' },
  module: { letter: 'm', description: 'modules' },
  function: { letter: 'f', description: 'clauses of functions' },
  callback: { letter: 'c', description: 'functions that a behaviour asks for' },
  delegate: { letter: 'd', description: 'functions that another module provides' },
  exception: { letter: 'e', description: 'modules that are exceptions' },
  guard: { letter: 'g', description: 'guards' },
  implementation: { letter: 'i', description: 'implementations of protocols' },
  macro: { letter: 'a', description: 'macros' },
  operator: { letter: 'o', description: 'operators' },
  record: { letter: 'r', description: 'records' },
  test: { letter: 't', description: 'tests' },
  type: { letter: 'y', description: 'types' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const DEFINERS = new Map<string, readonly [kind: KindName, access?: string]>([
  ['def', ['function', 'public']],
  ['defp', ['function', 'private']],
  ['defn', ['function', 'public']],
  ['defnp', ['function', 'private']],
  ['defmacro', ['macro', 'public']],
  ['defmacrop', ['macro', 'private']],
  ['defguard', ['guard', 'public']],
  ['defguardp', ['guard', 'private']],
  ['defrecord', ['record', 'public']],
  ['defrecordp', ['record', 'private']],
  ['@type', ['type', 'public']],
  ['@opaque', ['type', 'public']],
  ['@typep', ['type', 'private']],
  ['defdelegate', ['delegate']],
  ['defmodule', ['module']],
  ['defprotocol', ['protocol']],
  ['defimpl', ['implementation']],
  ['defexception', ['exception']],
  ['test', ['test']],
  ['property', ['test']],
]);

const isContainer = ({ kind: { name } }: Tag): boolean =>
  name === 'module' || name === 'protocol' || name === 'implementation';

/** The whole names of modules, whose tags have only the last part. */
const PATHS = new WeakMap<Tag, ByteString>();
const WORD_OPERATOR = /^(?:and|or|not|in|when)$/;

class Scanner extends ElixirLexer<KindName> {
  /** The sort of a block is the indentation of the last definition. */
  private readonly blocks = new Blocks(this.tags);
  /** The definition whose `do` or end is yet to come. */
  private heading: Tag | undefined = undefined;
  private headingDepth = 0;
  private margin = 0;

  file(): void {
    const { blocks } = this;
    for (this.next(); !this.atEnd(); ) {
      if (this.heading && this.endsHeading()) this.endHeading();
      if (this.at(T.Definer)) this.definition();
      else {
        if (this.at(T.End)) this.unbalanced ||= !blocks.close(this.start);
        else if (this.at(T.Fn)) blocks.open(this.margin);
        else if (this.at(T.Do)) this.body();
        else if (this.at(T.Key) && this.heading && this.text() === 'do:') this.headingDepth = -1;
        this.next();
      }
    }
    this.endHeading();
    this.unbalanced ||= blocks.depth > 0;
    blocks.closeAll();
  }

  private column(): number {
    return indentation(this.bytes, lineStart(this.bytes, this.start));
  }

  /** A definition without a block goes on for as long as its lines are indented. */
  private endsHeading(): boolean {
    if (!this.afterNewline() || this.at(T.Do) || (this.token < Token.Word && CLOSER[this.token] === 1)) return false;
    return this.column() <= this.margin;
  }

  private endHeading(): void {
    if (this.heading) this.heading.end = Math.max(this.previousEnd - 1, this.heading.offset);
    this.heading = undefined;
  }

  private body(): void {
    const isOwn = this.headingDepth === this.blocks.depth;
    this.blocks.open(this.margin, isOwn ? this.heading : undefined);
    if (isOwn) this.heading = undefined;
  }

  private definition(): void {
    const [kind, access] = DEFINERS.get(this.text()) ?? ['callback'];
    const { blocks, start, pos } = this;
    if (isFirstOnLine(this.bytes, start) && (kind !== 'test' || this.peek() === Token.String)) {
      this.margin = this.column();
      if (this.byLayout) blocks.closeWhile(({ sort }) => sort >= this.margin, this.previousEnd - 1);
    }
    this.next();
    const hasParentheses = this.start === pos && this.accept(Byte.OpenParen);
    if (!hasParentheses && (this.start === pos || this.afterNewline())) return;
    const scope = blocks.find(({ tag }) => tag !== undefined && isContainer(tag))?.tag;
    const tag = this.named(kind, scope, start);
    if (!tag) return;
    if (tag.kind.name !== 'operator' && access) tag.setField('access', access);
    this.endHeading();
    this.heading = tag;
    this.headingDepth = blocks.depth;
  }

  private named(kind: KindName, scope: Tag | undefined, definer: number): Tag | undefined {
    const { tags, start } = this;
    if (kind === 'test') return this.test(scope);
    if (kind === 'exception') return scope && tags.addNamed(kind, scope.name, definer, scope);
    if (kind === 'record') return this.at(T.Atom) ? tags.add(kind, start + 1, this.pos, scope) : undefined;
    if (kind === 'module' || kind === 'protocol' || kind === 'implementation') return this.module(kind, scope);
    if (this.at(Token.Operator) && kind !== 'type') return this.take('operator', scope);
    if (!this.at(Token.Word) && !this.at(T.Definer)) return undefined;
    const tag = this.tags.unrecorded(kind, this.text(), start, scope);
    this.next();
    if (tag.name === 'unquote' || UPPER[this.bytes[start]] === 1) return undefined;
    if (this.at(Byte.OpenParen)) this.parameters(tag);
    else if (kind === 'function' || kind === 'macro') this.infix(tag);
    return tags.record(tag);
  }

  /** `def left <> right` */
  private infix(tag: Tag): void {
    const isOperator = this.at(Token.Operator) || this.at(Byte.Dot) || WORD_OPERATOR.test(this.text());
    if (!isOperator || this.afterNewline()) return;
    let name = this.text();
    const { start } = this;
    this.next();
    if (name === 'not' && this.text() === 'in') name += ' in';
    // `def name when guard(…)` has a guard, and `def a when b, do: …` an operand.
    else if (name === 'when' && this.peek() !== Byte.Comma) return;
    Object.assign(tag, { name, offset: start, kind: this.tags.kind('operator') });
  }

  private parameters(tag: Tag): void {
    if (!this.tags.wantsField('signature')) return;
    let text = '';
    let depth = 0;
    do {
      if (this.token < Token.Word) depth += OPENER[this.token] - CLOSER[this.token];
      text += (this.start > this.previousEnd ? ' ' : '') + this.text();
      this.next();
    } while (depth > 0 && !this.atEnd() && this.token !== T.Do && this.token !== T.Fn && !this.endsHeading());
    if (depth === 0) tag.signature = squeeze(text);
  }

  private module(kind: KindName, scope: Tag | undefined): Tag | undefined {
    const { start } = this;
    if (this.at(T.Atom)) return this.tags.add(kind, start + 1, this.pos, scope);
    let last = start;
    while (this.at(Token.Word)) {
      last = this.start;
      this.next();
      if (!this.accept(Byte.Dot)) break;
    }
    if (UPPER[this.bytes[last]] === 0 || this.bytes[this.previousEnd - 1] === Byte.Dot) return undefined;
    const tag = this.tags.add(kind, last, this.previousEnd, scope);
    const outer = scope && kind !== 'implementation' ? `${PATHS.get(scope) ?? scope.name}.` : '';
    PATHS.set(tag, outer + this.textSince(start).replace('__MODULE__.', ''));
    tag.cachedPath = tag.name;
    return tag;
  }

  /** Without a block or options, a test is not written yet. */
  private test(scope: Tag | undefined): Tag | undefined {
    const { start, pos } = this;
    if (this.bytes[start] !== Byte.DoubleQuote || pos - start <= 2) return undefined;
    this.next();
    this.accept(Byte.CloseParen);
    if (!this.at(T.Do) && !this.at(Byte.Comma)) return undefined;
    return this.tags.addNamed('test', squeeze(this.source.text.slice(start + 1, pos - 1)), start, scope);
  }
}

function qualify(tag: Tag): ByteString | undefined {
  const outer = tag.parent && !/^(?:test|exception)$/.test(tag.kind.name) && PATHS.get(tag.parent);
  return PATHS.get(tag) ?? (outer ? `${outer}.${tag.name}` : undefined);
}

export const elixir: Language = {
  name: 'Elixir',
  extensions: ['ex', 'exs'],
  kinds: KINDS,
  fields: { access: { description: 'public or private' } },
  flatKinds: ['module', 'protocol'],
  qualify,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags),
      (scanner) => scanner.file(),
    ),
};
