import { extraNames } from '../../tags/common-features.js';
import { type Field, typedValue } from '../../tags/setup.js';
import { NONE, type Tag } from '../../tags/tag.js';
import type { TagMachine } from './tag-machine.js';
import { optional, TAG, type TagForm, within } from './tag-values.js';
import {
  ANY,
  ARRAY,
  BOOL,
  expect,
  form,
  INT,
  inRange,
  LOCATION,
  Name,
  Operator,
  type Operators,
  ScriptError,
  type Sort,
  STRING,
  type Value,
} from './values.js';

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
    ':language': getter('name', ({ language }) => [new Name(language.name)]),
    ':access': getter('string true|false', ({ access }, machine) =>
      optional(access === undefined ? undefined : machine.text(access)),
    ),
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
    'access:': setter(STRING, ({ bytes }) => ({ access: bytes })),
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

function fieldText({ type }: Field, value: Value): string | undefined {
  if (type === 'integer') return String(expect(INT, value));
  if (type === 'boolean') return expect(BOOL, value) ? '' : undefined;
  return type === 'string or false' && value === false ? '' : expect(STRING, value).bytes;
}

/** `:Language.field` or `Language.field:`, for a field that was defined with a type. */
export function ownFieldOperator({ tags }: TagMachine, spelling: string): Operator | undefined {
  const [, reads, language, name, writes] = /^(:?)([^:.]+)\.(\w+)(:?)$/.exec(spelling) ?? [];
  if (reads === writes) return undefined;
  const field = tags.foreign(language)?.language.setup.fields.find((each) => each.name === name);
  if (!field?.isScriptable) return undefined;
  const read: TagForm = form([TAG], 'any true|false', (machine, number) => {
    const text = machine.tagAt(number).fields?.get(name);
    const value = text === undefined ? undefined : typedValue(field, text);
    return optional(typeof value === 'string' ? machine.text(value) : value);
  });
  const write: TagForm = form([TAG, ANY], '', (machine, number, value) => {
    const text = fieldText(field, value);
    machine.allocateBytes(text?.length ?? 0);
    if (text === undefined) machine.tagAt(number).fields?.delete(name);
    else machine.tagAt(number).setField(name, text);
  });
  return new Operator(spelling, [reads ? read : write]);
}
