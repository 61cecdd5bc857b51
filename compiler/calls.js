// Calls: of the project's functions, of methods, of closures, and of the runtime's forms of the standard library.
import ts from '@typescript/typescript6';
import { isLibrary, isStatic, Unsupported, unwrap } from './sources.js';

export const CLOSURE_ARITY = 5;

/** Missing arguments are `undefined`. */
export const padded = (codes, count) => Array.from({ length: count }, (_, i) => codes[i] ?? 'U');

/** These take any number of arguments, and the runtime's forms take them one at a time. */
const FOLDED = new Set(['Math_min', 'Math_max']);
const TAKING_PREDICATES = new Set(['Array_filter', 'Array_find', 'Array_findIndex', 'Array_some']);

export class Calls {
  constructor(emitter) {
    this.emitter = emitter;
    this.unit = emitter.unit;
    this.sources = emitter.sources;
  }

  call(node) {
    const { emitter, sources, unit } = this;
    const callee = unwrap(node.expression);
    if (callee.kind === ts.SyntaxKind.SuperKeyword)
      return this.#direct(unit.initialiserOf(this.#baseAround(node)), node, 'self');
    const target = ts.isIdentifier(callee) ? sources.declarationOf(callee) : undefined;
    if (target && isLibrary(target)) return this.#library(node, callee.text);
    const known = target && unit.functionDeclaredBy(target);
    if (known) return this.#direct(unit.functionOf(known), node);
    if (ts.isPropertyAccessExpression(callee) && !node.questionDotToken) return this.#method(node, callee);
    return this.invoke(emitter.guarded(node), this.#argumentsOf(node));
  }

  construct(node) {
    const target = this.sources.declarationOf(node.expression);
    if (isLibrary(target)) return this.#library(node, `new_${node.expression.text}`, [], this.sources.typeOf(node));
    if (!ts.isClassDeclaration(target)) throw new Unsupported(node, 'a class that is a value');
    return this.#direct(this.unit.constructorOf(target), node);
  }

  invoke(closure, codes) {
    return `invoke(${closure}, ${padded(codes, CLOSURE_ARITY).join(', ')})`;
  }

  /** A function of the runtime. Its parameter `byText` learns whether the collection's keys are strings. */
  runtime(node, name, codes, collection) {
    const parameters = this.unit.runtime.parametersOf(name);
    if (!parameters) throw new Unsupported(node, `${name.replace('_', '.')}, which the runtime lacks`);
    const count = parameters.filter((parameter) => parameter !== 'byText').length;
    if (codes.length > count) throw new Unsupported(node, `${name.replace('_', '.')} with so many arguments`);
    const all = padded(codes, count);
    if (count < parameters.length)
      all.push(Number(this.sources.sortOf(this.sources.keyTypeOf(collection), node) === 'String'));
    return `${name}(${all.join(', ')})`;
  }

  #method(node, callee) {
    const { emitter, sources, unit } = this;
    const name = callee.name.text;
    if (callee.expression.kind === ts.SyntaxKind.SuperKeyword)
      return this.#direct(unit.functionOf(unit.shapes.methodOf(this.#baseAround(node), name)), node, 'self');
    const member = sources.declarationOf(callee.name);
    if (member && isStatic(member) && member.body) return this.#direct(unit.functionOf(member), node);
    const owner = ts.isIdentifier(callee.expression) && sources.declarationOf(callee.expression);
    if (owner && isLibrary(owner)) return this.#library(node, `${callee.expression.text}_${name}`);
    const type = sources.typeOf(callee.expression);
    const sort = sources.sortOf(type, callee);
    const receiver = emitter.guarded(callee);
    if (sort === 'Array' && name === 'push') return `Array_length(${emitter.appended(receiver, node.arguments)})`;
    if (sort !== 'Object') return this.#library(node, `${sort}_${name}`, [receiver], type);
    const codes = this.#argumentsOf(node);
    return `${unit.dispatch.selector('call', type, name, codes.length)}(${[receiver, ...codes].join(', ')})`;
  }

  /** Takes the form that is named for the most arguments' sorts, such as `String_replace_RegExp_Function`. */
  #library(node, base, leading = [], collection = undefined) {
    const codes = [...leading, ...this.#argumentsOf(node)];
    if (TAKING_PREDICATES.has(base)) this.#checkPredicate(node.arguments[0]);
    if (FOLDED.has(base)) return codes.reduce((left, right) => `${base}(${left}, ${right})`);
    const sorts = (node.arguments ?? []).map((argument) =>
      [...this.sources.sortsOf(this.sources.typeOf(argument))].join(''),
    );
    const forms = sorts.map((_, i) => [base, ...sorts.slice(0, i + 1)].join('_'));
    return this.runtime(
      node,
      forms.findLast((form) => this.unit.runtime.parametersOf(form)) ?? base,
      codes,
      collection,
    );
  }

  #checkPredicate(argument) {
    const [signature] = this.sources.typeOf(argument).getCallSignatures();
    if (this.sources.sortOf(signature.getReturnType(), argument) !== 'Boolean')
      throw new Unsupported(argument, 'a predicate that gives no boolean');
  }

  #direct({ name, arity }, node, ...leading) {
    const codes = [...leading, ...this.#argumentsOf(node)];
    if (codes.length > arity) throw new Unsupported(node, 'a call with more arguments than parameters');
    return `${name}(${padded(codes, arity).join(', ')})`;
  }

  #argumentsOf(node) {
    return (node.arguments ?? []).map((argument) => this.emitter.value(argument));
  }

  #baseAround(node) {
    return this.sources.baseOf(ts.findAncestor(node, ts.isClassDeclaration));
  }
}
