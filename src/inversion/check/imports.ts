// What a module takes from others, and what it offers them.
import { InversionError } from '../errors.js';
import { type Import, type Item, type Name, unqualified } from '../syntax/ast.js';
import type { TypeEntity, Value } from './entities.js';
import { attempt, bestOf, type Explanation } from './lacks.js';
import type { ModuleScope, Namespace } from './scope.js';

export interface Exports {
  readonly values: Map<string, Value>;
  readonly types: Map<string, TypeEntity>;
  /** Why a name is not among them. `isNamed` says that the program asks this very module for it. */
  explain?(name: string, isNamed: boolean): Explanation | undefined;
}

function membersOf(
  { members = [] }: Item,
  owner: TypeEntity,
  isVisible: (member: Value) => boolean,
  from?: Exports,
): Value[] {
  const visible = owner.members.filter(isVisible);
  if (members === 'all') return visible;
  return members.flatMap(({ name, at }) => {
    const found = visible.find((member) => member.name === name);
    if (found || from?.explain?.(name, true)) return found ?? [];
    throw new InversionError(`${name} is not a visible part of ${owner.name}`, at);
  });
}

function addGap({ alias, isQualified, isHiding, items }: Import, from: Exports, scope: ModuleScope): void {
  const listed = new Set(
    items?.flatMap(({ name, members = [] }) => [name, ...(members === 'all' ? [] : members)]).map(({ name }) => name),
  );
  // The parts of a type that is lacking are not known.
  const hasUnknownParts = items?.some(({ name, members }) => members === 'all' && !from.types.has(name.name));
  const explain = (written: string): Explanation | undefined => {
    const name = unqualified(written);
    const isPlain = name === written;
    if (isPlain ? isQualified : written !== `${alias}.${name}`) return undefined;
    if (from.values.has(name) || from.types.has(name)) return undefined;
    if (listed.has(name)) return isHiding ? undefined : from.explain?.(name, true);
    return !items || isHiding || hasUnknownParts ? from.explain?.(name, !isPlain) : undefined;
  };
  scope.gaps.push({ alias, explain });
}

export function addImport(declaration: Import, from: Exports, scope: ModuleScope): void {
  const { module, alias, isQualified, isHiding, items } = declaration;
  if (from.explain) addGap(declaration, from, scope);
  const listed = new Set<Value | TypeEntity | undefined>();
  for (const item of items ?? []) {
    const { kind, name, at } = item.name;
    const type = kind === 'con' ? from.types.get(name) : undefined;
    const value = kind === 'var' || isHiding ? from.values.get(name) : undefined;
    if (!type && !value && !isHiding && !from.explain?.(name, true)) {
      throw new InversionError(`${module.name} does not export ${name}`, at);
    }
    listed.add(type).add(value);
    for (const member of type ? membersOf(item, type, (each) => from.values.get(each.name) === each, from) : [])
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
  const lacks = new Map<string, Explanation>();
  const passedOn = scope.gaps.filter(({ alias }) => items.some((item) => item.isModule && item.name.name === alias));
  const explain = (name: string): Explanation | undefined =>
    lacks.get(name) ?? bestOf(passedOn.map((gap) => gap.explain(name)));
  const exports: Exports = { values: new Map(), types: new Map(), explain };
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
      continue;
    }
    const entity = attempt(
      () => (name.kind === 'var' ? scope.values : scope.types).get(name),
      ({ reason }) => lacks.set(unqualified(name.name), { reason, isSure: true }),
    );
    if (!entity) continue;
    if ('scheme' in entity) add(exports.values, [entity]);
    else {
      add(exports.types, [entity]);
      add(
        exports.values,
        membersOf(item, entity, (member) => inScope.has(member)),
      );
    }
  }
  return exports;
}
