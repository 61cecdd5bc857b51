// What is decided only when the whole program is known: which method, field or closure a use can reach.
import ts from '@typescript/typescript6';
import { CLOSURE_ARITY, padded } from './calls.js';
import { functionText, leadingParameters, parameterNames } from './functions.js';
import { WORD } from './shapes.js';

/** Closures are marked below all shapes. */
const FIRST_CLOSURE_MARK = -0x10000;
const TRAP = 'unreachable()';

/** Code that chooses by an object's mark, unless all marks lead to the same. */
function chosenByMark(object, marksByCode) {
  const choices = [...marksByCode];
  const [last] = choices.pop() ?? [TRAP];
  const cases = choices.map(([code, marks]) => `${marks.map((mark) => `case ${-mark}:`).join(' ')} return ${code};\n`);
  return `${cases.length > 0 ? `switch (-load<i32>(${object})) {\n${cases.join('')}}\n` : ''}return ${last};`;
}

export class Dispatch {
  #selectors = new Map();
  #closures = [];

  constructor(unit) {
    this.unit = unit;
  }

  /** The name of a function that gets, sets or calls a property of any object of the type. */
  selector(action, type, property, arity) {
    const { sources, shapes } = this.unit;
    const declaration = sources.classOf(type);
    const required = declaration ? undefined : shapes.requiredBy(type);
    const key = [action, property, arity, declaration ? this.unit.nameOf(declaration) : required].join(' ');
    if (!declaration) shapes.usedNames.add(property);
    if (!this.#selectors.has(key)) {
      const name = `${action}_${property}_${this.#selectors.size}`;
      this.#selectors.set(key, { name, action, property, arity, declaration, required });
    }
    return this.#selectors.get(key).name;
  }

  closureMark(declaration) {
    if (!this.#closures.includes(declaration)) this.#closures.push(declaration);
    return FIRST_CLOSURE_MARK - this.#closures.indexOf(declaration);
  }

  /** Also asks for the functions that can be reached, so it is called until that finds no more. */
  text() {
    const selectors = [...this.#selectors.values()].map((selector) => {
      const marksByCode = new Map();
      for (const shape of this.unit.shapes.candidates(selector)) {
        const code = this.#use(selector, shape);
        marksByCode.set(code, [...(marksByCode.get(code) ?? []), -shape.id]);
      }
      return functionText(
        selector.name,
        ['self', ...parameterNames(selector.arity)],
        chosenByMark('self', marksByCode),
      );
    });
    const parameters = parameterNames(CLOSURE_ARITY);
    const calls = this.#closures.map((declaration) => {
      const { name, arity } = this.unit.functionOf(declaration);
      const codes = padded([...leadingParameters(this.unit, declaration), ...parameters], arity);
      return [`${name}(${codes.join(', ')})`, [this.closureMark(declaration)]];
    });
    return [...selectors, functionText('invoke', ['closure', ...parameters], chosenByMark('closure', calls))].join('');
  }

  #use({ action, property, arity }, { declaration, stored }) {
    const offset = WORD * (stored.indexOf(property) + 1);
    const parameters = parameterNames(arity);
    if (action === 'set') return offset ? `put(self, ${offset}, p0)` : TRAP;
    const field = offset ? `load<i32>(self, ${offset})` : 'U';
    const method = declaration && this.unit.shapes.methodOf(declaration, property);
    if (!method) return action === 'get' ? field : `invoke(${field}, ${padded(parameters, CLOSURE_ARITY).join(', ')})`;
    if (ts.isGetAccessor(method) !== (action === 'get')) return TRAP;
    const target = this.unit.functionOf(method);
    return `${target.name}(${padded(['self', ...parameters], target.arity).join(', ')})`;
  }
}
