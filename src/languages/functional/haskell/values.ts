// Signatures, equations and pattern bindings, and the expressions in which more of them nest.
import { Byte } from '../../../scan/bytes.js';
import type { Tag } from '../../../tags/tag.js';
import { Bindings } from './bindings.js';
import type { Form } from './kinds.js';
import type { Parser } from './parser.js';
import { leftSide, patternVariables, Shape } from './patterns.js';
import { isCloser, isOpener, T } from './tokens.js';

/** Reads a whole item, which may also be a splice, a fixity or nothing that makes sense. */
export function valueDeclaration(p: Parser, bindings: Bindings): void {
  const { start } = p;
  const shape = leftSide(p);
  const isBinding = p.at(Byte.Equals) || p.at(Byte.Bar);
  if (shape === Shape.Variable && (p.at(T.DoubleColon) || p.at(Byte.Comma))) {
    signature(p, bindings, 'value');
  } else if (shape === Shape.Pattern && (isBinding || (p.at(T.DoubleColon) && reachesEquals(p)))) {
    patternBinding(p, bindings, start);
  } else if (isBinding && shape !== Shape.None) {
    const tag = bindings.definition(p.declared, p.declaredAt);
    finishItem(p, tag);
    p.close(tag);
  } else finishItem(p);
}

/** Reads a signature whose first name is declared already. */
export function signature(p: Parser, bindings: Bindings, form: Form): void {
  const names = [{ name: p.declared, offset: p.declaredAt }];
  while (p.accept(Byte.Comma) && (p.at(T.Var) || p.at(T.Con))) {
    names.push({ name: p.name(), offset: p.nameStart });
    p.next();
  }
  const isSignature = p.accept(T.DoubleColon);
  const { start } = p;
  finishItem(p);
  if (!isSignature) return;
  const type = p.signatureSince(start);
  for (const { name, offset } of names) bindings.signature(name, offset, type, form);
}

function reachesEquals(p: Parser): boolean {
  while (!p.atEndOfItem() && !p.at(Byte.Equals) && !isCloser(p.token)) p.skipGroup();
  return p.at(Byte.Equals);
}

function patternBinding(p: Parser, bindings: Bindings, start: number): void {
  const equals = p.start;
  p.goTo(start);
  const tags = patternVariables(p, equals).map(({ name, offset }) => bindings.definition(name, offset));
  finishItem(p, tags[0] ?? bindings.parent);
  for (const tag of tags) {
    p.setForm(tag, 'patternBinding');
    p.close(tag);
  }
}

/** Passes the rest of an item. The local bindings in it belong to `owner`, and are not tagged without one. */
export function finishItem(p: Parser, owner?: Tag): void {
  if (p.atEndOfItem()) return;
  const scope = p.wantsLocals ? owner : undefined;
  if (p.enclosing > 0) expression(p, scope);
  else if (scope || p.insideBraces || !p.skim()) {
    // Outside all expressions, a closer is a mistake, unless it is that of an explicit block.
    for (expression(p, scope); !p.atEndOfItem(); expression(p, scope)) {
      if (p.at(Byte.CloseBrace) && p.insideBraces) return;
      p.next();
    }
  }
}

/** Passes tokens up to one that ends the enclosing block or its item. */
function expression(p: Parser, scope: Tag | undefined): void {
  p.enclosing++;
  p.accept(T.In);
  while (!p.atEndOfItem() && !p.at(T.In) && !isCloser(p.token)) {
    const { token } = p;
    if (isOpener(token)) brackets(p, scope);
    else if (token === T.Let || token === T.Where) localBindings(p, scope);
    else if (opensStatements(p)) p.block(() => expression(p, scope));
  }
  p.enclosing--;
}

/** Passes a token, or the two of `\case`, and tells whether a block of statements or alternatives follows. */
function opensStatements(p: Parser): boolean {
  if (p.accept(Byte.Backslash)) return p.accept(T.Case) || p.acceptWord('cases');
  const isRecursiveDo = (p.atWord('mdo') || p.atWord('rec')) && p.code.enclosures.declares('RecursiveDo');
  const opens = isRecursiveDo || p.at(T.Do) || p.at(T.Of);
  p.next();
  return opens;
}

function brackets(p: Parser, scope: Tag | undefined): void {
  if (!p.descend()) return;
  const isBrace = p.at(Byte.OpenBrace);
  const outer = isBrace ? p.openBraces() : p.brace;
  if (!isBrace) p.next();
  do expression(p, scope);
  while (p.at(T.In) || ((isBrace || !p.atSeparator()) && p.accept(Byte.Semicolon)));
  if (isBrace) p.closeBraces(outer);
  else if (!p.at(Byte.CloseBrace) && isCloser(p.token)) p.next();
  p.ascend();
}

function localBindings(p: Parser, scope: Tag | undefined): void {
  const isLet = p.at(T.Let);
  p.next();
  const bindings = scope && new Bindings(p, 'local', scope);
  if (bindings) bindings.isLet = isLet;
  if (!p.at(T.In)) p.block(() => (bindings ? valueDeclaration(p, bindings) : expression(p, scope)), isLet);
  if (isLet) p.accept(T.In);
}
