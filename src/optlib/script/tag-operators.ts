// The operators that make tags and nest them.
import { COMMON_EXTRAS } from '../../tags/common-features.js';
import type { TagSink } from '../../tags/sink.js';
import { Extra, type Tag } from '../../tags/tag.js';
import { descendsFrom, intervalsOf } from '../intervals.js';
import type { TagMachine } from './tag-machine.js';
import { optional, TAG, within } from './tag-values.js';
import {
  ARRAY,
  DRAFT,
  expect,
  form,
  INT,
  inRange,
  LOCATION,
  Location,
  NAME,
  type Name,
  NULL,
  type Operators,
  ScriptError,
  type Sort,
  STRING,
  type Text,
  type Value,
} from './values.js';

/** What a tag takes of a script's memory. */
const TAG_CELLS = 24;

function either<A extends Value, B extends Value>(a: Sort<A>, b: Sort<B>): Sort<A | B> {
  return { name: `${a.name}|${b.name}`, holds: (value): value is A | B => a.holds(value) || b.holds(value) };
}

const NAME_OR_NULL = either(NAME, NULL);
const ANY_TAG = either(TAG, DRAFT);

const tagOf = (machine: TagMachine, tag: number | Tag): Tag => (typeof tag === 'number' ? machine.tagAt(tag) : tag);

/** The sink of a language that has the kind. Null stands for the script's own. */
function sinkWith(machine: TagMachine, language: Name | null, kind: Name): TagSink {
  const tags = language ? machine.tags.foreign(language.text) : machine.tags;
  if (!tags) throw new ScriptError('unknownlanguage');
  if (!tags.language.kind(kind.text)) throw new ScriptError('unknownkind');
  return tags;
}

function roleOf({ kind }: Tag, { text }: Name): string {
  if (!kind.roles.some(({ name }) => name === text)) throw new ScriptError('unknownrole');
  return text;
}

function draft(
  machine: TagMachine,
  name: Text,
  language: Name | null,
  kind: Name,
  role: Name | null,
  at?: Location,
): Value[] {
  const offset = within(machine, (at ?? machine.occasion).offset);
  const tag = sinkWith(machine, language, kind).unrecorded(kind.text, name.bytes, offset);
  machine.allocate(TAG_CELLS);
  return [role ? tag.addRole(roleOf(tag, role)) : tag];
}

function anonymousName(machine: TagMachine, prefix: Text, language: Name | null, kind: Name): Value[] {
  const tags = sinkWith(machine, language, kind);
  if (tags.language === machine.tags.language) return [machine.text(tags.anonymousName(kind.text, prefix.bytes))];
  const count = (machine.foreignNames.get(tags.language.name) ?? 0) + 1;
  machine.foreignNames.set(tags.language.name, count);
  return [machine.text(tags.numberedName(kind.text, prefix.bytes, count))];
}

/** The innermost tag so far that holds the lines. */
function tagAround(machine: TagMachine, first: number, last: number, inner?: Tag): Value[] {
  machine.spend(machine.tags.checkpoint().tags);
  const around = intervalsOf(machine.tags).findLast(
    (each) => each.first <= first && last <= each.last && !descendsFrom(each.tag, inner),
  );
  return optional(around && machine.numberOf(around.tag));
}

/** Reads `name` for a common extra, or `Language.name`. */
function extraNamed({ tags }: TagMachine, { text }: Name): { name: string; isOn: boolean } {
  const common = COMMON_EXTRAS.find(({ name }) => name === text);
  if (common) return { name: text, isOn: tags.wantsExtra(common.bit) };
  const [language, ownName] = text.split('.');
  const own = tags.foreign(language)?.language.setup.extras.find(({ name }) => name === ownName);
  if (!own) throw new ScriptError('unknownextra');
  return { name: own.name, isOn: own.enabled };
}

function markExtra(machine: TagMachine, tag: Tag, extra: Name): void {
  const { name } = extraNamed(machine, extra);
  if (!tag.markedExtras?.includes(name)) tag.markedExtras = [...(tag.markedExtras ?? []), name];
}

