import { type ByteString, escapeRegExp } from '../tags/byte-string.js';

const HASKELL_FILE = /\.(?:l?hs(?:-boot|ig)?|hsc|chs)$/i;
const SYMBOL = '[!#$%&*+./<=>?@\\\\^|~:-]';

export function isHaskellFile(path: ByteString): boolean {
  return HASKELL_FILE.test(path);
}

/** A global expression that finds a name where it is not a part of a longer name or operator. */
export function wholeWord(name: ByteString, path: ByteString): RegExp {
  const isHaskell = isHaskellFile(path);
  const letter = /\.[cm]?[jt]sx?$/.test(path) ? '[\\w$\\x80-\\xff]' : '[\\w\\x80-\\xff]';
  if (new RegExp(`^${SYMBOL}+$`).test(name)) {
    // The dot of a qualifier may stand before an operator.
    return new RegExp(`(?:(?<!${SYMBOL})|(?<=\\w\\.))${escapeRegExp(name)}(?!${SYMBOL})`, 'g');
  }
  const before = new RegExp(`^${letter}`).test(name) ? `(?<!${letter}${isHaskell ? "'*" : ''})` : '';
  const after = new RegExp(`(?:${letter}|')$`).test(name) ? `(?!${letter}${isHaskell ? "|'" : ''})` : '';
  return new RegExp(`${before}${escapeRegExp(name)}${after}`, 'g');
}

/** Where a name stands in a line: as a whole word if it does, else as text, else as its last part; or 0. */
export function indexOfName(line: ByteString, name: ByteString, path: ByteString): number {
  const lastPart = name.replace(/^.*[.:\\](?=\w)/s, '');
  return (
    [line.search(wholeWord(name, path)), line.indexOf(name), line.indexOf(lastPart)].find((index) => index >= 0) ?? 0
  );
}
