import { hasControls } from '../../formats/harmless.js';
import { nearestTagsFile, openReader } from '../../query/open.js';
import { statOf } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { type Offer, offerOf } from './offer.js';

/** Beyond this, none are offered: from a part of them, the shell would work out too long a common start. */
const MAX_NAMES = 10_000;

/** The tag names that begin with what was typed. */
export function tagOffer(typed: ByteString, tagsFile: ByteString | undefined = nearestTagsFile('.')): Offer {
  // A pipe or a terminal would leave the shell waiting.
  if (tagsFile === undefined || !statOf(tagsFile)?.isFile()) return offerOf('names');
  const reader = openReader(tagsFile, () => {});
  try {
    const names = new Set<ByteString>();
    for (const { name } of typed === '' ? reader.all() : reader.lookUp({ name: typed, prefix: true })) {
      const posesAsFlag = typed === '' && name.startsWith('-');
      if (name !== '' && !posesAsFlag && !name.includes('\t') && !hasControls(name)) names.add(name);
      if (names.size > MAX_NAMES) return offerOf('names');
    }
    return { kind: 'names', lead: '', candidates: Array.from(names, (text) => ({ text })) };
  } finally {
    reader.close();
  }
}
