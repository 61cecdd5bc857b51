import { statOf } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';

/** A preprocessor's input comes first, since it is the one that people edit. */
const SUFFIXES = ['.hsc', '.chs', '.x', '.y', '.hs', '.lhs', '.hsig'];

/** Where cabal and stack keep generated modules and copies of packages. */
export const BUILD_FOLDERS: readonly ByteString[] = ['dist-newstyle', '.stack-work'];

export function isModuleName(text: ByteString): boolean {
  return /^[A-Z\x80-\xff][\w'\x80-\xff]*(?:\.[A-Z\x80-\xff][\w'\x80-\xff]*)*$/.test(text);
}

export function moduleFileIn(folder: ByteString, module: ByteString): ByteString | undefined {
  const stem = `${folder.replace(/\/?$/, '/')}${module.replaceAll('.', '/')}`;
  return SUFFIXES.map((suffix) => stem + suffix).find((file) => statOf(file)?.isFile());
}

/** What stands before the part of a path that a module's name dictates; undefined if the path is not that module's. */
export function sourceRootOf(file: ByteString, module: ByteString): ByteString | undefined {
  const stem = `/${file.replace(/\.[^./]*$/, '')}`;
  const tail = `/${module.replaceAll('.', '/')}`;
  return stem.endsWith(tail) ? stem.slice(1, -tail.length) || '.' : undefined;
}
