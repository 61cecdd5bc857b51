// The files that `hasktags --cache` keeps beside the sources.
import fs from 'node:fs';
import type { HaskellView } from '../../formats/haskell/view.js';
import { PRODUCT } from '../../product.js';
import { causeOf } from '../../system/errors.js';
import { lstatOf, native, statOf } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { type Terminal, warn } from '../terminal.js';
import { tagWithView } from './shared.js';

const { O_CREAT, O_NOFOLLOW = 0, O_TRUNC, O_WRONLY } = fs.constants;

/** Each form's text, under the path as it was spelled. Undefined for a file that neither we nor hasktags wrote. */
function readCache(cacheFile: ByteString): Record<string, unknown> | undefined {
  const stats = lstatOf(cacheFile);
  if (!stats) return {};
  try {
    const cache = stats.isFile() && JSON.parse(fs.readFileSync(native(cacheFile), 'utf8'));
    if (Array.isArray(cache)) return {};
    return cache && Object.keys(cache)[0].startsWith(`${PRODUCT.name} `) ? cache : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(cacheFile: ByteString, cache: object): void {
  const descriptor = fs.openSync(native(cacheFile), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW);
  try {
    fs.writeFileSync(descriptor, JSON.stringify(cache));
  } finally {
    fs.closeSync(descriptor);
  }
}

export async function tagThroughCache(terminal: Terminal, file: ByteString, view: HaskellView): Promise<ByteString> {
  const cacheFile = `${file.replace(/\.[^./]*$/, '')}.tags`;
  const cache = readCache(cacheFile);
  if (!cache) {
    warn(terminal, `"${cacheFile}" is not a cache, and is left alone`);
    return tagWithView(terminal, [file], view);
  }
  const source = statOf(file);
  // A clone cannot know the inode, so a cache that came with it is never believed.
  const key = `${PRODUCT.name} ${PRODUCT.version} ${view.form} ${source?.ino} ${file}`;
  const isFresh = (statOf(cacheFile)?.mtimeMs ?? 0) > (source?.mtimeMs ?? Number.POSITIVE_INFINITY);
  const cached = cache[key];
  if (isFresh && typeof cached === 'string') return cached;
  const text = await tagWithView(terminal, [file], view);
  try {
    if (source) writeCache(cacheFile, { ...(isFresh ? cache : {}), [key]: text });
  } catch (error) {
    warn(terminal, `cannot write "${cacheFile}": ${causeOf(error)}`);
  }
  return text;
}
