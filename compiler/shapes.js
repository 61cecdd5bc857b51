// Where an object keeps its properties. Every object begins with the negated number of its shape.
import ts from '@typescript/typescript6';
import { isStatic } from './sources.js';

export const WORD = 4;

const nameOf = (member) => member.name?.text;

export class Shapes {
  /** Those of which there are objects. */
  all = [];
  /** The names that are read or written through a type that is no class. Constants keep only these. */
  usedNames = new Set();
  #byKey = new Map();
  #layouts = new Map();

  constructor(sources) {
    this.sources = sources;
  }

  /** The class, and then its bases. */
  lineageOf(declaration) {
    return declaration ? [declaration, ...this.lineageOf(this.sources.baseOf(declaration))] : [];
  }

  /** Each field's declaration by name, a base's before its subclass's so that both agree on offsets. */
  fieldsOf(declaration) {
    if (!this.#layouts.has(declaration)) {
      const own = (each) => [
        ...(each.members.find(ts.isConstructorDeclaration)?.parameters ?? []).filter((parameter) =>
          ts.isParameterPropertyDeclaration(parameter, parameter.parent),
        ),
        ...each.members.filter((member) => ts.isPropertyDeclaration(member) && !isStatic(member)),
      ];
      const fields = this.lineageOf(declaration).reverse().flatMap(own);
      this.#layouts.set(declaration, new Map(fields.map((field) => [nameOf(field), field])));
    }
    return this.#layouts.get(declaration);
  }

  offsetIn(declaration, name) {
    const index = [...this.fieldsOf(declaration).keys()].indexOf(name);
    return index < 0 ? undefined : WORD * (index + 1);
  }

  /** The method or getter that an instance of the class has under a name. */
  methodOf(declaration, name) {
    return this.lineageOf(declaration)
      .flatMap(({ members }) => members)
      .find((member) => nameOf(member) === name && member.body && !isStatic(member));
  }

  ofClass(declaration) {
    return this.#intern(declaration, () => {
      const stored = [...this.fieldsOf(declaration).keys()];
      const members = this.lineageOf(declaration).flatMap(({ members }) => members.map(nameOf));
      return { declaration, stored, keys: new Set([...stored, ...members]) };
    });
  }

  /** `keys` are all that the object has, as far as types go; `stored` are those that take up room. */
  ofPlain(keys, stored = keys) {
    const sorted = stored.toSorted();
    return this.#intern(`${keys.toSorted()}/${sorted}`, () => ({ stored: sorted, keys: new Set(keys) }));
  }

  /** The names without which an object is not of the type. */
  requiredBy(type) {
    const lists = this.sources.membersOf(type).map((member) =>
      member
        .getProperties()
        .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
        .map(({ name }) => name),
    );
    return lists[0].filter((name) => lists.every((list) => list.includes(name))).sort();
  }

  /** The shapes that a value may have, given its class or else the names that its type requires. */
  candidates({ declaration, required }) {
    return this.all.filter((shape) =>
      declaration
        ? this.lineageOf(shape.declaration).includes(declaration)
        : required.every((name) => shape.keys.has(name)),
    );
  }

  #intern(key, create) {
    if (!this.#byKey.has(key)) {
      const shape = { id: this.all.length + 1, ...create() };
      this.#byKey.set(key, shape);
      this.all.push(shape);
    }
    return this.#byKey.get(key);
  }
}
