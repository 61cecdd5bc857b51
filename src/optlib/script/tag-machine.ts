import type { ByteString } from '../../tags/byte-string.js';
import { MAX_NESTING } from '../../tags/limits.js';
import type { RuleType, Script, TableAction } from '../../tags/rules.js';
import type { TagSink } from '../../tags/sink.js';
import type { Tag } from '../../tags/tag.js';
import type { Matcher } from '../regex/matcher.js';
import { namedScope, type Scopes } from '../scopes.js';
import { ownFieldOperator } from './field-operators.js';
import { Jump, LimitError, Machine } from './machine.js';
import { readScript } from './reader.js';
import { type Key, type List, ScriptError, type Value } from './values.js';

/** For one source, and one more for each byte of it. */
const MAX_TAGS = 10_000;

/** What a script runs for, and what it asks of the rules in return. */
export interface Occasion {
  /** Where new tags stand unless the script says otherwise. */
  readonly offset: number;
  readonly matcher?: Matcher;
  /** Undefined in a prelude or sequel. */
  readonly type?: RuleType;
  /** The tag that the rule made. */
  readonly tag?: Tag;
  table?: TableAction;
  advanceTo?: number;
}

/** Runs the scripts of one language on one source. Nothing carries over to the next source. */
export class TagMachine extends Machine {
  occasion: Occasion = { offset: 0 };
  /** How many names have been made up in each other language. */
  readonly foreignNames = new Map<string, number>();
  private readonly procedures = new Map<Script, List>();
  private readonly numbered: Tag[] = [];
  private readonly numbers = new Map<Tag, number>();
  private readonly hidden = new Set<Tag>();
  private committed = 0;
  private hasGivenUp = false;

  constructor(
    operators: ReadonlyMap<Key, Value>,
    readonly tags: TagSink,
    readonly scopes: Scopes,
  ) {
    super(operators, tags.source.length);
  }

  override lookUp(key: Key): Value | undefined {
    const value = super.lookUp(key);
    return value === undefined && typeof key === 'string' ? ownFieldOperator(this, key) : value;
  }

  print(text: ByteString): void {
    this.say(`prints: ${text}`);
  }

  run(script: Script, occasion: Occasion): void {
    if (this.hasGivenUp) return;
    this.occasion = occasion;
    const procedure = this.procedures.get(script) ?? readScript(script);
    this.procedures.set(script, procedure);
    try {
      this.call(procedure);
    } catch (thrown) {
      if (thrown instanceof ScriptError) this.say(`fails with ${thrown.message} in "${thrown.culprit?.text}"`);
      else if (thrown === Jump.Exit) this.say('says "exit" outside a loop');
      else if (thrown instanceof LimitError) {
        this.say(`${thrown.message}, so scripts were given up for this file`, `${script.file}:${script.line}`);
        this.hasGivenUp = true;
      } else if (thrown !== Jump.Stop && thrown !== Jump.Quit) throw thrown;
    }
  }

  /** Scripts know tags by numbers from 1. No tag is 0. */
  numberOf(tag: Tag | undefined): number {
    if (tag && !this.numbers.has(tag)) this.numbers.set(tag, this.numbered.push(tag));
    return (tag && this.numbers.get(tag)) ?? 0;
  }

  tagAt(number: number): Tag {
    if (number < 1 || number > this.numbered.length) throw new ScriptError('notagentry');
    return this.numbered[number - 1];
  }

  /** Pays for a walk over the tag's scopes, which must end, and not at `forbidden`. */
  checkScopes(tag: Tag | undefined, forbidden?: Tag): void {
    let depth = 0;
    for (let scope = tag; scope; scope = scope.parent) {
      if (scope === forbidden || ++depth > MAX_NESTING) throw new ScriptError('rangecheck');
    }
    this.spend(depth);
  }

  setScope(tag: Tag, scope: Tag | undefined): void {
    this.checkScopes(scope, tag);
    tag.parent = scope;
  }

  commit(draft: Tag): number {
    if (++this.committed > MAX_TAGS + this.tags.source.length) throw new LimitError('makes too many tags');
    this.allocateBytes(draft.name.length);
    return this.numberOf(this.tags.record(draft.copy()));
  }

  hide(tag: Tag): void {
    this.hidden.add(tag);
  }

  /** Takes placeholders out of the output and out of all scopes. */
  finish(madeByRules: readonly Tag[]): void {
    for (const tag of this.hidden) tag.name = '';
    for (const tag of [...madeByRules, ...this.numbered]) tag.parent = namedScope(tag.parent);
  }

  private say(what: ByteString, place = this.current?.place): void {
    this.tags.warn(`the script at ${place} ${what}`, this.occasion.offset);
  }
}
