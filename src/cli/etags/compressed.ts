import fs from 'node:fs';
import { native, statOf } from '../../system/files.js';
import { runProgram } from '../../system/programs.js';
import type { ByteString } from '../../tags/byte-string.js';

const DECOMPRESSORS: Readonly<Record<string, string>> = {
  '.gz': 'gzip',
  '.z': 'gzip',
  '.Z': 'gzip',
  '.bz2': 'bzip2',
  '.xz': 'xz',
  '.zst': 'zstd',
};

export interface CompressedFile {
  /** The name without the suffix, under which Emacs finds the file. */
  readonly name: ByteString;
  readonly suffix: string;
}

/** As in GNU etags, a compressed file may be named with its suffix or without. */
export function findCompressed(path: ByteString): CompressedFile | undefined {
  const suffixes = Object.keys(DECOMPRESSORS);
  const given = suffixes.find((suffix) => path.endsWith(suffix));
  if (given) return statOf(path)?.isFile() ? { name: path.slice(0, -given.length), suffix: given } : undefined;
  const suffix = statOf(path) ? undefined : suffixes.find((each) => statOf(path + each)?.isFile());
  return suffix ? { name: path, suffix } : undefined;
}

export function decompress({ name, suffix }: CompressedFile): Buffer {
  return runProgram([DECOMPRESSORS[suffix], '-dc'], { input: fs.readFileSync(native(name + suffix)) });
}
