// The shells of Windows leave wildcards to the program.
import fs from 'node:fs';
import { type ByteString, decodeUtf8 } from '../tags/byte-string.js';
import { lstatOf, native } from './files.js';
import { IS_WINDOWS, portable } from './paths.js';

const WILDCARD = /[*?]/;

function namesIn(folder: ByteString): ByteString[] {
  try {
    return fs.readdirSync(native(folder || '.'), 'latin1').sort();
  } catch {
    return [];
  }
}

/** Case is ignored, brackets are plain text, and `*.*` also takes the names without a dot. */
function matcherFor(part: ByteString): RegExp {
  const stretches = decodeUtf8(part === '*.*' ? '*' : part)
    .split(/\*+/)
    .map((stretch) => stretch.replace(/[$()+.[\\\]^{|}]/g, '\\$&').replaceAll('?', '.'));
  const last = stretches.length - 1;
  // The earliest match of an inner stretch is always right, so a look-ahead commits to it and nothing backtracks.
  const source = stretches.map((each, i) => (i === 0 ? each : i === last ? `.*${each}` : `(?=(.*?${each}))(?:\\${i})`));
  return new RegExp(`^${source.join('')}$`, 'is');
}

/** The paths that a pattern with slashes matches, or else the pattern, to be reported as missing. */
export function expandWildcards(pattern: ByteString): ByteString[] {
  if (!WILDCARD.test(pattern)) return [pattern];
  let found = [''];
  for (const [index, part] of pattern.split('/').entries()) {
    const folders = index === 0 ? found : found.map((folder) => `${folder}/`);
    const matcher = WILDCARD.test(part) && matcherFor(part);
    found = folders.flatMap((folder) =>
      (matcher ? namesIn(folder).filter((name) => matcher.test(decodeUtf8(name))) : [part]).map(
        (name) => folder + name,
      ),
    );
  }
  const existing = found.filter(lstatOf);
  return existing.length > 0 ? existing : [pattern];
}

/** The paths that an operand of a command stands for. */
export function pathsNamed(operand: ByteString): ByteString[] {
  return IS_WINDOWS ? expandWildcards(portable(operand)) : [operand];
}
