import { InversionError } from '../errors.js';
import {
  type ConstructorDeclaration,
  type DataDeclaration,
  type DerivingClause,
  type FieldDeclaration,
  type Name,
  typeSpine,
} from './ast.js';
import { DeclarationParser } from './declarations.js';
import { unsupported } from './extensions.js';
import { BANG } from './lexer.js';
import { asContext, typeHead } from './types.js';

const STRATEGIES = ['stock', 'newtype', 'anyclass'] as const;

/** The declarations of `data` and `newtype`. */
export class DataParser extends DeclarationParser {
  protected data(isNewtype: boolean): DataDeclaration {
    const { name, parameters } = typeHead(this.qualifiedType().type);
    const unnamed = this.accept('::') ? this.skipKind() : 0;
    for (let i = 0; i < unnamed; i++) parameters.push({ kind: 'var', at: name.at, name: ` ${i}` });
    const constructors: ConstructorDeclaration[] = [];
    const deriving: DerivingClause[] = [];
    const derivingClauses = (): void => {
      while (this.accept('deriving')) deriving.push(...this.derivingClause());
    };
    if (this.accept('=')) constructors.push(...this.separated('|', () => this.dataConstructor()));
    else if (this.accept('where')) {
      this.block(() => (this.at('deriving') ? derivingClauses() : constructors.push(...this.signedConstructors(name))));
    }
    if (isNewtype && (constructors.length !== 1 || constructors[0].fields.length !== 1)) {
      throw new InversionError('a newtype must have one constructor with one field', name.at);
    }
    derivingClauses();
    return { name, parameters, isNewtype, constructors, deriving };
  }

  protected derivingStrategy(): DerivingClause['strategy'] {
    if (this.at('via')) throw unsupported('DerivingVia', this.token);
    return STRATEGIES.find((each) => this.accept(each));
  }

  private derivingClause(): DerivingClause[] {
    const strategy = this.derivingStrategy();
    const classes = asContext(this.atomicType());
    if (this.at('via')) throw unsupported('DerivingVia', this.token);
    return classes.map((type) => ({ strategy, class: type }));
  }

  private dataConstructor(): ConstructorDeclaration {
    if (this.at('forall')) throw unsupported('ExistentialQuantification', this.token);
    const first = this.at('(') && this.ahead(1).kind === 'conop' ? this.prefixName('a constructor') : undefined;
    const fields = this.plainFields();
    if (this.at('=>')) throw unsupported('ExistentialQuantification', this.token);
    const operator = first ? undefined : this.operator();
    if (operator?.kind === 'con') {
      return { name: operator, isInfix: true, fields: [this.asOperand(fields), this.asOperand(this.plainFields())] };
    }
    const name = first ?? fields.shift()?.type;
    if (name?.kind !== 'con' || operator) throw new InversionError('expected a constructor', name?.at ?? this.token);
    return { name, isInfix: false, fields: fields.length === 0 && this.accept('{') ? this.record() : fields };
  }

  /** Constructors in the syntax of GADTs, which must be such as `=` could have declared. */
  private signedConstructors(family: Name): ConstructorDeclaration[] {
    const names = this.separated(',', () => this.prefixName('a constructor'));
    this.expect('::');
    this.quantifier();
    const fields = this.accept('{') ? this.record() : [this.asOperand(this.plainFields())];
    while (this.accept('->')) fields.push(this.asOperand(this.plainFields()));
    if (this.at('=>')) throw unsupported('GADTs', this.token);
    const { type: result } = fields.pop() ?? this.unexpected('"->"');
    const { head, args } = typeSpine(result);
    if (head.name !== family.name) throw new InversionError(`the constructor must give ${family.name}`, result.at);
    const parameters = args.filter((arg): arg is Name => arg.kind === 'var');
    if (new Set(parameters.map(({ name }) => name)).size < args.length) {
      const reason =
        'a constructor that narrows its type needs the extension GADTs, of which only the syntax is supported';
      throw new InversionError(reason, result.at);
    }
    return names.map((name) => ({ name, isInfix: false, fields, parameters }));
  }

  private plainFields(): FieldDeclaration[] {
    const fields: FieldDeclaration[] = [];
    while (this.atAtomicType() || [BANG, '!', '~'].some((mark) => this.at(mark))) {
      fields.push({ label: undefined, isStrict: this.strictness(), type: this.atomicType() });
    }
    return fields;
  }

  /** What stands on one side of an infix constructor or an arrow is one type. */
  private asOperand([first, ...rest]: FieldDeclaration[]): FieldDeclaration {
    if (!first) this.unexpected('a type');
    if (rest.length === 0) return first;
    return { ...first, type: { kind: 'apply', at: first.type.at, fn: first.type, args: rest.map(({ type }) => type) } };
  }

  private record(): FieldDeclaration[] {
    return this.braced(() => this.commaList('}', () => this.labelledFields())).flat();
  }

  private labelledFields(): FieldDeclaration[] {
    const labels = this.separated(',', () => this.prefixName('a field'));
    this.expect('::');
    const isStrict = this.strictness();
    const type = this.type();
    return labels.map((label) => ({ label, isStrict, type }));
  }

  private strictness(): boolean {
    return this.accept('!') || this.accept(BANG) || (!this.accept('~') && this.extensions.has('StrictData'));
  }
}
