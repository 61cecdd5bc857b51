import { type ByteString, trim } from '../tags/byte-string.js';
import type { Edge, GuestParts, Rule } from '../tags/rules.js';
import { isEnabled } from '../tags/setup.js';
import type { TagSink } from '../tags/sink.js';
import { NONE, type Tag } from '../tags/tag.js';
import { expand } from './matching.js';
import type { Matcher } from './regex/matcher.js';

/** Thrown by a rule with the `fatal` flag. */
export class FatalMatch extends Error {}

/** An open scope. A placeholder has no tag, and passes on the scope around it. */
interface Scope {
  readonly tag: Tag | undefined;
  readonly nearest: Tag | undefined;
}

export function offsetOf({ group, side }: Edge, matcher: Matcher): number {
  return side === 'start' ? matcher.start(group) : matcher.end(group);
}

/** Does what the rules of one language say on a match, in one file. */
export class Actions {
  private readonly scopes: Scope[] = [];
  private guest: { language?: ByteString; start?: number } = {};

  constructor(private readonly tags: TagSink) {}

  applies(rule: Rule): boolean {
    return rule.extra === undefined || isEnabled(this.tags.language.setup.extras, rule.extra);
  }

  /** The tags of line rules all stand at the start of their line, which keeps them in the order of the rules. */
  perform(rule: Rule, matcher: Matcher, lineStart?: number): void {
    const { scopes } = this;
    const grouped = matcher.start(rule.lineGroup ?? 0);
    const lastByte = Math.max(0, this.tags.source.length - 1);
    const offset = lineStart ?? Math.min(grouped === NONE ? matcher.start(0) : grouped, lastByte);
    if (rule.message) this.say(expand(rule.message.text, matcher, this.tags.source), rule.message.fatal, offset);
    const inScope = rule.scope.includes('ref') ? scopes.at(-1)?.nearest : undefined;
    if (rule.scope.includes('clear')) this.closeScopes(0, offset);
    if (rule.scope.includes('pop')) this.closeScopes(Math.max(0, scopes.length - 1), offset);
    const tag = this.tagFor(rule, matcher, offset, inScope);
    if (rule.scope.includes('push') && (tag || rule.placeholder)) scopes.push({ tag, nearest: tag ?? inScope });
    if (rule.guest) this.noteGuest(rule.guest, matcher);
  }

  finish(): void {
    this.closeScopes(0, this.tags.source.length);
  }

  private closeScopes(kept: number, offset: number): void {
    for (const { tag } of this.scopes.splice(kept)) if (tag) tag.end = offset;
  }

  private tagFor(rule: Rule, matcher: Matcher, offset: number, parent: Tag | undefined): Tag | undefined {
    const { tags } = this;
    if (rule.kind === undefined || rule.placeholder) return undefined;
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
    for (const [field, template] of rule.fields) tag.setField(field, expand(template, matcher, tags.source));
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
