// The operators that connect a script with the match, the tags, the scopes and the tables.
import { COMMON_EXTRAS, extraNames } from '../../tags/common-features.js';
import type { TableAction } from '../../tags/rules.js';
import { NONE, type Tag } from '../../tags/tag.js';
import type { TagMachine } from './tag-machine.js';
import {
  ARRAY,
  BOOL,
  DRAFT,
  expect,
  type Form,
  form,
  INT,
  inRange,
  LOCATION,
  Location,
  NAME,
  Name,
  type Operators,
  ScriptError,
  type Sort,
  STRING,
  type Text,
  type Value,
} from './values.js';

type TagForm = Form<TagMachine>;

const TAG: Sort<number> = { ...INT, name: 'tag:int' };
/** What a tag takes of a script's memory. */
const TAG_CELLS = 24;

const optional = (value: Value | undefined): Value[] => (value === undefined ? [false] : [value, true]);

function groupText(machine: TagMachine, group: number): Text | undefined {
  const { matcher } = machine.occasion;
  if (!matcher || matcher.start(inRange(group)) === NONE) return undefined;
  return machine.text(machine.tags.source.text.slice(matcher.start(group), matcher.end(group)));
}

function groupEdge({ occasion }: TagMachine, group: number, side: string): Value[] {
  const { matcher } = occasion;
  if (side !== 'start' && side !== 'end') throw new ScriptError('typecheck');
  if (!matcher || matcher.start(inRange(group)) === NONE) throw new ScriptError('rangecheck');
  return [new Location(occasion.type === 'line' ? occasion.offset : matcher[side](group))];
}

export function matchOperators(): Operators<TagMachine> {
  const groups = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((group): [string, TagForm] => [
    `\\${group}`,
    form([], 'string|false', (machine) => [groupText(machine, group) ?? false]),
  ]);
  const table = ({ tags, occasion }: TagMachine, { text }: Name): string => {
    if (occasion.type !== 'table') throw new ScriptError('notmtableptrn');
    if (!tags.language.setup.rules.tables.has(text)) throw new ScriptError('unknowntable');
    return text;
  };
  const act = ({ occasion }: TagMachine, action: TableAction): void => {
    if (occasion.type !== 'table') throw new ScriptError('notmtableptrn');
    occasion.table = action;
  };
  return {
    ...Object.fromEntries(groups),
    _matchstr: form([INT], 'string true|false', (machine, group) => optional(groupText(machine, group))),
    _matchloc: [
      form([INT, NAME], 'matchloc', (machine, group, side) => groupEdge(machine, group, side.text)),
      form([INT], 'matchloc', (machine, group) => groupEdge(machine, group, 'start')),
    ],
    _advanceto: form([LOCATION], '', ({ occasion }, { offset }) => {
      if (occasion.type === 'line' || !occasion.type) throw new ScriptError('notmtableptrn');
      occasion.advanceTo = offset;
    }),
    _tenter: form([NAME], '', (machine, name) =>
      act(machine, { type: 'enter', table: table(machine, name), continuation: undefined }),
    ),
    _tentercont: form([NAME, NAME], '', (machine, name, next) =>
      act(machine, { type: 'enter', table: table(machine, name), continuation: table(machine, next) }),
    ),
    _tjump: form([NAME], '', (machine, name) => act(machine, { type: 'jump', table: table(machine, name) })),
    _treset: form([NAME], '', (machine, name) => act(machine, { type: 'reset', table: table(machine, name) })),
    _tleave: form([], '', (machine) => act(machine, { type: 'leave' })),
    _tquit: form([], '', (machine) => act(machine, { type: 'quit' })),
    _traced: form([], 'false', () => [false]),
  };
}

/** A location may be the end of the source, where no tag can stand. */
function within({ tags }: TagMachine, offset: number): number {
  return Math.max(0, Math.min(offset, tags.source.length - 1));
}

function draft(machine: TagMachine, name: Text, kindName: Name, role?: Name, at?: Location): Value[] {
  const { tags, occasion } = machine;
  const kind = tags.language.setup.kinds.find((each) => each.name === kindName.text);
  if (!kind) throw new ScriptError('unknownkind');
  if (role && !kind.roles.some((each) => each.name === role.text)) throw new ScriptError('unknownrole');
  machine.allocate(TAG_CELLS);
  const tag = tags.unrecorded(kind, name.bytes, within(machine, (at ?? occasion).offset));
  return [role ? tag.addRole(role.text) : tag];
}

