import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { MAX_NESTING, TOO_DEEP } from '../../../tags/limits.js';
import type { TagSink } from '../../../tags/sink.js';
import { type Macro, type MacroTable, type Piece, piecesOf } from './macros.js';
import { isWordOrKeyword } from './tokens.js';

/** Expansion may copy this many bytes of tokens in any file, and some more for each byte of it. */
const BASE_BUDGET = 1 << 20;
const BUDGET_PER_BYTE = 32;
const TOO_MUCH_EXPANSION = `macros that expand beyond the limit of 1 MiB plus ${BUDGET_PER_BYTE} times the file's size`;

/** The macros out of whose replacements a token came, innermost first. They are not expanded again. */
interface Origin {
  readonly macro: Macro;
  readonly outer: Origin | undefined;
  readonly depth: number;
}

export interface PlacedPiece extends Piece {
  /** Where it stands in the source, or where the macro that made it does. */
  readonly offset: number;
  readonly origin: Origin | undefined;
  /** Set on a macro's name that came out of its own replacement, and so stays as it is for good. */
  readonly isFinal: boolean;
}

/** A stream of tokens: those put back, last first, and then those that `pull` gives. */
export interface Input {
  readonly pending: PlacedPiece[];
  pull(): PlacedPiece | undefined;
}

export function place(piece: Piece, offset: number, origin?: Origin, isFinal = false): PlacedPiece {
  return { token: piece.token, text: piece.text, followsSpace: piece.followsSpace, offset, origin, isFinal };
}

function comesFrom(origin: Origin | undefined, macro: Macro): boolean {
  while (origin && origin.macro !== macro) origin = origin.outer;
  return origin !== undefined;
}

function take(input: Input): PlacedPiece | undefined {
  return input.pending.pop() ?? input.pull();
}

function stringify(argument: readonly Piece[]): Piece {
  const text = argument.map((piece, index) => (index > 0 && piece.followsSpace ? ' ' : '') + piece.text).join('');
  return { token: Token.String, text: `"${text.replace(/["\\]/g, '\\$&')}"`, followsSpace: true };
}

/** One use of a macro. */
interface Invocation {
  readonly macro: Macro;
  readonly offset: number;
  readonly origin: Origin;
  readonly actuals: readonly PlacedPiece[][];
}

/** Replaces macros as the C standard describes, with GNU's named variadics and `, ## __VA_ARGS__`. */
export class Expander {
  private budget: number;
  private depth = 0;

  constructor(
    private readonly tags: TagSink,
    private readonly macros: MacroTable,
  ) {
    this.budget = BASE_BUDGET + BUDGET_PER_BYTE * tags.source.length;
  }

  /** The next token that no macro replaces. There is none at the end, or once a limit is broken. */
  next(input: Input): PlacedPiece | undefined {
    while (this.budget >= 0) {
      const name = take(input);
      const macro = name && isWordOrKeyword(name.token) && !name.isFinal ? this.macros.get(name.text) : undefined;
      if (!name || !macro) return name;
      if (comesFrom(name.origin, macro)) return place(name, name.offset, name.origin, true);
      const actuals = macro.parameters ? this.actuals(input, macro) : [];
      if (!actuals && !macro.mayStandAlone) return name;
      const origin = { macro, outer: name.origin, depth: (name.origin?.depth ?? 0) + 1 };
      if (origin.depth + this.depth > MAX_NESTING) this.giveUp(TOO_DEEP);
      const result: PlacedPiece[] = [];
      this.substitute({ macro, offset: name.offset, origin, actuals: actuals ?? [] }, macro.replacement, result);
      for (let index = result.length - 1; index >= 0; index--) input.pending.push(result[index]);
    }
    return undefined;
  }

