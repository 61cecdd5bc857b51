// Declares a module's types, with their constructors and fields, and its classes, with their methods.
import { failure, firstOf, lambda, match, newGlobal, newVariable, once } from '../core.js';
import { InversionError } from '../errors.js';
import type { ClassDeclaration, DataDeclaration, Module, Name, SynonymDeclaration } from '../syntax/ast.js';
import { DEFAULT_FIXITY } from '../syntax/fixity.js';
import {
  addConstructor,
  bound,
  functionType,
  leavesOf,
  newType,
  parametersOf,
  STAR,
  sameType,
  type Type,
} from '../types.js';
import { type Class, constructorValue, type DataType, generic, type Synonym, type Value } from './entities.js';
import { dependencyOrder } from './groups.js';
import type { ModuleScope } from './scope.js';
import { closeSort, newSort, TypeReader } from './signatures.js';

function declareSynonym({ name, parameters, type }: SynonymDeclaration, scope: ModuleScope): Synonym {
  const reader = new TypeReader(scope, parameters);
  const result = newSort();
  let isBegun = false;
  const body = once((): Type => {
    if (isBegun) throw new InversionError(`the synonym ${name.name} is defined by itself`, name.at);
    isBegun = true;
    return reader.type(type, result);
  });
  const sort = functionType(reader.sorts, result);
  return { kind: 'synonym', name: name.name, sort, arity: parameters.length, members: [], body };
}

function defineConstructors(declaration: DataDeclaration, data: DataType, scope: ModuleScope): void {
  const reader = new TypeReader(scope, declaration.parameters, parametersOf(data.sort).parameters);
  const { isNewtype } = declaration;
  const add = (name: Name, value: Value): void => {
    scope.declareValue(name, value);
    data.members.push(value);
  };
  const labels = new Map<string, Type>();
  for (const { name, isInfix, fields: written } of declaration.constructors) {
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
  const newReader = (): TypeReader => new TypeReader(scope, parameters, [own.sort]);
  own.superclasses.push(...context.map((assertion) => newReader().predicate(assertion).class));
  for (const declaration of body) {
    if (declaration.kind !== 'signature') continue;
    const scheme = newReader().scheme(declaration.type);
    if (!leavesOf(scheme.type).some((leaf) => sameType(leaf, bound(0)))) {
      throw new InversionError(`a method's type must mention ${parameters[0].name}`, declaration.at);
    }
    for (const name of declaration.names) {
      const method: Value = {
        name: name.name,
        scheme: { ...scheme, context: [{ class: own, type: bound(0) }, ...scheme.context] },
        core: { kind: 'member', index: own.superclasses.length + own.members.length },
      };
      scope.declareValue(name, method);
      own.members.push(method);
    }
  }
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
  const classes = module.classes.map(({ name }) => {
    const entity: Class = {
      kind: 'class',
      name: name.name,
      sort: newSort(),
      members: [],
      superclasses: [],
      defaults: new Map(),
      instances: new Map(),
      isStandard: scope.isLibrary,
    };
    scope.declareType(name, entity);
    return entity;
  });

  for (const synonym of synonyms) synonym.body();
  for (const [i, declaration] of module.data.entries()) defineConstructors(declaration, data[i], scope);
  for (const [i, declaration] of module.classes.entries()) defineMethods(declaration, classes[i], scope);
  for (const { sort } of scope.ownTypes.values()) closeSort(sort);
  for (const [first, second] of dependencyOrder(classes, ({ superclasses }) => superclasses)) {
    if (!second && !first.superclasses.includes(first)) continue;
    throw new InversionError(`${first.name} is its own superclass`, module.classes[classes.indexOf(first)].name.at);
  }
}
