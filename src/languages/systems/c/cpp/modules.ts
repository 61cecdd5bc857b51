import { Byte } from '../../../../scan/bytes.js';
import { Token } from '../../../../scan/lexer.js';
import type { CLexer } from '../lexer.js';
import { isWordOrKeyword } from '../tokens.js';

/** Parses the declaration that the current `module` or `import` begins. A partition's name includes its module's. */
export function moduleDeclaration(lexer: CLexer): void {
  const isImport = lexer.text() === 'import';
  lexer.next();
  const { start, tags } = lexer;
  if (lexer.at(Byte.Less) || lexer.at(Token.String)) {
    const role = lexer.at(Byte.Less) ? 'system' : 'local';
    do lexer.next();
    while (!lexer.atEnd() && !lexer.at(Byte.Semicolon) && !lexer.at(Byte.OpenBrace) && !lexer.beginsLine());
    if (lexer.previousEnd > start + 2) tags.add('header', start + 1, lexer.previousEnd - 1).addRole(role);
    return;
  }
  let name = '';
  while (
    lexer.at(Byte.Dot) ||
    lexer.at(Byte.Colon) ||
    (isWordOrKeyword(lexer.token) && (name === '' || !isWordOrKeyword(lexer.previous)))
  ) {
    name += lexer.text();
    lexer.next();
  }
  if (name === '' || name === ':private') return;
  const tag = tags.addNamed('module', name, start);
  if (isImport) tag.addRole('imported');
}
