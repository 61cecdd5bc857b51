// Leads from a module that a preprocessor wrote into a build folder to the file that people edit.

import { absolutePath, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { cabalFolders, textOf } from './cabal-files.js';

/** As a pragma, or as CPP writes it. */
const LINE_MARK = /^(?:\{-#[ \t]*LINE|#(?:[ \t]*line)?)[ \t]+\d+[ \t]+"((?:[^"\\\n]|\\.)+)"/gim;
const TAGGED_SUFFIX = /^\.(?:l?hs|hsc|chs|l?[xy])$/;
/** Happy marks none of the grammar's own lines. */
const BY_HAPPY = /^-- parser produced by Happy\b/m;

/** A module's path below its source folder is also the end of its path in the build folder. */
function grammarsFor(file: ByteString, text: ByteString, folders: readonly ByteString[]): ByteString[] {
  const { dir, name } = path.parse(file);
  const module = /^[ \t]*module\s+([\w'.\x80-\xff]+)/m.exec(text)?.[1] ?? '';
  const below = `.${module}`.endsWith(`.${name}`) ? module.replaceAll('.', '/') : name;
  const stems = [path.join(dir, name), ...[...folders, ...cabalFolders(), '.'].map((each) => path.join(each, below))];
  return stems.flatMap((stem) => [`${stem}.y`, `${stem}.ly`]);
}

/**
 * The source that a module was made from, or else the file itself. That is a file of the same stem, since marks also
 * name templates and headers. As for GHC, their paths start from the current folder.
 */
export function originalOf(file: ByteString, folders: readonly ByteString[] = []): ByteString {
  if (!file.endsWith('.hs')) return file;
  const text = textOf(file);
  const named = new Set(Array.from(text.matchAll(LINE_MARK), ([, quoted]) => quoted.replace(/\\(["\\])/g, '$1')));
  const candidates = [...named, ...(BY_HAPPY.test(text) ? grammarsFor(file, text, folders) : [])];
  const isOriginal = (candidate: ByteString): boolean => {
    const { name, ext } = path.parse(candidate);
    if (name !== path.parse(file).name || !TAGGED_SUFFIX.test(ext)) return false;
    return absolutePath(candidate) !== absolutePath(file) && statOf(candidate)?.isFile() === true;
  };
  return candidates.find(isOriginal) ?? file;
}
