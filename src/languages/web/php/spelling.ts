// The text of signatures and of names that are given as strings.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { type ByteString, squeeze, trim } from '../../../tags/byte-string.js';
import { type PhpLexer, T } from './lexer.js';

const INTERPOLATES = /^(?:"|<<<[ \t]*[^' \t])[^$]*\$/;
const PLAIN_DOUBLE_QUOTED = /^"[^'\\$]*"$/;
/** No space stands between these and a word. */
const HUGS_NEXT = ' ([{.?|-!~:>';

/** What a string literal or here-document stands for, unless it holds variables. */
export function constantString(literal: ByteString): ByteString | undefined {
  if (INTERPOLATES.test(literal)) return undefined;
  if (literal[0] === '<') return trim(literal.slice(literal.indexOf('\n'), literal.lastIndexOf('\n')));
  return literal.slice(1, -1).replace(/\\([\\'"])/g, '$1');
}

/** Passes the tokens up to `end`, and spells them without comments and with the spacing of ctags. */
export function spellSignature(lexer: PhpLexer, end: number): ByteString {
  let signature = '';
  let last = ' ';
  for (let previous: number = Byte.OpenParen; lexer.start < end && !lexer.atEnd(); lexer.next()) {
    const { token } = lexer;
    let text = lexer.text();
    if (token === Token.String) text = PLAIN_DOUBLE_QUOTED.test(text) ? `'${text.slice(1, -1)}'` : squeeze(text);
    const followsOperand = previous >= Token.Word ? last !== ' ' : previous === Byte.CloseParen;
    if (token === Byte.Comma) text = ', ';
    else if (token === Byte.Equals || token === Token.Operator || (followsOperand && '+-*/%'.includes(text))) {
      text = ` ${text} `;
    } else if (token >= Token.Word && token !== T.Member && !HUGS_NEXT.includes(last)) text = ` ${text}`;
    signature += text;
    last = text[text.length - 1];
    previous = token;
  }
  return signature;
}
