import { type Core, construct, failure, firstOf, type LetBinding, letIn, match, newVariable } from '../core.js';
import { InversionError } from '../errors.js';
import { type Expr, type ExprOf, type FieldBinding, type Name, unqualified } from '../syntax/ast.js';
import { applyType, type Constructor, parametersOf, substitute, type Type, type TypeConstructor } from '../types.js';
import type { Environment } from './environment.js';
import { check } from './expressions.js';
import { variablesOf } from './scope.js';
import { unify } from './unify.js';

/** The given values by their plain labels. Local variables do not hide a label. */
function byLabel(
  fields: readonly FieldBinding[],
  family: TypeConstructor,
  env: Environment,
): Map<string, FieldBinding> {
  const given = new Map<string, FieldBinding>();
  for (const field of fields) {
    const { name, record } = env.module.values.get(field.label);
    if (record !== family) throw new InversionError(`${name} is not a field of ${family.name}`, field.label.at);
    if (given.has(name)) throw new InversionError(`the field ${name} is given twice`, field.label.at);
    given.set(name, field);
  }
  return given;
}

const hasField = ({ fields }: Constructor, name: string): boolean => fields.some(({ label }) => label === name);

/** The fields that `..` stands for, as variables. */
export function omittedFields({ base, fields, isOpen, at }: ExprOf<'record'>, env: Environment): Name[] {
  const con = isOpen && base.kind === 'con' ? env.find(base)?.con : undefined;
  const isOmitted = (name: string): boolean => !fields.some(({ label }) => unqualified(label.name) === name);
  return (con?.fields ?? []).flatMap(({ label }): Name[] =>
    label && isOmitted(label) ? [{ kind: 'var', at, name: label }] : [],
  );
}

/** What is given for each field of the constructor, if anything. In an expression, `..` takes only local variables. */
export function inFieldOrder(
  name: Name,
  record: ExprOf<'record'>,
  env: Environment,
  isPattern = false,
): (Expr | undefined)[] {
  const con = env.get(name).con as Constructor;
  const given = byLabel(record.fields, con.family, env);
  for (const [label, field] of given) {
    if (!hasField(con, label)) throw new InversionError(`${con.name} has no field ${label}`, field.label.at);
  }
  const implied = omittedFields(record, env).filter((each) => isPattern || env.local(each.name));
  return con.fields.map(({ label = '' }) => given.get(label)?.value ?? implied.find((each) => each.name === label));
}

export function checkRecord(expr: ExprOf<'record'>, type: Type, env: Environment): Core {
  const { base, at } = expr;
  if (base.kind !== 'con') return checkUpdate(expr, type, env);
  const value = env.get(base);
  const con = value.con as Constructor;
  const { parameters, result } = parametersOf(env.inference.instantiate(value, at).type);
  unify(type, result, at);
  const args = inFieldOrder(base, expr, env).map((given, i) => {
    if (given) return check(given, parameters[i], env);
    const { label = i + 1, isStrict } = con.fields[i];
    if (isStrict) throw new InversionError(`the strict field ${label} of ${con.name} is not given`, at);
    return failure(`the field ${label} was not given`, at);
  });
  return construct(con, args);
}

function checkUpdate({ base, fields, at }: ExprOf<'record'>, type: Type, env: Environment): Core {
  const family = fields.length > 0 ? env.module.values.get(fields[0].label).record : undefined;
  if (!family) throw new InversionError('a record update needs the label of a field', fields[0]?.label.at ?? at);
  const given = byLabel(fields, family, env);
  const updatable = family.constructors.filter((con) => [...given.keys()].every((label) => hasField(con, label)));
  if (updatable.length === 0) throw new InversionError('no constructor has all these fields', at);

  // An update may change the record's type, but not that of a field which it keeps.
  const [before, after] = [0, 1].map(() => variablesOf(family).map(() => env.inference.newMeta()));
  unify(type, applyType(family, after), at);
  const subject = newVariable();
  const bindings: LetBinding[] = [[subject, check(base, applyType(family, before), env)]];
  const values = new Map<string, Core>();
  const alternatives = updatable.map((con) => {
    const old = con.fields.map(() => newVariable());
    const args = con.fields.map(({ label = '', type: fieldType }, i): Core => {
      const field = given.get(label);
      if (!field) {
        unify(substitute(fieldType, after), substitute(fieldType, before), at);
        return old[i];
      }
      if (!values.has(label)) values.set(label, check(field.value, substitute(fieldType, after), env));
      return values.get(label) as Core;
    });
    return match(subject, con, old, construct(con, args));
  });
  return letIn(bindings, firstOf([...alternatives, failure('the record lacks a field of this update', at)]));
}
