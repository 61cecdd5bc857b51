// One module: the exports of an entry file, and all the code that they can reach.
import ts from '@typescript/typescript6';
import { Data } from './data.js';
import { Dispatch } from './dispatch.js';
import {
  compileConstructor,
  compileFunction,
  compileInitialiser,
  leadingParameters,
  parameterNames,
} from './functions.js';
import { compileRegexes } from './regex.js';
import { Shapes } from './shapes.js';
import { Unsupported } from './sources.js';

/** Beyond any offset, and yet an offset can be added to it. */
const INFINITY = 2 ** 30;

export class Unit {
  #names = new Map();
  #functions = new Map();
  #pending = [];
  #texts = [];
  #tables = new Map();
  #errors = [];

  /** Functions of `hostFile` stay JavaScript, and those of `primitivesFile` have a second form in the runtime. */
  constructor({ sources, constants, runtime, ValueWriter, primitivesFile, hostFile, isUnchecked }) {
    Object.assign(this, { sources, constants, runtime, ValueWriter, primitivesFile, hostFile, isUnchecked });
    this.shapes = new Shapes(sources);
    this.dispatch = new Dispatch(this);
    this.data = new Data(this);
  }

  /** Returns the program, its data, and the shapes of the objects that its exports may be given. */
  compile(entryFile) {
    const entries = this.sources.program
      .getSourceFile(entryFile)
      .statements.filter(
        (statement) =>
          ts.isFunctionDeclaration(statement) && ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Export,
      );
    const exports = entries.map((entry) => `export { ${this.functionOf(entry).name} as ${entry.name.text} };\n`);
    const literals = Object.entries(this.runtime.constants).map(
      ([name, text]) => `const ${name}: i32 = ${this.constant(text)};\n`,
    );
    let inputShapes;
    for (let progress = '', last; progress !== last; ) {
      for (const compile of this.#pending) this.#reporting(compile);
      this.#pending = [];
      this.data.layOut();
      inputShapes = this.#inputShapes(entries);
      this.dispatch.text();
      [last, progress] = [
        progress,
        [this.#functions.size, this.#pending.length, this.shapes.all.length, this.shapes.usedNames.size].join(),
      ];
    }
    if (this.#errors.length > 0) throw new Error([...new Set(this.#errors)].join('\n'));
    const regexes = compileRegexes(this, this.data.regexes);
    const { definitions, bytes } = this.data.layOut();
    const parts = [
      definitions,
      ...literals,
      this.runtime.text,
      ...this.#texts,
      this.dispatch.text(),
      regexes,
      ...exports,
    ];
    return { text: parts.join(''), data: bytes, inputShapes };
  }

  constant(value, node) {
    if (value === undefined) return 'U';
    if (typeof value !== 'number' && typeof value !== 'boolean') return this.data.nameOf(value, node);
    if (value === Number.POSITIVE_INFINITY) return String(INFINITY);
    if ((value | 0) !== Number(value)) throw new Unsupported(node, 'a number that is no 32-bit integer');
    return `(${Number(value)})`;
  }

  table(members) {
    const key = members.join('');
    if (!this.#tables.has(key)) this.#tables.set(key, Uint8Array.from(members));
    return this.constant(this.#tables.get(key));
  }

  /** A name that is of use in a profile. */
  nameOf(node) {
    if (!this.#names.has(node)) {
      const path = [];
      for (let each = node; each; each = each.parent) if (each.name?.text) path.unshift(each.name.text);
      this.#names.set(node, `${ts.isArrowFunction(node) ? 'indirect_' : ''}${path.join('_')}_${this.#names.size}`);
    }
    return this.#names.get(node);
  }

  /** The function that a name always stands for, if there is one. */
  functionDeclaredBy(declaration) {
    const value = this.constants.valueOf(declaration);
    return typeof value === 'function' ? this.constants.originOf(value) : undefined;
  }

  functionOf(declaration) {
    const arity = leadingParameters(this, declaration).length + declaration.parameters.length;
    const { fileName } = declaration.getSourceFile();
    if (fileName === this.primitivesFile) return { name: `primitive_${declaration.name.text}`, arity };
    return this.#request(this.nameOf(declaration), arity, (name) => {
      if (fileName !== this.hostFile) return compileFunction(this, declaration, name);
      const parameters = parameterNames(arity).map((each) => `${each}: i32`);
      return `@external("host", "${declaration.name.text}") declare function ${name}(${parameters.join(', ')}): i32;\n`;
    });
  }

  constructorOf(declaration) {
    const arity = this.initialiserOf(declaration).arity - 1;
    return this.#request(`new_${this.nameOf(declaration)}`, arity, (name) =>
      compileConstructor(this, declaration, name, arity),
    );
  }

  initialiserOf(declaration) {
    const members = this.shapes.lineageOf(declaration).flatMap((each) => each.members);
    const arity = 1 + (members.find(ts.isConstructorDeclaration)?.parameters.length ?? 0);
    return this.#request(`initialise_${this.nameOf(declaration)}`, arity, (name) =>
      compileInitialiser(this, declaration, name, arity),
    );
  }

  #request(name, arity, compile) {
    if (!this.#functions.has(name)) {
      this.#functions.set(name, { name, arity });
      this.#pending.push(() => this.#texts.push(compile(name)));
    }
    return this.#functions.get(name);
  }

  #reporting(compile) {
    try {
      compile();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.#errors.push(error.message);
    }
  }

  /** A shape for each type of object in the exports' parameters, as far as the code looks into them. */
  #inputShapes(entries) {
    const { sources, shapes } = this;
    const found = new Map();
    const visit = (type) => {
      for (const member of sources.membersOf(type)) {
        const [sort] = sources.sortsOf(member);
        if (/^(?:Array|Map|Set)$/.test(sort)) sources.checker.getTypeArguments(member).forEach(visit);
        if (sort !== 'Object' || found.has(member)) continue;
        const used = member.getProperties().filter(({ name }) => shapes.usedNames.has(name));
        const { id, stored } = shapes.ofPlain(
          member.getProperties().map(({ name }) => name),
          used.map(({ name }) => name),
        );
        found.set(member, { id, stored, required: shapes.requiredBy(member) });
        for (const property of used) visit(sources.checker.getTypeOfSymbol(property));
      }
    };
    for (const parameter of entries.flatMap(({ parameters }) => parameters)) visit(sources.typeOf(parameter));
    return [...found.values()].sort((a, b) => b.required.length - a.required.length);
  }
}
