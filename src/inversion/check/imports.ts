// What a module takes from others, and what it offers them.
import { InversionError } from '../errors.js';
import type { Import, Item, Name } from '../syntax/ast.js';
import type { TypeEntity, Value } from './entities.js';
import type { ModuleScope, Namespace } from './scope.js';

export interface Exports {
  readonly values: Map<string, Value>;
  readonly types: Map<string, TypeEntity>;
}

function membersOf({ members = [] }: Item, owner: TypeEntity, isVisible: (member: Value) => boolean): Value[] {
  const visible = owner.members.filter(isVisible);
  if (members === 'all') return visible;
  return members.map(({ name, at }) => {
    const found = visible.find((member) => member.name === name);
    if (!found) throw new InversionError(`${name} is not a visible part of ${owner.name}`, at);
    return found;
  });
}

export function addImport(
  { module, alias, isQualified, isHiding, items }: Import,
  from: Exports,
  scope: ModuleScope,
): void {
  const listed = new Set<Value | TypeEntity | undefined>();
  for (const item of items ?? []) {
    const { kind, name, at } = item.name;
    const type = kind === 'con' ? from.types.get(name) : undefined;
    const value = kind === 'var' || isHiding ? from.values.get(name) : undefined;
    if (!type && !value && !isHiding) throw new InversionError(`${module.name} does not export ${name} here`, at);
    listed.add(type).add(value);
    for (const member of type ? membersOf(item, type, (each) => from.values.get(each.name) === each) : [])
      listed.add(member);
  }
  const addAll = <Entity extends Value | TypeEntity>(offered: Map<string, Entity>, into: Namespace<Entity>): void => {
    for (const [name, entity] of offered) {
      if (items && listed.has(entity) === isHiding) continue;
      if (!isQualified) into.add(name, entity);
      into.add(`${alias}.${name}`, entity);
    }
  };
  addAll(from.values, scope.values);
  addAll(from.types, scope.types);
}

/** All that can be named both with the qualifier and without it. */
function namedThrough<Entity extends Value | TypeEntity>({ entries }: Namespace<Entity>, qualifier: Name): Entity[] {
  return [...entries].flatMap(
    ([name, all]) => entries.get(`${qualifier.name}.${name}`)?.filter((each) => all.includes(each)) ?? [],
  );
}

export function exportsOf(items: readonly Item[] | undefined, scope: ModuleScope): Exports {
  if (!items) return { values: scope.ownValues, types: scope.ownTypes };
  const exports: Exports = { values: new Map(), types: new Map() };
  const inScope = new Set([...scope.values.entries.values()].flat());
  for (const item of items) {
    const { name, isModule } = item;
    const add = <Entity extends Value | TypeEntity>(into: Map<string, Entity>, entities: readonly Entity[]): void => {
      for (const entity of entities) {
        if ((into.get(entity.name) ?? entity) !== entity)
          throw new InversionError(`two things are exported as ${entity.name}`, name.at);
        into.set(entity.name, entity);
      }
    };
    if (isModule) {
      add(exports.values, namedThrough(scope.values, name));
      add(exports.types, namedThrough(scope.types, name));
    } else if (name.kind === 'var') add(exports.values, [scope.values.get(name)]);
    else {
      const type = scope.types.get(name);
      add(exports.types, [type]);
      add(
        exports.values,
        membersOf(item, type, (member) => inScope.has(member)),
      );
    }
  }
  return exports;
}
