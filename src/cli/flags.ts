import { UserError } from '../system/errors.js';
import { portable } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import { suggestion } from './suggest.js';

export interface FlagHelp {
  /** Every spelling. A long one may hold a placeholder, as `--kinds-<LANG>` does. */
  readonly names: readonly string[];
  /** The form of the value that it needs. */
  readonly takes?: string;
  /** The form of a value that its long spellings may have. */
  readonly mayTake?: string | undefined;
  readonly help: string;
}

/** A flag as it was given. */
export interface FlagUse {
  /** With its dashes. */
  readonly name: ByteString;
  /** What stood for the spelling's placeholder. */
  readonly subject: ByteString;
}

export interface Flag<State> extends FlagHelp {
  /** The value is empty if none was given. Throws a `UserError` to reject it. */
  apply(state: State, value: ByteString, use: FlagUse): void;
}

export interface HelpSection<F extends FlagHelp = FlagHelp> {
  readonly title: string;
  readonly flags: readonly F[];
}

export type FlagSection<State> = HelpSection<Flag<State>>;

/**
 * How long flags get their values. In `gnu` style the value may be the next argument, a flag may be cut to any
 * unambiguous prefix, and `--` ends the flags. In `ctags` style a value always follows `=`.
 */
export type FlagStyle = 'gnu' | 'ctags';

export interface Handlers {
  operand(value: ByteString): void;
  /** A further argument that ends the flags, as `--` does. */
  readonly endOfFlags?: string;
  /** Wraps the handling of the flags in the argument at `index`. */
  aroundFlag?(index: number, handle: () => void): void;
}

const PLACEHOLDER = /<.*>/;
const TAKES_PATH = /^(?:\[\+\])?<(?:file|folder|path)>/;

/** A flag's declaration says whether its value is a path. */
const valueFor = ({ takes = '' }: FlagHelp, value: ByteString): ByteString =>
  TAKES_PATH.test(takes) ? portable(value) : value;

/** Reads command lines by a list of flags. */
export class FlagTable<State> {
  private readonly exact = new Map<string, Flag<State>>();
  private readonly templates: { prefix: string; suffix: string; flag: Flag<State> }[] = [];

  constructor(
    sections: readonly FlagSection<State>[],
    private readonly style: FlagStyle,
  ) {
    for (const flag of sections.flatMap((section) => section.flags)) {
      for (const name of flag.names) {
        const [prefix, suffix] = name.split(PLACEHOLDER);
        if (suffix === undefined) this.exact.set(name, flag);
        else this.templates.push({ prefix, suffix, flag });
      }
    }
  }

  parse(args: readonly ByteString[], state: State, handlers: Handlers): void {
    const { aroundFlag = (_, handle): void => handle() } = handlers;
    let flagsEnded = false;
    for (let index = 0; index < args.length; index++) {
      const arg = args[index];
      const nextArgument = (): ByteString => {
        if (index + 1 === args.length) throw new UserError(`${arg} needs a value`);
        return args[++index];
      };
      if (!flagsEnded && (arg === '--' || arg === handlers.endOfFlags)) flagsEnded = true;
      else if (flagsEnded || arg === '-' || !arg.startsWith('-')) handlers.operand(arg);
      else if (arg.startsWith('--')) aroundFlag(index, () => this.applyLong(arg, state, nextArgument));
      else aroundFlag(index, () => this.applyShort(arg, state, nextArgument));
    }
  }

  /** Applies the flags, and returns the other arguments. */
  operandsOf(args: readonly ByteString[], state: State): ByteString[] {
    const operands: ByteString[] = [];
    this.parse(args, state, { operand: (operand) => operands.push(operand) });
    return operands;
  }

  private applyLong(arg: ByteString, state: State, nextArgument: () => ByteString): void {
    const equals = arg.indexOf('=');
    const name = equals < 0 ? arg : arg.slice(0, equals);
    const [flag, subject] = this.findLong(name);
    let value = equals < 0 ? '' : arg.slice(equals + 1);
    if (this.style === 'gnu') {
      if (equals < 0 && flag.takes) value = nextArgument();
      if (equals >= 0 && !flag.takes && !flag.mayTake) throw new UserError(`${name} takes no value`);
    }
    flag.apply(state, valueFor(flag, value), { name, subject });
  }

  private findLong(name: ByteString): [Flag<State>, ByteString] {
    const exact = this.exact.get(name);
    if (exact) return [exact, ''];
    for (const { prefix, suffix, flag } of this.templates) {
      if (name.length > prefix.length + suffix.length && name.startsWith(prefix) && name.endsWith(suffix)) {
        return [flag, name.slice(prefix.length, name.length - suffix.length)];
      }
    }
    const longer = this.style === 'gnu' ? [...this.exact].filter(([full]) => full.startsWith(name)) : [];
    if (longer.length === 0)
      throw new UserError(`Unknown option: ${name}${suggestion(name, this.spellingsLike(name))}`);
    if (longer.every(([, flag]) => flag === longer[0][1])) return [longer[0][1], ''];
    throw new UserError(`${name} could be ${longer.map(([full]) => full).join(' or ')}`);
  }

  /** The long spellings, with placeholders filled in from a misspelt name. */
  private spellingsLike(name: ByteString): string[] {
    const subject = (prefix: string, suffix: string): string =>
      suffix === '' ? name.slice(name.lastIndexOf('-') + 1) : name.slice(prefix.length).split('-')[0];
    const filled = this.templates.map(({ prefix, suffix }) => prefix + subject(prefix, suffix) + suffix);
    return [...this.exact.keys(), ...filled];
  }

  private applyShort(arg: ByteString, state: State, nextArgument: () => ByteString): void {
    for (let i = 1; i < arg.length; i++) {
      const use = { name: `-${arg[i]}`, subject: '' };
      const flag = this.exact.get(use.name);
      if (!flag) throw new UserError(`Unknown option: ${use.name}`);
      // A line of an option file may read `-f FILE`.
      const attached = this.style === 'ctags' ? arg.slice(i + 1).replace(/^[ \t]+/, '') : arg.slice(i + 1);
      flag.apply(state, flag.takes ? valueFor(flag, attached || nextArgument()) : '', use);
      if (flag.takes) return;
    }
  }
}

export function invalidValue(use: FlagUse, value: ByteString, expected: string): UserError {
  return new UserError(`Invalid value "${value}" for ${use.name}: expected ${expected}`);
}

export function parseBoolean(value: ByteString, use: FlagUse): boolean {
  if (/^(?:|1|y|yes|on|true)$/i.test(value)) return true;
  if (/^(?:0|n|no|off|false)$/i.test(value)) return false;
  throw invalidValue(use, value, 'yes or no');
}

export function parseCount(value: ByteString, use: FlagUse, least: number): number {
  if (!/^\d{1,9}$/.test(value) || Number(value) < least) throw invalidValue(use, value, `a whole number from ${least}`);
  return Number(value);
}

/** A flag with an optional `=yes` or `=no`. */
export function booleanFlag<State>(
  names: string[],
  help: string,
  set: (state: State, on: boolean) => void,
): Flag<State> {
  return { names, mayTake: '(yes|no)', help, apply: (state, value, use) => set(state, parseBoolean(value, use)) };
}

/** A flag that only turns a property on. */
export function switchFlag<Key extends string>(
  names: string[],
  help: string,
  key: Key,
): Flag<{ [K in Key]?: boolean }> {
  return { names, help, apply: (state) => Object.assign(state, { [key]: true }) };
}
