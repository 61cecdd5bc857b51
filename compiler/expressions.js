// Turns expressions into AssemblyScript in which every value is an i32.
import ts from '@typescript/typescript6';
import { Calls } from './calls.js';
import { Operators } from './operators.js';
import { capturesOf, Scope } from './scope.js';
import { WORD } from './shapes.js';
import { isLibrary, isStatic, Unsupported, unwrap } from './sources.js';

const { SyntaxKind } = ts;
const ITEM_TYPES = { Uint8Array: 'u8', Uint16Array: 'u16', Int32Array: 'i32' };

const continuesChain = (node) => ts.isOptionalChain(node.parent) && node.parent.expression === node;

export class Expressions {
  /** What must hold for the optional chain being compiled to go on. */
  #guards = [];

  constructor(unit) {
    this.unit = unit;
    this.sources = unit.sources;
    this.scope = new Scope(unit.sources);
    this.operators = new Operators(this);
    this.calls = new Calls(this);
  }

  value(node) {
    if (!ts.isOptionalChain(node) || continuesChain(node)) return this.#value(unwrap(node));
    const outer = this.#guards;
    this.#guards = [];
    const code = this.#value(unwrap(node));
    const guards = this.#guards.join(' && ');
    this.#guards = outer;
    return `(${guards} ? ${code} : U)`;
  }

  /** What stands before the dot, bracket or parenthesis of a link in a chain. */
  guarded(link) {
    const code = this.value(link.expression);
    if (!link.questionDotToken) return code;
    const kept = this.scope.temporary();
    this.#guards.push(`(${kept} = ${code}) != U`);
    return kept;
  }

  property(object, type, name, node) {
    const { sources, unit } = this;
    const sort = sources.sortOf(type, node);
    if (sort !== 'Object') return this.calls.runtime(node, `${sort}_${name}`, [object]);
    const offset = this.#fieldOffset(type, name);
    return offset ? `load<i32>(${object}, ${offset})` : `${unit.dispatch.selector('get', type, name, 0)}(${object})`;
  }

