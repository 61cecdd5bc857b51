// Files that programs write, and in which nobody looks for a definition.
import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';

const MIN_SIZE = 1024;
const MEAN_LINE_LENGTH = 300;
const BYTES_PER_STATEMENT = 200;

/** Whether the pattern occurs at least once for so many bytes of the text. */
function occurs(text: string, pattern: RegExp, bytesEach: number): boolean {
  pattern.lastIndex = 0;
  for (let covered = 0; covered < text.length; covered += bytesEach) if (!pattern.test(text)) return false;
  return true;
}

/** Minified code has very long lines that are full of statements, unlike prose or a table of data. */
export function isMinified({ path, text, length }: Source): boolean {
  if (/[.-]min\.(?:[cm]?js|css)$/.test(path)) return true;
  if (length < MIN_SIZE || occurs(text, /\n/g, MEAN_LINE_LENGTH)) return false;
  return occurs(text, /[;{}]/g, BYTES_PER_STATEMENT);
}

/** Those that a language would otherwise claim by their extension. */
const LOCK_FILE =
  /(?:^|\/)(?:(?:package|pnpm|conda)-lock|npm-shrinkwrap|shrinkwrap|(?:packages|project)\.lock|packages-lock|\.terraform\.lock|pylock)\.(?:json|ya?ml|hcl|toml)$|\.lock$/;

export const isLockFile = (path: ByteString): boolean => LOCK_FILE.test(path);
