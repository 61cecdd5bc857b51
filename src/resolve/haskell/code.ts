import type { ByteString } from '../../tags/byte-string.js';

const SYMBOL = '[!#$%&*+./<=>?@\\\\^|~:-]';
/** Names come first, so that their primes begin no character. */
const LEXEME = new RegExp(
  [
    `(\\w[\\w']*|\\{-#)`,
    `\\{-|^#.*|(?<!${SYMBOL})--+(?!${SYMBOL}).*`,
    `'(?:[^'\\\\\\n]|\\\\.\\w{0,9})'`,
    `"(?:[^"\\\\\\n]|\\\\\\s+\\\\|\\\\.)*"?`,
  ].join('|'),
  'gm',
);

const blank = (text: string): string => text.replace(/[^\n\t]/g, ' ');

function unlit(text: string): string {
  let isInside = false;
  const lines = text.split('\n').map((line) => {
    const wasInside = isInside;
    isInside = isInside ? !/^\s*\\end\{code\}/.test(line) : /^\s*\\begin\{code\}/.test(line);
    if (wasInside && isInside) return line;
    return line.startsWith('>') ? ` ${line.slice(1)}` : blank(line);
  });
  return lines.join('\n');
}

function commentEnd(text: string, start: number): number {
  const brackets = /\{-|-\}/g;
  brackets.lastIndex = start;
  let depth = 0;
  for (let match = brackets.exec(text); match; match = brackets.exec(text)) {
    depth += match[0] === '{-' ? 1 : -1;
    if (depth === 0) return brackets.lastIndex;
  }
  return text.length;
}

/** The text with its prose, comments, directives and literals blanked. Pragmas stay. */
export function codeOf(source: string, file: ByteString): string {
  const text = /\.l(?:hs|x|y)[\w-]*$/i.test(file) ? unlit(source) : source;
  let code = '';
  LEXEME.lastIndex = 0;
  for (let match = LEXEME.exec(text); match; match = LEXEME.exec(text)) {
    if (match[1] !== undefined || match[0].startsWith('#-}')) continue;
    if (match[0] === '{-') LEXEME.lastIndex = commentEnd(text, match.index);
    code += text.slice(code.length, match.index) + blank(text.slice(match.index, LEXEME.lastIndex));
  }
  return code + text.slice(code.length);
}
