// Names that Perl code gives as words, strings or `qw` lists.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { type PerlLexer, T } from './lexer.js';

export interface Name {
  readonly text: ByteString;
  readonly offset: number;
}

const QUOTED_NAME = /^(?:['"]|qq?\W)\+?([\w:\x80-\xff]+)\W$/;
const LISTED_NAME = /[\w:\x80-\xff]+/g;

/** The names that the current token spells, if it is a literal. */
export function namesAt(lexer: PerlLexer): Name[] {
  const { start } = lexer;
  if (lexer.at(T.Words)) {
    const first = start + 'qw'.length;
    const matches = lexer.source.text.slice(first, lexer.pos).matchAll(LISTED_NAME);
    return Array.from(matches, (match) => ({ text: match[0], offset: first + match.index }));
  }
  const isBare = lexer.at(Token.Word) && lexer.nextByte() !== Byte.OpenParen;
  const text = isBare ? lexer.text() : lexer.at(Token.String) ? QUOTED_NAME.exec(lexer.text())?.[1] : undefined;
  return text === undefined ? [] : [{ text, offset: start }];
}

/**
 * Passes a list up to its closing bracket or the end of the statement, and calls `visit` on the first token of each
 * item, with the item's index.
 */
export function forEachItem(lexer: PerlLexer, visit: (index: number) => void): void {
  let index = 0;
  let isFirstToken = true;
  for (let depth = 0; !lexer.atEnd() && !lexer.atDeclaration(); lexer.next()) {
    const { token } = lexer;
    if (depth === 0 && (token === Byte.Comma || token === T.FatComma)) {
      if (!isFirstToken) index++;
      isFirstToken = true;
      continue;
    }
    if (
      token === Byte.CloseParen ||
      token === Byte.CloseBracket ||
      token === Byte.CloseBrace ||
      token === T.CloseValue
    ) {
      if (depth-- === 0) return;
    } else if (token === Byte.Semicolon && depth === 0) return;
    if (isFirstToken) visit(index);
    isFirstToken = false;
    if (token === Byte.OpenParen || token === Byte.OpenBracket || token === Byte.OpenBrace) depth++;
  }
}
