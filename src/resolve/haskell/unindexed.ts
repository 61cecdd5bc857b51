import type { ByteString } from '../../tags/byte-string.js';

const MOST_NAMED = 3;

/** Editors' scripts look for `" is from ` and `not indexed`. */
export function explainUnindexed(name: ByteString, modules: readonly ByteString[], isCertain: boolean): ByteString {
  const list = modules.slice(0, MOST_NAMED).join(' or ') + (modules.length > MOST_NAMED ? ' or others' : '');
  const source = `${list}, which ${modules.length > 1 ? 'are' : 'is'} not indexed`;
  return isCertain
    ? `"${name}" is from ${source}; tagsmith --deps adds the imported packages to a tags file`
    : `these are guesses: "${name}" may be from ${source}`;
}
