import type { ByteString } from '../tags/byte-string.js';

// The address must be all there is, or be followed by fields, or else a table of numbers would pass.
const VI_LINE = /^[^\t\n]+\t[^\t\n]+\t(?:\d+(?:;|\r?\n|$)|\/.*\/|\?.*\?)/;
const VI_PSEUDO_TAG = /^!_(?:TAG|JSON)_\w+[!\t]/;
const ETAGS_SECTION = /^\f\r?\n[^\n]*,(?:\d*|include)\r?(?:\n|$)/;
const JSON_RECORD = /^\{"_type": ?"p?tag"/;

/** Whether a file that begins with this text is empty or a tags file, and so may be replaced. */
export function isTagsFile(head: ByteString): boolean {
  return head === '' || [VI_PSEUDO_TAG, VI_LINE, ETAGS_SECTION, JSON_RECORD].some((form) => form.test(head));
}

/** Stricter, since a table of data can begin as a tags file without pseudo-tags does. */
export function isIndexOfTags(path: ByteString, text: ByteString): boolean {
  return [VI_PSEUDO_TAG, ETAGS_SECTION].some((form) => form.test(text)) || (/tags$/i.test(path) && isTagsFile(text));
}
