// A newtype's derived instance is that of its field, with the constructor put on and taken off where the types say.
import { apply, type Core, construct, firstOf, lambda, match, newGlobal, newVariable, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { ARROW, type Constructor, leavesOf, sameType, spineOf, substitute, type Type } from '../types.js';

export class Coercion {
  /** The functions that convert whole values of other types. Recursive types come back to them. */
  private readonly known: { type: Type; wraps: boolean; fn: Variable }[] = [];

  constructor(
    /** The variable of the class that stands for the newtype. */
    private readonly variable: Type,
    private readonly con: Constructor,
    private readonly at: Position,
  ) {}

  /** The value has the type with the field's type for the variable if `wraps`, and with the newtype otherwise. */
  convert(value: Core, type: Type, wraps: boolean): Core {
    if (!this.isIn(type)) return value;
    const { head, args } = spineOf(type);
    if (head === ARROW) {
      const argument = newVariable();
      return lambda([argument], this.convert(apply(value, [this.convert(argument, args[0], !wraps)]), args[1], wraps));
    }
    if (head.kind === 'con') return apply(this.converter(type, head.constructors, args, wraps), [value]);
    if (!sameType(head, this.variable) || args.some((arg) => this.isIn(arg))) {
      throw new InversionError(`a method's type holds ${this.con.family.name} where it cannot be unwrapped`, this.at);
    }
    if (wraps) return construct(this.con, [value]);
    const [subject, field] = [newVariable(), newVariable()];
    return apply(lambda([subject], match(subject, this.con, [field], field)), [value]);
  }

  private isIn(type: Type): boolean {
    return leavesOf(type).some((leaf) => sameType(leaf, this.variable));
  }

  private converter(type: Type, constructors: readonly Constructor[], args: readonly Type[], wraps: boolean): Core {
    const found = this.known.find((each) => each.wraps === wraps && sameType(each.type, type));
    if (found) return found.fn;
    const fn = newGlobal('coerce', () => {
      const subject = newVariable();
      const alternatives = constructors.map((con) => {
        const fields = con.fields.map(() => newVariable());
        const converted = fields.map((field, i) => this.convert(field, substitute(con.fields[i].type, args), wraps));
        return match(subject, con, fields, construct(con, converted));
      });
      return lambda([subject], alternatives.length > 0 ? firstOf(alternatives) : subject);
    });
    this.known.push({ type, wraps, fn });
    return fn;
  }
}