export function tagOperators(): Operators<TagMachine> {
  const referTo = (machine: TagMachine, number: number): Tag => {
    const tag = machine.tagAt(number);
    const top = machine.scopes.nth(0);
    if (top) machine.setScope(tag, top);
    return tag;
  };
  return {
    '.': form([], 'tag:int', (machine) => {
      if (!machine.occasion.tag) throw new ScriptError('undefined');
      return [machine.numberOf(machine.occasion.tag)];
    }),
    _tag: [
      form([STRING, NAME, LOCATION], 'tag', (machine, name, kind, at) => draft(machine, name, null, kind, null, at)),
      form([STRING, NAME], 'tag', (machine, name, kind) => draft(machine, name, null, kind, null)),
    ],
    _reftag: [
      form([STRING, NAME, NAME, LOCATION], 'tag', (machine, name, kind, role, at) =>
        draft(machine, name, null, kind, role, at),
      ),
      form([STRING, NAME, NAME], 'tag', (machine, name, kind, role) => draft(machine, name, null, kind, role)),
    ],
    _foreigntag: [
      form([STRING, NAME, NAME, LOCATION], 'tag', (machine, name, language, kind, at) =>
        draft(machine, name, language, kind, null, at),
      ),
      form([STRING, NAME, NAME], 'tag', (machine, name, language, kind) => draft(machine, name, language, kind, null)),
    ],
    _foreignreftag: [
      form([STRING, NAME_OR_NULL, NAME, NAME_OR_NULL, LOCATION], 'tag', (machine, name, language, kind, role, at) =>
        draft(machine, name, language, kind, role, at),
      ),
      form([STRING, NAME_OR_NULL, NAME, NAME_OR_NULL], 'tag', (machine, name, language, kind, role) =>
        draft(machine, name, language, kind, role),
      ),
    ],
    _anongen: [
      form([STRING, NAME, NAME], 'string', anonymousName),
      form([STRING, NAME], 'string', (machine, prefix, kind) => anonymousName(machine, prefix, null, kind)),
    ],
    _assignrole: form([ANY_TAG, NAME], '', (machine, given, role) => {
      const tag = tagOf(machine, given);
      tag.addRole(roleOf(tag, role));
    }),
    _unassignrole: form([ANY_TAG, NAME], '', (machine, given, role) => {
      const tag = tagOf(machine, given);
      const name = roleOf(tag, role);
      const kept = tag.roles?.filter((each) => each !== name) ?? [];
      tag.roles = kept.length > 0 ? kept : undefined;
      if (!tag.roles) tag.extras &= ~Extra.Reference;
    }),
    _intervaltab: [
      form([either(ANY_TAG, LOCATION)], 'tag:int true|false', (machine, given) => {
        const place = given instanceof Location ? given : tagOf(machine, given);
        const line = machine.tags.source.lineOf(place.offset);
        return tagAround(machine, line, line, place instanceof Location ? undefined : place);
      }),
      form([ARRAY], 'tag:int true|false', (machine, { items }) => {
        if (items.length !== 1 && items.length !== 2) throw new ScriptError('rangecheck');
        return tagAround(machine, expect(INT, items[0]), expect(INT, items[items.length - 1]));
      }),
    ],
    _commit: form([DRAFT], 'tag:int', (machine, tag) => [machine.commit(tag)]),
    _tagloc: form([TAG], 'matchloc', (machine, number) => [new Location(machine.tagAt(number).offset)]),
    _markplaceholder: form([TAG], '', (machine, number) => machine.hide(machine.tagAt(number))),
    _markextra: form([ANY_TAG, NAME], '', (machine, tag, extra) => markExtra(machine, tagOf(machine, tag), extra)),
    _extraenabled: form([NAME], 'bool', (machine, extra) => [extraNamed(machine, extra).isOn]),
    _scoperef: form([TAG], '', (machine, number) => void referTo(machine, number)),
    _scopepush: form([TAG], '', (machine, number) => {
      machine.allocate(4);
      machine.scopes.push(referTo(machine, number));
    }),
    _scopeset: form([TAG], '', (machine, number) => {
      const tag = number === 0 ? undefined : machine.tagAt(number);
      machine.checkScopes(tag);
      machine.scopes.set(tag);
    }),
    _scopepop: form([], '', (machine) => {
      machine.checkScopes(machine.scopes.nth(0));
      machine.scopes.leave();
    }),
    _scopeclear: form([], '', ({ scopes }) => scopes.set(undefined)),
    _scopetop: form([], 'tag:int true|false', (machine) =>
      optional(machine.numberOf(machine.scopes.nth(0)) || undefined),
    ),
    _scopeNth: form([INT], 'tag:int', (machine, index) => [machine.numberOf(machine.scopes.nth(inRange(index)))]),
    // As in ctags, the innermost scope does not count.
    _scopedepth: form([], 'int', ({ scopes }) => [Math.max(0, scopes.depth - 1)]),
  };
}
