// Finds the name in the head of a type, class, instance or constructor, whether prefix, infix or behind a context.
import { Byte } from '../../../scan/bytes.js';
import { NONE } from '../../../tags/tag.js';
import type { Parser } from './parser.js';
import { FORALL_SIGN, isAtom, isOpener, T } from './tokens.js';

/**
 * Passes a head, and makes its name the parser's declared one. Returns where the head begins behind any context,
 * or `NONE` if it has no name.
 */
export function head(p: Parser, isConstructor = false): number {
  for (;;) {
    skipQuantifier(p);
    const { start } = p;
    const isNamed = application(p, isConstructor);
    if (!p.accept(T.FatArrow)) return isNamed ? start : NONE;
  }
}

export function skipQuantifier(p: Parser): void {
  if (!p.atWord('forall') && !p.atWord(FORALL_SIGN)) return;
  do p.skipGroup();
  while (isAtom(p.token) || isOpener(p.token));
  p.accept(T.VarOp);
}

function application(p: Parser, isConstructor: boolean): boolean {
  const { start } = p;
  let isNamed = true;
  let isInfix = false;
  if (p.at(T.Con)) p.declare();
  else if (p.at(T.Var) && p.nameStart > start) p.declare();
  else if (p.at(Byte.OpenParen)) isNamed = parenthesized(p, isConstructor);
  else if (p.at(Byte.OpenBracket) && p.peek() === Byte.CloseBracket) declareBuiltIn(p, '[]', start);
  else isNamed = false;

  for (;;) {
    const { token } = p;
    if (!isInfix && (token === T.ConOp || (token === T.VarOp && !isConstructor && !isKindStar(p)))) {
      p.declare();
      isNamed = isInfix = true;
    } else if (token === Byte.OpenBrace || (isConstructor && beginsAlternative(p, start))) return isNamed;
    else if (isAtom(token) || isOpener(token) || (token >= T.As && token <= T.ConOp)) p.skipGroup();
    else return isNamed;
  }
}

/** Whether another branch of a conditional has its own version of the constructor that began at `start`. */
function beginsAlternative(p: Parser, start: number): boolean {
  return p.at(T.Con) && p.code.preprocessor.startsSibling(start, p.previousEnd, p.start);
}

/** As an operator, `*` has an operand behind it. */
function isKindStar(p: Parser): boolean {
  if (p.name() !== '*') return false;
  const next = p.peek();
  return !isAtom(next) && !isOpener(next);
}

/** Reads `(a :+ b)` or a tuple. */
function parenthesized(p: Parser, isConstructor: boolean): boolean {
  if (!p.descend()) return false;
  const { start } = p;
  p.next();
  const isUnit = p.at(Byte.CloseParen);
  let isNamed = application(p, isConstructor);
  let commas = 0;
  while (p.at(Byte.Comma) || (commas > 0 && p.at(T.Var))) {
    if (p.at(Byte.Comma)) commas++;
    p.next();
  }
  if (isUnit || commas > 0) {
    isNamed = p.at(Byte.CloseParen);
    declareBuiltIn(p, `(${','.repeat(commas)})`, start);
  }
  p.skipBrackets(1);
  p.ascend();
  return isNamed;
}

function declareBuiltIn(p: Parser, name: string, offset: number): void {
  p.declared = name;
  p.declaredAt = offset;
}