  /** Where an assignment goes. If it is also read, `prepare` must run first, so that nothing is evaluated twice. */
  place(wrapped, isRead = false) {
    const { sources, scope } = this;
    const node = unwrap(wrapped);
    let prepare = '';
    const once = (part) => {
      if (!isRead || part.kind === SyntaxKind.ThisKeyword) return this.value(part);
      const kept = scope.temporary();
      prepare += `${kept} = ${this.value(part)}, `;
      return kept;
    };
    if (ts.isIdentifier(node)) {
      const declaration = sources.declarationOf(node);
      if (!Scope.isLocal(declaration)) throw new Unsupported(node, 'a variable of a module');
      return { prepare, read: () => scope.read(declaration), write: (value) => scope.write(declaration, value) };
    }
    if (!node.expression) throw new Unsupported(node, 'an assignment to a pattern');
    const object = once(node.expression);
    const type = sources.typeOf(node.expression);
    if (ts.isPropertyAccessExpression(node)) {
      const name = node.name.text;
      const read = () => this.property(object, type, name, node);
      return { prepare, read, write: (value) => this.#setProperty(object, type, name, value, node) };
    }
    const index = once(node.argumentExpression);
    const item = ITEM_TYPES[sources.sortOf(type, node)];
    const setter = item ? `${this.unit.isUnchecked ? 'poke' : 'setItem'}<${item}>` : 'Array_setItem';
    return {
      prepare,
      read: () => this.#item(node, object, index),
      write: (value) => `${setter}(${object}, ${index}, ${value})`,
    };
  }

  /** Declares the variables of a name or a pattern. Returns a list of expressions. */
  bind(declaration, value) {
    const { name, initializer } = declaration;
    const { scope, sources } = this;
    if (declaration.dotDotDotToken) throw new Unsupported(declaration, 'a rest element');
    if (initializer && !ts.isVariableDeclaration(declaration)) {
      const given = scope.temporary();
      value = `((${given} = ${value}) != U ? ${given} : ${this.value(initializer)})`;
    }
    if (ts.isIdentifier(name)) return [scope.declare(declaration, value)];
    const whole = scope.temporary();
    const parts = name.elements.flatMap((element, index) => {
      if (ts.isOmittedExpression(element)) return [];
      const key = ts.isArrayBindingPattern(name) ? String(index) : (element.propertyName ?? element.name).text;
      const part = /^\d/.test(key)
        ? `Array_item(${whole}, ${key})`
        : this.property(whole, sources.typeOf(name), key, element);
      return this.bind(element, part);
    });
    return [`${whole} = ${value}`, ...parts];
  }

  /** The items of an array, a map or a set, as an array. */
  items(node) {
    const sort = this.sources.sortOf(this.sources.typeOf(node), node);
    return sort === 'Array' ? this.value(node) : this.calls.runtime(node, `${sort}_items`, [this.value(node)]);
  }

  appended(array, elements) {
    return elements.reduce(
      (code, element) =>
        ts.isSpreadElement(element)
          ? `appendAll(${code}, ${this.items(element.expression)})`
          : `append(${code}, ${this.value(element)})`,
      array,
    );
  }

  #value(node) {
    const { operators, unit } = this;
    switch (node.kind) {
      case SyntaxKind.NumericLiteral:
        return unit.constant(Number(node.text), node);
      case SyntaxKind.StringLiteral:
      case SyntaxKind.NoSubstitutionTemplateLiteral:
        return unit.constant(node.text, node);
      case SyntaxKind.RegularExpressionLiteral:
        return unit.constant(new RegExp(...node.text.slice(1).split(/\/(?=[a-z]*$)/)), node);
      case SyntaxKind.TrueKeyword:
        return '1';
      case SyntaxKind.FalseKeyword:
        return '0';
      case SyntaxKind.NullKeyword:
        return 'U';
      case SyntaxKind.ThisKeyword:
        return 'self';
      case SyntaxKind.Identifier:
        return this.#identifier(node);
      case SyntaxKind.TemplateExpression:
        return this.#template(node);
      case SyntaxKind.PropertyAccessExpression:
        return this.#propertyAccess(node);
      case SyntaxKind.ElementAccessExpression:
        return this.#item(node, this.guarded(node), this.value(node.argumentExpression));
      case SyntaxKind.CallExpression:
        return this.calls.call(node);
      case SyntaxKind.NewExpression:
        return this.calls.construct(node);
      case SyntaxKind.BinaryExpression:
        return operators.binary(node);
      case SyntaxKind.PrefixUnaryExpression:
      case SyntaxKind.PostfixUnaryExpression:
        return operators.unary(node);
      case SyntaxKind.ConditionalExpression:
        return `(${operators.condition(node.condition)} ? ${this.value(node.whenTrue)} : ${this.value(node.whenFalse)})`;
      case SyntaxKind.ArrayLiteralExpression:
        return this.appended(`newArray(${node.elements.length})`, node.elements);
      case SyntaxKind.ObjectLiteralExpression:
        return this.#object(node);
      case SyntaxKind.ArrowFunction:
        return this.#closure(node);
      default:
        throw new Unsupported(node, SyntaxKind[node.kind]);
    }
  }

