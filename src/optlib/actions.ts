import { type ByteString, trim } from '../tags/byte-string.js';
import type { Edge, GuestParts, Rule, Script, TableAction } from '../tags/rules.js';
import { isEnabled, newKind } from '../tags/setup.js';
import type { TagSink } from '../tags/sink.js';
import { NONE, type Tag } from '../tags/tag.js';
import { placeByLines } from './intervals.js';
import { expand } from './matching.js';
import type { Matcher } from './regex/matcher.js';
import { Scopes } from './scopes.js';
import { builtInOperators } from './script/operators.js';
import { type Occasion, TagMachine } from './script/tag-machine.js';

/** Thrown by a rule with the `fatal` flag. */
export class FatalMatch extends Error {}

const PLACEHOLDER = newKind('-', 'placeholder', 'scopes without a name');

/** Where matching goes on, and in which table. */
export interface Continuation {
  readonly offset: number;
  readonly table: TableAction | undefined;
}

function offsetOf({ group, side }: Edge, matcher: Matcher): number {
  return side === 'start' ? matcher.start(group) : matcher.end(group);
}

/** As in ctags, text that is no number counts as 1, and none as 0. */
const integerOf = (text: ByteString): number => (/^[+-]?\d{0,15}$/.test(text) ? Number(text) || 0 : 1);

/** Does what the rules of one language say on a match, in one file. */
export class Actions {
  private readonly scopes = new Scopes();
  private readonly made: Tag[] = [];
  /** Those whose scope is found once the ends of all tags are known. */
  private readonly unplaced: Tag[] = [];
  private machine: TagMachine | undefined = undefined;
  private guest: { language?: ByteString; start?: number } = {};

  constructor(private readonly tags: TagSink) {}

  applies(rule: Rule): boolean {
    return rule.extra === undefined || isEnabled(this.sinkOf(rule).language.setup.extras, rule.extra);
  }

  private sinkOf({ language }: Rule): TagSink {
    return (language !== undefined && this.tags.foreign(language)) || this.tags;
  }

  /** The tags of line rules all stand at the start of their line, which keeps them in the order of the rules. */
  perform(rule: Rule, matcher: Matcher, lineStart?: number): Continuation {
    const { scopes } = this;
    const grouped = matcher.start(rule.lineGroup ?? 0);
    const offset = lineStart ?? Math.min(grouped === NONE ? matcher.start(0) : grouped, this.lastByte);
    if (rule.message) this.say(expand(rule.message.text, matcher, this.tags.source), rule.message.fatal, offset);
    if (rule.scope.includes('replace')) scopes.close(scopes.depth - 1, Math.max(0, offset - 1));
    const inScope = rule.scope.includes('ref') ? scopes.nearest : undefined;
    if (rule.scope.includes('clear')) scopes.close(0, offset);
    if (rule.scope.includes('pop')) scopes.close(scopes.depth - 1, offset);
    const tag = this.tagFor(rule, matcher, offset, inScope);
    if (tag) this.made.push(tag);
    if (tag && rule.scope.includes('intervaltab')) this.unplaced.push(tag);
    if (tag && rule.scope.includes('push')) scopes.push(tag);
    if (rule.guest) this.noteGuest(rule.guest, matcher);
    const occasion: Occasion = { offset, matcher, tag, type: rule.type, table: rule.table };
    if (rule.script) this.runScript(rule.script, occasion);
    const next = rule.advanceTo ? offsetOf(rule.advanceTo, matcher) : matcher.end(0);
    return { offset: occasion.advanceTo ?? next, table: occasion.table };
  }

  begin(): void {
    for (const script of this.tags.language.setup.rules.prelude) this.runScript(script, { offset: 0 });
  }

  finish(): void {
    this.scopes.close(0, this.tags.source.length);
    if (this.unplaced.length > 0) placeByLines(this.unplaced, this.tags);
    for (const script of this.tags.language.setup.rules.sequel) this.runScript(script, { offset: this.lastByte });
    this.machine?.finish(this.made);
  }

  private get lastByte(): number {
    return Math.max(0, this.tags.source.length - 1);
  }

  private runScript(script: Script, occasion: Occasion): void {
    this.machine ??= new TagMachine(builtInOperators(), this.tags, this.scopes);
    this.machine.run(script, occasion);
  }

  private tagFor(rule: Rule, matcher: Matcher, offset: number, parent: Tag | undefined): Tag | undefined {
    const tags = this.sinkOf(rule);
    if (rule.placeholder) return tags.unrecorded(rule.kind ?? PLACEHOLDER, '', offset, parent);
    if (rule.kind === undefined) return undefined;
    const name = trim(expand(rule.name, matcher, tags.source));
    if (name === '' && rule.anonymous === undefined) {
      if (!rule.exclusive) tags.warn(`the name "${rule.name}" came out empty`, offset);
      return undefined;
    }
    const tag = name
      ? tags.addNamed(rule.kind, name, offset, parent)
      : tags.addAnonymous(rule.kind, offset, parent, rule.anonymous);
    tag.ownExtra = rule.extra;
    for (const role of rule.roles) tag.addRole(role);
    for (const [field, template] of rule.fields) {
      const text = expand(template, matcher, tags.source);
      const isInteger = tags.language.setup.fields.some((own) => own.name === field && own.type === 'integer');
      tag.setField(field, isInteger ? String(integerOf(text)) : text);
    }
    return tag;
  }

  private say(text: ByteString, fatal: boolean, offset: number): void {
    const { source, language } = this.tags;
    if (fatal)
      throw new FatalMatch(`${source.path}:${source.lineOf(offset)}: a rule of ${language.name} says: ${text}`);
    this.tags.warn(`a rule of ${language.name} says: ${text}`, offset);
  }

  private noteGuest(parts: GuestParts, matcher: Matcher): void {
    const { guest, tags } = this;
    if (parts.language !== undefined) guest.language = expand(parts.language, matcher, tags.source);
    if (parts.start) guest.start = offsetOf(parts.start, matcher);
    if (!parts.end) return;
    if (guest.language && guest.start !== undefined && guest.start !== NONE) {
      tags.guest(guest.language, guest.start, offsetOf(parts.end, matcher));
    }
    this.guest = {};
  }
}