/** Reads `name` for a common extra, or `Language.name`. */
function extraNamed({ tags }: TagMachine, { text }: Name): { name: string; isOn: boolean } {
  const common = COMMON_EXTRAS.find(({ name }) => name === text);
  if (common) return { name: text, isOn: tags.wantsExtra(common.bit) };
  const { setup } = tags.language;
  const own = setup.extras.find(({ name }) => `${setup.name}.${name}` === text);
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
      form([STRING, NAME, LOCATION], 'tag', (machine, name, kind, at) => draft(machine, name, kind, undefined, at)),
      form([STRING, NAME], 'tag', (machine, name, kind) => draft(machine, name, kind)),
    ],
    _reftag: [
      form([STRING, NAME, NAME, LOCATION], 'tag', (machine, name, kind, role, at) =>
        draft(machine, name, kind, role, at),
      ),
      form([STRING, NAME, NAME], 'tag', (machine, name, kind, role) => draft(machine, name, kind, role)),
    ],
    _commit: form([DRAFT], 'tag:int', (machine, tag) => [machine.commit(tag)]),
    _tagloc: form([TAG], 'matchloc', (machine, number) => [new Location(machine.tagAt(number).offset)]),
    _markplaceholder: form([TAG], '', (machine, number) => machine.hide(machine.tagAt(number))),
    _markextra: [
      form([TAG, NAME], '', (machine, number, extra) => markExtra(machine, machine.tagAt(number), extra)),
      form([DRAFT, NAME], '', markExtra),
    ],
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

/** `:field` reads a field of a tag, and `field:` writes it. */
export function fieldOperators(): Operators<TagMachine> {
  const getter = (gives: string, read: (tag: Tag, machine: TagMachine) => Value[]): TagForm =>
    form([TAG], gives, (machine, number) => read(machine.tagAt(number), machine));
  const setter = <Type extends Value>(
    sort: Sort<Type>,
    change: (value: Type, machine: TagMachine) => Partial<Tag>,
  ): TagForm =>
    form<TagMachine, [number, Type]>([TAG, sort], '', (machine, number, value) => {
      if (STRING.holds(value)) machine.allocateBytes(value.bytes.length);
      Object.assign(machine.tagAt(number), change(value, machine));
    });
  const placeSetters = (field: 'offset' | 'end'): TagForm[] => [
    setter(LOCATION, ({ offset }, machine) => ({ [field]: within(machine, offset) })),
    setter(INT, (line, machine) => ({
      [field]: within(machine, machine.tags.source.startOfLine(inRange(line - 1) + 1)),
    })),
  ];
  const unset = (field: 'typeref' | 'inherits'): TagForm =>
    setter({ ...BOOL, name: 'false' }, (value) => {
      if (value) throw new ScriptError('rangecheck');
      return { [field]: undefined };
    });
  const names = (machine: TagMachine, list: readonly string[]): Value =>
    machine.list(list.map((each) => new Name(each)));
  return {
    ':name': getter('string', (tag, machine) => [machine.text(tag.name)]),
    ':input': getter('string', (_, machine) => [machine.text(machine.tags.source.path)]),
    ':kind': getter('name', ({ kind }) => [new Name(kind.name)]),
    ':line': getter('int', ({ offset }, { tags }) => [tags.source.lineOf(offset)]),
    ':end': getter('int true|false', ({ end }, { tags }) =>
      optional(end === NONE ? undefined : tags.source.lineOf(end)),
    ),
    ':scope': getter('tag:int', ({ parent }, machine) => [machine.numberOf(parent)]),
    ':roles': getter('array', ({ roles }, machine) => [names(machine, roles ?? ['def'])]),
    ':extras': getter('array true|false', (tag, machine) => {
      const { setup } = tag.language;
      const all = extraNames(tag).map((name) =>
        setup.extras.some((own) => own.name === name) ? `${setup.name}.${name}` : name,
      );
      return optional(all.length > 0 ? names(machine, all) : undefined);
    }),
    ':signature': getter('string true|false', ({ signature }, machine) =>
      optional(signature === undefined ? undefined : machine.text(signature)),
    ),
    ':typeref': getter('array true|false', ({ typeref }, machine) => {
      const parts = /^([^:]*):(.*)$/s.exec(typeref ?? '')?.slice(1);
      return optional(parts && machine.list(parts.map((part) => machine.text(part))));
    }),
    'name:': setter(STRING, ({ bytes }) => ({ name: bytes })),
    'line:': placeSetters('offset'),
    'end:': placeSetters('end'),
    'scope:': form([TAG, TAG], '', (machine, number, scope) =>
      machine.setScope(machine.tagAt(number), scope === 0 ? undefined : machine.tagAt(scope)),
    ),
    'signature:': setter(STRING, ({ bytes }) => ({ signature: bytes })),
    'inherits:': [setter(STRING, ({ bytes }) => ({ inherits: bytes })), unset('inherits')],
    'typeref:': [
      setter(ARRAY, ({ items }, machine) => {
        if (items.length !== 2) throw new ScriptError('rangecheck');
        return { typeref: machine.text(items.map((item) => expect(STRING, item).bytes).join(':')).bytes };
      }),
      setter(STRING, ({ bytes }) => ({ typeref: `typename:${bytes}` })),
      setter(TAG, (number, machine) => {
        const { kind, name } = machine.tagAt(number);
        return { typeref: machine.text(`${kind.name}:${name}`).bytes };
      }),
      unset('typeref'),
    ],
  };
}