  #identifier(node) {
    if (node.text === 'undefined') return 'U';
    const declaration = this.sources.declarationOf(node);
    if (Scope.isLocal(declaration)) return this.scope.read(declaration);
    if (isLibrary(declaration) || declaration.parent.flags & ts.NodeFlags.Let)
      throw new Unsupported(node, `${node.text} as a value`);
    return this.unit.constant(this.unit.constants.valueOf(declaration), node);
  }

  #template({ head, templateSpans }) {
    const literal = (part) => (part.text === '' ? [] : [this.unit.constant(part.text, part)]);
    const spans = templateSpans.flatMap((span) => [this.operators.text(span.expression), ...literal(span.literal)]);
    return [...literal(head), ...spans].reduce((left, right) => `concat(${left}, ${right})`);
  }

  #propertyAccess(node) {
    const { sources, unit } = this;
    const member = sources.declarationOf(node.name);
    if (member && ts.isEnumMember(member)) return unit.constant(sources.checker.getConstantValue(member), node);
    if (member && isStatic(member)) return unit.constant(unit.constants.valueOf(member.parent)[node.name.text], node);
    if (node.getText() === 'Number.POSITIVE_INFINITY') return unit.constant(Number.POSITIVE_INFINITY, node);
    return this.property(this.guarded(node), sources.typeOf(node.expression), node.name.text, node);
  }

  #fieldOffset(type, name) {
    const declaration = this.sources.classOf(type);
    return declaration && this.unit.shapes.offsetIn(declaration, name);
  }

  #setProperty(object, type, name, value, node) {
    const sort = this.sources.sortOf(type, node);
    if (sort !== 'Object') return this.calls.runtime(node, `${sort}_set_${name}`, [object, value]);
    const offset = this.#fieldOffset(type, name);
    return offset
      ? `put(${object}, ${offset}, ${value})`
      : `${this.unit.dispatch.selector('set', type, name, 1)}(${object}, ${value})`;
  }

  #item(node, object, index) {
    const { sources, unit } = this;
    const sort = sources.sortOf(sources.typeOf(node.expression), node);
    const item = ITEM_TYPES[sort];
    if (!item) return this.calls.runtime(node, `${sort}_item`, [object, index]);
    if (unit.isUnchecked) return `peek<${item}>(${object}, ${index})`;
    const table = ts.isIdentifier(node.expression) && unit.constants.valueOf(sources.declarationOf(node.expression));
    return table ? `tableItem<${item}>(${object}, ${index}, ${table.length})` : `item<${item}>(${object}, ${index})`;
  }

  #object(node) {
    const { sources, scope } = this;
    const expected = sources.checker.getContextualType(node);
    if (expected && sources.classOf(expected))
      throw new Unsupported(node, 'a literal that stands for an instance of a class');
    const keysOf = (type) =>
      sources.membersOf(type).flatMap((member) => member.getProperties().map(({ name }) => name));
    const members = node.properties.flatMap((member) => {
      if (ts.isMethodDeclaration(member)) throw new Unsupported(member, 'a method in a literal');
      if (!ts.isSpreadAssignment(member)) return [[member.name.text, this.value(member.initializer ?? member.name)]];
      const [spread, type] = [scope.temporary(), sources.typeOf(member.expression)];
      const first = `(${spread} = ${this.value(member.expression)})`;
      return keysOf(type).map((key, i) => [key, this.property(i === 0 ? first : spread, type, key, member)]);
    });
    // There must be room for the optional properties that are set later.
    const given = members.map(([key]) => key);
    const optional = (expected && sources.membersOf(expected).length === 1 ? keysOf(expected) : []).filter(
      (key) => !given.includes(key),
    );
    const { id, stored } = this.unit.shapes.ofPlain([...new Set([...given, ...optional])]);
    const all = [...optional.map((key) => [key, 'U']), ...members];
    return this.#record(
      -id,
      stored.length,
      all.map(([key, value]) => [stored.indexOf(key), value]),
    );
  }

  #closure(arrow) {
    const captures = capturesOf(this.sources, arrow);
    const values = captures.map((declaration, index) => [index, this.scope.slotOf(declaration)]);
    return this.#record(this.unit.dispatch.closureMark(arrow), captures.length, values);
  }

  #record(mark, size, values) {
    const record = this.scope.temporary();
    const stores = values.map(([index, value]) => `put(${record}, ${WORD * (index + 1)}, ${value}), `);
    return `(${record} = newRecord(${mark}, ${size}), ${stores.join('')}${record})`;
  }
}
