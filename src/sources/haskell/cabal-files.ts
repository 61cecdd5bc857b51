// Reads the package descriptions in a folder.
import fs from 'node:fs';
import { native, statOf } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { parseCabal, type Stanza, sourceFoldersOf } from './cabal.js';

/** Empty for what is no regular file, or cannot be read. */
export function textOf(file: ByteString): ByteString {
  try {
    const stats = statOf(file);
    // Files in /proc say that they are empty, and may never end.
    return stats?.isFile() && stats.size > 0 ? fs.readFileSync(native(file), 'latin1') : '';
  } catch {
    return '';
  }
}

function stanzasIn(folder: ByteString): Stanza[] {
  const names = statOf(folder)?.isDirectory() ? fs.readdirSync(native(folder), 'latin1') : [];
  return names
    .filter((name) => /\.cabal$/i.test(name))
    .flatMap((name) => parseCabal(textOf(`${folder}/${name}`).split(/\r?\n/)));
}

/** The `hs-source-dirs` of the package in the current folder. */
export const cabalFolders = (): ByteString[] => stanzasIn('.').flatMap(sourceFoldersOf);

/** The words of a field, in all stanzas. */
export const cabalFieldIn = (folder: ByteString, field: string): ByteString[] =>
  stanzasIn(folder).flatMap(({ fields }) => fields.get(field) ?? []);
