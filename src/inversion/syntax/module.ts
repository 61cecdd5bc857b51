import { InversionError } from '../errors.js';
import type { ClassDeclaration, Declaration, Import, Item, Module, Name } from './ast.js';
import { DataParser } from './data.js';
import { unsupported } from './extensions.js';
import { typeHead } from './types.js';

export class ModuleParser extends DataParser {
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
      deriving: [],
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
    this.accept('safe');
    const isQualifiedBefore = this.accept('qualified');
    // The name of a package.
    if (this.kind === 'string') this.next();
    const module = this.name('con', "a module's name");
    const isQualified = isQualifiedBefore || this.accept('qualified');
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
    if (this.at('type') || (this.at('pattern') && ![',', ')'].includes(this.ahead(1).text))) this.next();
    const name = this.prefixName('a name');
    if (name.kind === 'var' || !this.accept('(')) return { name };
    if (!this.accept('..')) return { name, members: this.commaList(')', () => this.prefixName('a name')) };
    if (this.at(',')) throw unsupported('PatternSynonyms', this.token);
    this.expect(')');
    return { name, members: 'all' };
  }

  private topDeclaration(module: Module): void {
    const at = this.token;
    const isTypeDeclaration = this.at('data') || this.at('newtype') || this.at('type');
    if (isTypeDeclaration && ['family', 'instance'].includes(this.ahead(1).text)) throw unsupported('TypeFamilies', at);
    if (this.at('pattern') && this.extensions.has('PatternSynonyms')) throw unsupported('PatternSynonyms', at);
    if (this.accept('data') || this.accept('newtype')) module.data.push(this.data(at.text === 'newtype'));
    else if (this.accept('type')) this.synonym(module);
    else if (this.accept('class')) module.classes.push(this.class());
    else if (this.accept('instance')) module.instances.push({ head: this.qualifiedType(), body: this.body() });
    else if (this.accept('deriving')) {
      const strategy = this.derivingStrategy();
      this.expect('instance');
      module.deriving.push({ strategy, head: this.qualifiedType() });
    } else if (this.accept('default')) {
      this.expect('(');
      module.defaults = this.commaList(')', () => this.type());
    } else if (this.at('foreign')) throw new InversionError('foreign declarations are not supported', at);
    else this.declaration(module.declarations);
  }

  /** Roles and kinds say nothing that a run needs. */
  private synonym(module: Module): void {
    const isRole = this.accept('role');
    const head = typeHead(this.type());
    if (isRole) return;
    if (this.accept('::')) this.skipKind();
    else {
      this.expect('=');
      module.synonyms.push({ ...head, type: this.type() });
      if (this.at('=>')) throw unsupported('RankNTypes', this.token);
    }
  }

  private class(): ClassDeclaration {
    const { context, type } = this.qualifiedType();
    const variables = (): Name[] => (this.kind === 'var' ? [this.name('var', 'a type variable'), ...variables()] : []);
    const dependency = (): ClassDeclaration['dependencies'][number] => {
      const from = variables();
      this.expect('->');
      return { from, to: variables() };
    };
    const dependencies = this.accept('|') ? this.separated(',', dependency) : [];
    return { ...typeHead(type), context, dependencies, body: this.body() };
  }

  private body(): Declaration[] {
    return this.accept('where') ? this.localDeclarations() : [];
  }
}
