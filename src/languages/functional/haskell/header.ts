// The module's header and its imports.
import { Byte } from '../../../scan/bytes.js';
import { Extra, NONE, type Tag } from '../../../tags/tag.js';
import { Exports } from './exports.js';
import { NO_LAYOUT } from './layout.js';
import type { Parser } from './parser.js';
import { T } from './tokens.js';
import { finishItem } from './values.js';

/** Reads from `module` or `signature` through `where`, and returns the module's tag. */
export function moduleHeader(p: Parser): Tag | undefined {
  p.indent = NO_LAYOUT;
  p.next();
  const tag = p.at(T.Con) ? moduleName(p) : undefined;
  const list = p.at(Byte.OpenParen) ? p.start : NONE;
  const end = skipToBody(p);
  if (tag && list !== NONE) p.setDetail(tag, list, Number.POSITIVE_INFINITY);
  if (p.wantsAccess && list !== NONE) {
    const lexer = p.fork();
    lexer.begin(list);
    p.exports = new Exports(lexer, end, p.moduleName);
  }
  return tag;
}

function moduleName(p: Parser): Tag {
  p.moduleName = p.text();
  return p.take('module');
}

/** Passes the export list and `where`, and returns where the list ends. Without `where`, finds the first declaration. */
function skipToBody(p: Parser): number {
  let lineAtMargin = NONE;
  for (; !p.atEnd() && !p.at(T.Where); p.next()) {
    const atMargin = p.bytes[p.start - 1] === Byte.Newline;
    if (atMargin) lineAtMargin = p.start;
    if (isDeclarationToken(p.token) || (atMargin && p.at(T.Data))) {
      if (lineAtMargin !== NONE) p.goTo(lineAtMargin);
      return p.start;
    }
    if (atMargin && p.at(T.Module)) alternativeHeader(p);
  }
  const end = p.start;
  p.next();
  return end;
}

/** Tags the name in a header that another branch of a conditional begins anew. */
function alternativeHeader(p: Parser): void {
  const { start, previousEnd } = p;
  if (!p.code.preprocessor.separates(previousEnd - 1, start) || p.peek() !== T.Con) return;
  p.next();
  const next = p.peek();
  if (next === Byte.OpenParen || next === T.Where) p.tags.add('module', p.start, p.pos);
}

function isDeclarationToken(token: number): boolean {
  switch (token) {
    case Byte.Equals:
    case T.DoubleColon:
    case T.Import:
    case T.Class:
    case T.Instance:
    case T.Newtype:
      return true;
    default:
      return false;
  }
}

export function importDeclaration(p: Parser): void {
  if (!p.tags.wantsExtra(Extra.Reference)) {
    finishItem(p);
    return;
  }
  const { start } = p;
  // Before the name may come `safe`, `qualified`, a level and a package.
  do p.next();
  while (p.at(T.Var) || p.at(T.Literal));
  const tag = p.at(T.Con) ? p.take('module').addRole('imported') : undefined;
  finishItem(p);
  if (tag) p.setDetail(tag, start, Number.POSITIVE_INFINITY);
}
