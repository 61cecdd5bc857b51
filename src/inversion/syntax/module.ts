import { InversionError } from '../errors.js';
import type {
  ConstructorDeclaration,
  Declaration,
  FieldDeclaration,
  Import,
  Item,
  Module,
  Name,
  TypeExpr,
} from './ast.js';
import { DeclarationParser } from './declarations.js';
import { BANG } from './lexer.js';
import { asAssertion } from './types.js';

function typeHead(type: TypeExpr): { name: Name; parameters: Name[] } {
  const [name, ...args] = type.kind === 'apply' ? [type.fn, ...type.args] : [type];
  if (name.kind !== 'con') throw new InversionError('expected the name of a type or class', name.at);
  const parameters = args.map((arg) => {
    if (arg.kind !== 'var') throw new InversionError('expected a type variable', arg.at);
    return arg;
  });
  return { name, parameters };
}

export class ModuleParser extends DeclarationParser {
  module(): Module {
    const module: Module = {
      name: { kind: 'con', at: this.token, name: 'Main' },
      extensions: this.extensions,
      exports: undefined,
      defaults: undefined,
      imports: [],
      data: [],
      synonyms: [],
      classes: [],
      instances: [],
      declarations: [],
    };
    if (this.accept('module')) {
      module.name = this.name('con', "the module's name");
      module.exports = this.items();
      this.expect('where');
    }
    let inImports = true;
    this.block(() => {
      inImports &&= this.accept('import');
      if (inImports) module.imports.push(this.import());
      else this.topDeclaration(module);
    });
    this.expectEnd();
    return module;
  }

  private import(): Import {
    const isQualified = this.accept('qualified');
    const module = this.name('con', "a module's name");
    const alias = (this.accept('as') ? this.name('con', 'a name') : module).name;
    return { module, isQualified, alias, isHiding: this.accept('hiding'), items: this.items() };
  }

  private items(): Item[] | undefined {
    if (!this.accept('(')) return undefined;
    const entries = this.commaList(')', () => (this.at(',') || this.at(')') ? [] : [this.item()]));
    return entries.flat();
  }

  private item(): Item {
    if (this.accept('module')) return { name: this.name('con', "a module's name"), isModule: true };
    const name = this.prefixName('a name');
    if (name.kind === 'var' || !this.accept('(')) return { name };
    if (!this.accept('..')) return { name, members: this.commaList(')', () => this.prefixName('a name')) };
    this.expect(')');
    return { name, members: 'all' };
  }

  private topDeclaration(module: Module): void {
    const at = this.token;
    if (this.accept('data') || this.accept('newtype')) this.data(module, at.text === 'newtype');
    else if (this.accept('type')) {
      const head = typeHead(this.type());
      this.expect('=');
      module.synonyms.push({ ...head, type: this.type() });
    } else if (this.accept('class')) {
      const { context, type } = this.qualifiedType();
      asAssertion(type);
      module.classes.push({ ...typeHead(type), context, body: this.body() });
    } else if (this.accept('instance')) {
      const { context, type } = this.qualifiedType();
      module.instances.push({ context, head: asAssertion(type), body: this.body() });
    } else if (this.accept('default')) {
      this.expect('(');
      module.defaults = this.commaList(')', () => this.type());
    } else if (this.at('foreign')) throw new InversionError('foreign declarations are not supported', at);
    else this.declaration(module.declarations);
  }

  private body(): Declaration[] {
    return this.accept('where') ? this.localDeclarations() : [];
  }

  private data(module: Module, isNewtype: boolean): void {
    const head = typeHead(this.qualifiedType().type);
    if (this.at('where')) throw new InversionError('the extension GADTs is not supported', this.token);
    const constructors = this.accept('=') ? this.separated('|', () => this.dataConstructor()) : [];
    if (isNewtype && (constructors.length !== 1 || constructors[0].fields.length !== 1)) {
      throw new InversionError('a newtype must have one constructor with one field', head.name.at);
    }
    const className = (): Name => this.name('con', 'a class');
    let deriving: Name[] = [];
    if (this.accept('deriving')) deriving = this.accept('(') ? this.commaList(')', className) : [className()];
    module.data.push({ ...head, isNewtype, constructors, deriving });
  }

  private dataConstructor(): ConstructorDeclaration {
    const first = this.at('(') && this.ahead(1).kind === 'conop' ? this.prefixName('a constructor') : undefined;
    const fields = this.plainFields();
    const operator = first ? undefined : this.operator();
    if (operator?.kind === 'con') {
      return { name: operator, isInfix: true, fields: [this.asOperand(fields), this.asOperand(this.plainFields())] };
    }
    const name = first ?? fields.shift()?.type;
    if (name?.kind !== 'con' || operator) throw new InversionError('expected a constructor', name?.at ?? this.token);
    if (fields.length > 0 || !this.accept('{')) return { name, isInfix: false, fields };
    return { name, isInfix: false, fields: this.braced(() => this.commaList('}', () => this.labelledFields())).flat() };
  }

  private plainFields(): FieldDeclaration[] {
    const fields: FieldDeclaration[] = [];
    for (let isStrict = this.strictness(); isStrict || this.atAtomicType(); isStrict = this.strictness()) {
      fields.push({ label: undefined, isStrict, type: this.atomicType() });
    }
    return fields;
  }

  /** What stands on one side of an infix constructor is one type. */
  private asOperand([first, ...rest]: FieldDeclaration[]): FieldDeclaration {
    if (!first) this.unexpected('a type');
    if (rest.length === 0) return first;
    return { ...first, type: { kind: 'apply', at: first.type.at, fn: first.type, args: rest.map(({ type }) => type) } };
  }

  private labelledFields(): FieldDeclaration[] {
    const labels = this.separated(',', () => this.prefixName('a field'));
    this.expect('::');
    const isStrict = this.strictness();
    const type = isStrict ? this.atomicType() : this.type();
    return labels.map((label) => ({ label, isStrict, type }));
  }

  private strictness(): boolean {
    return this.accept('!') || this.accept(BANG);
  }
}
