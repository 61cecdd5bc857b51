// The operators that connect a script with the match, the tables and the parameters.
import type { TableAction } from '../../tags/rules.js';
import { NONE } from '../../tags/tag.js';
import type { TagMachine } from './tag-machine.js';
import { optional, type TagForm } from './tag-values.js';
import {
  form,
  INT,
  inRange,
  LOCATION,
  Location,
  NAME,
  type Name,
  type Operators,
  ScriptError,
  STRING,
  type Text,
  type Value,
} from './values.js';

/** So that scripts cannot have the same text scanned without end. */
const GUEST_STEPS_PER_BYTE = 50;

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
  const groups = [1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((group): [string, TagForm][] => [
    [`\\${group}`, form([], 'string|false', (machine) => [groupText(machine, group) ?? false])],
    [`@${group}`, form([], 'matchloc', (machine) => groupEdge(machine, group, 'start'))],
    [`${group}@`, form([], 'matchloc', (machine) => groupEdge(machine, group, 'end'))],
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
    _matchloc2line: form([LOCATION], 'int', ({ tags }, { offset }) => [tags.source.lineOf(offset)]),
    _makepromise: form([STRING, LOCATION, LOCATION], 'int true|false', (machine, { bytes }, start, end) => {
      machine.spend(100 + Math.max(0, end.offset - start.offset) * GUEST_STEPS_PER_BYTE);
      const before = machine.tags.checkpoint().guests;
      machine.tags.guest(bytes, start.offset, end.offset);
      return optional(machine.tags.checkpoint().guests > before ? before : undefined);
    }),
    _param: form([NAME], 'string true|false', (machine, { text }) => {
      const value = machine.tags.parameter(text).at(-1);
      return optional(value === undefined ? undefined : machine.text(value));
    }),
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
