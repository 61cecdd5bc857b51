import { Byte } from '../../../scan/bytes.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { HaskellLexer } from './lexer.js';
import { T } from './tokens.js';

/** What an export list lets out of the names that its module defines. */
export class Exports {
  private everything = false;
  private readonly values = new Set<ByteString>();
  private readonly types = new Set<ByteString>();
  /** Those listed behind a type or class. */
  private readonly members = new Set<ByteString>();
  /** The types and classes that are listed with `(..)`. */
  private readonly wholes = new Set<ByteString>();

  /** Reads the list from the lexer's token, its opening parenthesis, up to `end`. */
  constructor(
    lexer: HaskellLexer,
    end: number,
    private readonly moduleName: ByteString,
  ) {
    lexer.next();
    while (lexer.start < end) this.item(lexer, end);
  }

  includes(name: ByteString, isType: boolean, owner: ByteString | undefined): boolean {
    if (this.everything || (isType ? this.types : this.values).has(name)) return true;
    if (owner === undefined) return !isType && this.members.has(name);
    return this.members.has(name) || this.wholes.has(owner);
  }

  private item(lexer: HaskellLexer, end: number): void {
    if (lexer.accept(T.Module)) {
      this.everything ||= lexer.text() === this.moduleName;
      lexer.next();
      return;
    }
    const isValue = (lexer.atWord('pattern') && isName(lexer.peek())) || lexer.at(T.Data);
    const isType = lexer.at(T.Type);
    if (isValue || isType) lexer.next();
    const isQualifiedOperator = lexer.accept(Byte.OpenParen);
    const { token } = lexer;
    const name = lexer.name();
    const isOwn = this.isOwn(lexer);
    lexer.next();
    if (isQualifiedOperator) lexer.accept(Byte.CloseParen);
    else if (!isName(token)) return;
    const isCapitalized = token === T.Con || token === T.ConOp;
    if (isOwn) (isType || (isCapitalized && !isValue) ? this.types : this.values).add(name);
    this.memberList(lexer, end, name);
  }

  private memberList(lexer: HaskellLexer, end: number, owner: ByteString): void {
    // The lexer takes `(..)` and `(:|)` for single tokens.
    if (lexer.bytes[lexer.start] !== Byte.OpenParen) return;
    const isList = lexer.accept(Byte.OpenParen);
    do {
      if (lexer.at(Byte.CloseParen)) return;
      if (isName(lexer.token) || lexer.at(T.VarOp)) {
        if (lexer.name() === '..') this.wholes.add(owner);
        else this.members.add(lexer.name());
      }
      lexer.next();
    } while (isList && lexer.start < end);
  }

  /** False for a name that is qualified by another module. */
  private isOwn(lexer: HaskellLexer): boolean {
    if (lexer.nameStart <= lexer.start || lexer.bytes[lexer.start] === Byte.OpenParen) return true;
    return lexer.source.text.slice(lexer.start, lexer.nameStart - 1) === this.moduleName;
  }
}

function isName(token: number): boolean {
  return token === T.Var || token === T.Con || token === T.QualifiedVar;
}
