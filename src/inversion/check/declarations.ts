// Declares a module's types, with their constructors and fields, and its classes, with their methods.
import { failure, firstOf, lambda, match, newGlobal, newVariable, once } from '../core.js';
import { InversionError } from '../errors.js';
import {
  type ClassDeclaration,
  type DataDeclaration,
  type Module,
  type Name,
  type SynonymDeclaration,
  type TypeExpr,
  typeSpine,
} from '../syntax/ast.js';
import { unsupported } from '../syntax/extensions.js';
import { DEFAULT_FIXITY } from '../syntax/fixity.js';
import { addConstructor, bound, functionType, newType, parametersOf, STAR, sameType, type Type } from '../types.js';
import {
  type Class,
  constructorValue,
  type DataType,
  generic,
  monomorphic,
  type Predicate,
  predicateOf,
  type Synonym,
  type Value,
} from './entities.js';
import { dependencyOrder } from './groups.js';
import { attempt } from './lacks.js';
import type { ModuleScope } from './scope.js';
import { closeSort, newSort, TypeReader } from './signatures.js';

function declareSynonym({ name, parameters, type }: SynonymDeclaration, scope: ModuleScope): Synonym {
  const reader = new TypeReader(scope, parameters);
  const result = newSort();
  let isBegun = false;
  const expansion = <Result>(read: () => Result): (() => Result) =>
    once(() => {
      if (isBegun) throw new InversionError(`the synonym ${name.name} is defined by itself`, name.at);
      isBegun = true;
      try {
        return read();
      } finally {
        isBegun = false;
      }
    });
  return {
    kind: 'synonym',
    name: name.name,
    sort: functionType(reader.sorts, result),
    arity: parameters.length,
    members: [],
    written: type,
    isConstraint: (seen) => reader.isConstraint(type, seen),
    body: expansion(() => reader.type(type, result)),
    constraints: expansion((): Predicate[] => reader.predicates(type)),
  };
}

function variablesIn(type: TypeExpr): Name[] {
  const { head, args } = typeSpine(type);
  return [...(head.kind === 'var' ? [head] : []), ...args.flatMap(variablesIn)];
}

function defineConstructors(declaration: DataDeclaration, data: DataType, scope: ModuleScope): void {
  const { isNewtype } = declaration;
  const add = (name: Name, value: Value): void => {
    scope.declareValue(name, value);
    data.members.push(value);
  };
  const labels = new Map<string, Type>();
  for (const { name, isInfix, fields: written, parameters } of declaration.constructors) {
    const reader = new TypeReader(scope, parameters ?? declaration.parameters, parametersOf(data.sort).parameters);
    const hidden =
      parameters &&
      written.flatMap(({ type }) => variablesIn(type)).find((each) => !reader.variables.includes(each.name));
    if (hidden) throw unsupported('ExistentialQuantification', hidden.at);
    const fields = written.map(({ label, isStrict, type }) => ({
      label: label?.name,
      isStrict: isStrict || isNewtype,
      type: reader.type(type),
    }));
    const infix = isInfix ? DEFAULT_FIXITY : undefined;
    const con = addConstructor(data.con, name.name, fields, { isNewtype, infix, isStandard: scope.isLibrary });
    add(name, constructorValue(con, reader.variables));
    written.forEach(({ label }, i) => {
      if (!label) return;
      const known = fields.findIndex((field) => field.label === label.name) === i && labels.get(label.name);
      if (!known) add(label, selector(label, fields[i].type, data, reader.variables));
      else if (!sameType(known, fields[i].type))
        throw new InversionError(`the field ${label.name} has two types`, label.at);
      labels.set(label.name, fields[i].type);
    });
  }
}

function selector({ name, at }: Name, type: Type, { con: record }: DataType, variables: readonly string[]): Value {
  const core = newGlobal(name, () => {
    const [subject, field] = [newVariable(), newVariable()];
    const alternatives = record.constructors.flatMap((con) => {
      const fields = con.fields.map(({ label }) => (label === name ? field : undefined));
      return fields.includes(field) ? match(subject, con, fields, field) : [];
    });
    return lambda([subject], firstOf([...alternatives, failure(`the record has no field ${name}`, at)]));
  });
  return {
    name,
    scheme: { variables, context: [], type: functionType([generic(record, variables)], type) },
    core,
    record,
  };
}

function defineMethods({ parameters, context, body }: ClassDeclaration, own: Class, scope: ModuleScope): void {
  const newReader = (): TypeReader => new TypeReader(scope, parameters, own.sorts);
  own.superclasses.push(...context.flatMap((each) => attempt(() => newReader().predicates(each)) ?? []));
  const itself = predicateOf(
    own,
    parameters.map((_, i) => bound(i)),
  );
  for (const declaration of body) {
    if (declaration.kind !== 'signature') continue;
    for (const name of declaration.names) {
      const index = own.superclasses.length + own.members.length;
      const method: Value = { name: name.name, scheme: monomorphic(STAR), core: { kind: 'member', index } };
      const scheme = attempt(
        () => newReader().scheme(declaration.type),
        (lack) => Object.assign(method, { lack }),
      );
      if (scheme) method.scheme = { ...scheme, context: [itself, ...scheme.context] };
      scope.declareValue(name, method);
      own.members.push(method);
    }
  }
}

function numberOf({ name, at }: Name, parameters: readonly Name[]): number {
  const index = parameters.findIndex((each) => each.name === name);
  if (index < 0) throw new InversionError(`the type variable ${name} is not in scope`, at);
  return index;
}

export function declareTypes(module: Module, scope: ModuleScope): void {
  const data = module.data.map(({ name, parameters }) => {
    const con = newType(name.name, functionType(parameters.map(newSort), STAR));
    const entity: DataType = { kind: 'data', name: name.name, sort: con.sort, con, members: [] };
    scope.declareType(name, entity);
    return entity;
  });
  const synonyms = module.synonyms.map((declaration) => {
    const entity = declareSynonym(declaration, scope);
    scope.declareType(declaration.name, entity);
    return entity;
  });
  const classes = module.classes.map(({ name, parameters, dependencies }) => {
    const numbers = (names: readonly Name[]): number[] => names.map((each) => numberOf(each, parameters));
    const entity: Class = {
      kind: 'class',
      name: name.name,
      sorts: parameters.map(newSort),
      dependencies: dependencies.map(({ from, to }) => ({ from: numbers(from), to: numbers(to) })),
      members: [],
      superclasses: [],
      defaults: new Map(),
      instances: [],
      isStandard: scope.isLibrary,
    };
    scope.declareType(name, entity);
    return entity;
  });

  for (const synonym of synonyms) attempt<unknown>(synonym.isConstraint() ? synonym.constraints : synonym.body);
  for (const [i, declaration] of module.data.entries()) defineConstructors(declaration, data[i], scope);
  for (const [i, declaration] of module.classes.entries()) defineMethods(declaration, classes[i], scope);
  for (const entity of scope.ownTypes.values())
    (entity.kind === 'class' ? entity.sorts : [entity.sort]).forEach(closeSort);
  const above = ({ superclasses }: Class): Class[] => superclasses.map((each) => each.class);
  for (const [first, second] of dependencyOrder(classes, above)) {
    if (!second && !above(first).includes(first)) continue;
    throw new InversionError(`${first.name} is its own superclass`, module.classes[classes.indexOf(first)].name.at);
  }
}
