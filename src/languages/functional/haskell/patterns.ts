import { Byte } from '../../../scan/bytes.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Parser } from './parser.js';
import { isAtom, isCloser, isOpener, T } from './tokens.js';

/** What stands before the `=`, guard or `::` of a declaration. */
export const enum Shape {
  None,
  Pattern,
  Variable,
  Function,
  Infix,
}

export interface Binder {
  readonly name: ByteString;
  readonly offset: number;
}

/** Passes a left-hand side. Unless it is a pattern, the name that it binds is the parser's declared one. */
export function leftSide(p: Parser): Shape {
  let shape = Shape.Pattern;
  let takesArguments = false;
  if (p.at(T.Var)) {
    p.declare();
    shape = Shape.Variable;
    takesArguments = true;
  } else if (p.at(Byte.OpenParen)) takesArguments = parenthesizedFunction(p);
  else if (p.at(T.VarOp) && p.name() === '-') p.next();
  else if (!isAtom(p.token) && !p.at(Byte.OpenBracket)) return Shape.None;

  for (;;) {
    const { token } = p;
    if (token === T.VarOp && shape < Shape.Function) {
      p.declare();
      shape = Shape.Infix;
    } else if (isAtom(token) || isOpener(token)) {
      if (takesArguments) shape = Shape.Function;
      p.skipGroup();
    } else if (token >= T.As && token <= T.ConOp) {
      if (shape === Shape.Variable) shape = Shape.Pattern;
      p.next();
    } else return shape;
    takesArguments = false;
  }
}

/** Passes a group in parentheses, and tells whether it can take more arguments, as in `(f . g) x = ...`. */
function parenthesizedFunction(p: Parser): boolean {
  if (!p.descend()) return false;
  p.next();
  const isFunction = leftSide(p) >= Shape.Variable && p.at(Byte.CloseParen);
  p.skipBrackets(1);
  p.ascend();
  return isFunction;
}

/** The variables that the pattern from the current token up to `end` binds. */
export function patternVariables(p: Parser, end: number): Binder[] {
  const binders: Binder[] = [];
  patternElement(p, end, binders);
  while (p.start < end && !p.atEnd()) p.next();
  return binders;
}

/** Reads up to a comma or a closer. */
function patternElement(p: Parser, end: number, binders: Binder[]): void {
  const first = binders.length;
  while (p.start < end && !p.atEnd() && !p.at(Byte.Comma) && !isCloser(p.token)) {
    if (isOpener(p.token)) patternGroup(p, end, binders);
    else if (p.at(T.DoubleColon)) skipAnnotation(p, end);
    else if (p.at(T.Prefix) && p.name() !== '!' && p.name() !== '~') {
      // A type argument or a splice.
      p.next();
      p.skipGroup();
    } else {
      // What came before was a field's label or a view function.
      if (p.at(Byte.Equals) || p.at(T.Arrow)) binders.length = first;
      else if (p.at(T.Var) || p.at(T.QualifiedVar)) binders.push({ name: p.name(), offset: p.nameStart });
      p.next();
    }
  }
}

function patternGroup(p: Parser, end: number, binders: Binder[]): void {
  if (!p.descend()) return;
  const isRecord = p.at(Byte.OpenBrace);
  const outer = isRecord ? p.openBraces() : p.brace;
  if (!isRecord) p.next();
  do patternElement(p, end, binders);
  while (p.accept(Byte.Comma));
  p.brace = outer;
  if (isCloser(p.token)) p.next();
  p.ascend();
}

function skipAnnotation(p: Parser, end: number): void {
  while (p.start < end && !p.atEnd() && !p.at(Byte.Comma) && !isCloser(p.token)) p.skipGroup();
}
