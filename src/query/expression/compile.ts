import type { ViEntry } from '../../formats/vi-entry.js';
import type { ByteString } from '../../tags/byte-string.js';
import { plainPart } from '../vi-reader.js';
import { ExpressionError, readExpression, type Syntax } from './syntax.js';
import { CONSTANTS, type Code, type Context, OPERATORS, VARIABLES } from './terms.js';
import { Fault, integer, NIL, printed, Regexp, show, text, type Value } from './values.js';

type Print = Context['print'];

function placed(error: unknown, name: ByteString, at: number): unknown {
  return error instanceof Fault ? new ExpressionError(`in ${name}, ${error.message}`, at) : error;
}

class Compiler {
  constructor(
    private readonly source: ByteString,
    private readonly isSorter: boolean,
  ) {}

  compile(syntax: Syntax): Code {
    if (syntax.type === 'symbol') return this.variable(syntax.name, syntax.at);
    if (syntax.type === 'list' && syntax.items.length > 0) return this.call(syntax.items, syntax.at);
    try {
      const value =
        syntax.type === 'regexp'
          ? new Regexp(syntax.source, syntax.ignoreCase)
          : syntax.type === 'list'
            ? NIL
            : syntax.value;
      return () => value;
    } catch (error) {
      throw placed(error, this.textOf(syntax), syntax.at);
    }
  }

  private textOf({ at, end }: Syntax): ByteString {
    return this.source.slice(at, end);
  }

  private variable(name: ByteString, at: number): Code {
    const constant = name.startsWith(':') ? name : CONSTANTS.get(name);
    if (constant !== undefined) return () => constant;
    const read = VARIABLES.get(name.slice(1));
    if (read && name[0] === '$') return ({ entry }) => read(entry);
    if (read && name[0] === '&' && this.isSorter) return ({ other }) => read(other);
    throw new ExpressionError(`unknown variable ${name}`, at);
  }

  private call([head, ...rest]: readonly Syntax[], at: number): Code {
    const name = head.type === 'symbol' ? head.name : this.textOf(head);
    if (name === 'cond') return this.cond(rest);
    const operator = head.type === 'symbol' ? OPERATORS.get(name) : undefined;
    if (head.type === 'symbol' && name !== 'printX' && (!operator || (operator.sorterOnly && !this.isSorter))) {
      throw new ExpressionError(`unknown operator ${name}`, head.at);
    }
    if (rest.length < (operator?.minimum ?? 1)) throw new ExpressionError(`too few arguments for ${name}`, at);
    const operands = rest.map((operand) => this.compile(operand));
    const code =
      operator?.compile(operands) ??
      (name === 'printX' ? this.trace(rest[0], operands[0]) : this.match(head, operands));
    return (context) => {
      try {
        return code(context);
      } catch (error) {
        throw placed(error, name, at);
      }
    };
  }

  private trace(syntax: Syntax, operand: Code): Code {
    return (context) => {
      context.print(this.textOf(syntax));
      return operand(context);
    };
  }

  private match(head: Syntax, [subject, group, fallback]: readonly Code[]): Code {
    const callee = this.compile(head);
    return (context) => {
      const regexp = callee(context);
      if (!(regexp instanceof Regexp)) throw new Fault(`${show(regexp)} cannot be called`);
      if (!group) return regexp.test(text(subject(context)));
      return regexp.extract(text(subject(context)), integer(group(context))) ?? (fallback ? fallback(context) : '');
    };
  }

  private cond(syntaxes: readonly Syntax[]): Code {
    const clauses = syntaxes.map((clause) => {
      if (clause.type !== 'list' || clause.items.length === 0)
        throw new ExpressionError('a clause of cond must be a list', clause.at);
      return clause.items.map((item) => this.compile(item));
    });
    return (context) => {
      for (const [test, ...body] of clauses) {
        const tested = test(context);
        if (tested !== false) return body.reduce<Value>((_, code) => code(context), tested);
      }
      return false;
    };
  }
}

/** Text that stands in every line which the filter accepts; perhaps empty. */
function requiredText(syntax: Syntax): ByteString {
  if (syntax.type !== 'list' || syntax.items[0]?.type !== 'symbol') return '';
  const { name } = syntax.items[0];
  const [, subject, part] = syntax.items;
  if (name === 'and')
    return syntax.items
      .slice(1)
      .map(requiredText)
      .reduce((a, b) => (b.length > a.length ? b : a), '');
  const testsField =
    /^(?:eq|prefix|suffix|substr)\?$/.test(name) && subject.type === 'symbol' && subject.name[0] === '$';
  return testsField && part.type === 'constant' && typeof part.value === 'string' ? plainPart(part.value) : '';
}

export interface Filter {
  /** Lines without this text need not be parsed. */
  readonly requiredText: ByteString;
  accepts(entry: ViEntry): boolean;
}

/** Compiling and evaluating both throw an `ExpressionError`. */
export function compileFilter(source: ByteString, print: Print): Filter {
  const syntax = readExpression(source);
  const code = new Compiler(source, false).compile(syntax);
  return {
    requiredText: source.includes('print') ? '' : requiredText(syntax),
    accepts: (entry) => code({ entry, other: entry, print }) !== false,
  };
}

export function compileFormatter(source: ByteString, print: Print): (entry: ViEntry) => ByteString {
  const code = new Compiler(source, false).compile(readExpression(source));
  return (entry) => {
    try {
      return printed(code({ entry, other: entry, print }));
    } catch (error) {
      throw placed(error, 'the formatter', 0);
    }
  };
}

export function compileSorter(source: ByteString, print: Print): (a: ViEntry, b: ViEntry) => number {
  const code = new Compiler(source, true).compile(readExpression(source));
  return (entry, other) => {
    const order = code({ entry, other, print });
    if (typeof order !== 'number') throw new ExpressionError(`a sorter must give a number, not ${show(order)}`, 0);
    return order;
  };
}