  /** Takes the arguments in parentheses, if they come next. */
  private actuals(input: Input, { parameters, isVariadic }: Macro): PlacedPiece[][] | undefined {
    const open = take(input);
    if (open?.token !== Byte.OpenParen) {
      if (open) input.pending.push(open);
      return undefined;
    }
    const actuals: PlacedPiece[][] = [[]];
    let depth = 0;
    for (let piece = take(input); piece && this.spend(piece); piece = take(input)) {
      if (piece.token === Byte.OpenParen) depth++;
      else if (piece.token === Byte.CloseParen && depth-- === 0) break;
      const isLast = isVariadic && actuals.length === parameters?.size;
      if (piece.token === Byte.Comma && depth === 0 && !isLast) actuals.push([]);
      else actuals[actuals.length - 1].push(piece);
    }
    return actuals;
  }

  private substitute(invocation: Invocation, body: readonly Piece[], result: PlacedPiece[]): void {
    const { macro, offset, origin } = invocation;
    // Whether the operand before a `##` gave any token to paste to.
    let hasLeft = false;
    for (let index = 0; index < body.length && this.spend(body[index]); index++) {
      const isPasted = body[index].text === '##' && index + 1 < body.length;
      if (isPasted) index++;
      const piece = body[index];
      const stringified = piece.token === Byte.Hash ? actualFor(invocation, body[index + 1]) : undefined;
      const actual = actualFor(invocation, piece);
      let operand: readonly PlacedPiece[];
      if (stringified) {
        operand = [place(stringify(stringified), offset)];
        index++;
      } else if (piece.text === '__VA_OPT__' && macro.isVariadic && body[index + 1]?.token === Byte.OpenParen) {
        const close = closingIndex(body, index + 1);
        operand = this.optional(invocation, body.slice(index + 2, close));
        index = close;
      } else if (!actual) operand = [place(piece, offset)];
      else operand = isPasted || body[index + 1]?.text === '##' ? actual : this.expandAll(actual);

      const left = isPasted && hasLeft ? result.pop() : undefined;
      if (left?.token === Byte.Comma && actual) operand = actual.length > 0 ? [left, ...actual] : [];
      else if (left) operand = paste(left, operand, offset);
      hasLeft = operand.length > 0;
      for (const part of operand) if (this.spend(part)) result.push(place(part, part.offset, origin, part.isFinal));
    }
  }

  /** The tokens of `__VA_OPT__(body)`. */
  private optional(invocation: Invocation, body: readonly Piece[]): PlacedPiece[] {
    const result: PlacedPiece[] = [];
    const variadic = invocation.actuals[(invocation.macro.parameters?.size ?? 0) - 1];
    const unnested = body.filter((piece) => piece.text !== '__VA_OPT__');
    if (variadic?.length) this.substitute(invocation, unnested, result);
    return result;
  }

  private expandAll(pieces: readonly PlacedPiece[]): PlacedPiece[] {
    const input = { pending: [...pieces].reverse(), pull: () => undefined };
    const result: PlacedPiece[] = [];
    this.depth++;
    for (let piece = this.next(input); piece; piece = this.next(input)) result.push(piece);
    this.depth--;
    return result;
  }

  private spend(piece: Piece): boolean {
    if (this.budget < 0) return false;
    this.budget -= piece.text.length;
    if (this.budget < 0) this.giveUp(TOO_MUCH_EXPANSION);
    return this.budget >= 0;
  }

  private giveUp(limit: string): void {
    this.tags.refuse(limit);
    this.budget = -1;
  }
}

function actualFor({ macro, actuals }: Invocation, piece: Piece | undefined): PlacedPiece[] | undefined {
  const position = piece && macro.parameters?.get(piece.text);
  return position === undefined ? undefined : (actuals[position] ?? []);
}

function closingIndex(body: readonly Piece[], open: number): number {
  let depth = 0;
  for (let index = open; index < body.length; index++) {
    if (body[index].token === Byte.OpenParen) depth++;
    else if (body[index].token === Byte.CloseParen && --depth === 0) return index;
  }
  return body.length;
}

function paste(left: PlacedPiece, right: readonly PlacedPiece[], offset: number): PlacedPiece[] {
  if (right.length === 0) return [left];
  return [...piecesOf(left.text + right[0].text).map((piece) => place(piece, offset)), ...right.slice(1)];
}
