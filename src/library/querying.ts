import type { Entry } from '../formats/entry.js';
import { openReader } from '../query/open.js';
import type { TagsReader } from '../query/reader.js';
import { decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { withPlainErrors } from './options.js';
import type { TagsEntry, TagsFile } from './types.js';

const decoded = (pairs: Iterable<readonly [string, string]>): Record<string, string> =>
  Object.fromEntries(Array.from(pairs, (pair) => pair.map(decodeUtf8)));

function publicEntry({ name, path, line, needle, kind, fields, isFileScoped }: Entry): TagsEntry {
  return {
    name: decodeUtf8(name),
    path: decodeUtf8(path),
    line,
    text: needle && decodeUtf8(needle.text),
    kind: kind && decodeUtf8(kind),
    fields: isFileScoped ? { ...decoded(fields), file: true } : decoded(fields),
  };
}

/** Opens a tags file of any generator, in vi or Emacs format. Close it when you are done. */
export function openTags(path: string): TagsFile {
  const warnings: string[] = [];
  let reader: TagsReader | undefined = withPlainErrors(() =>
    openReader(encodeUtf8(path), (message) => warnings.push(decodeUtf8(message))),
  );
  const open = (): TagsReader => {
    if (!reader) throw new Error(`"${path}" is closed`);
    return reader;
  };
  return {
    pseudoTags: decoded(reader.header),
    warnings,
    find: (name, options) => Array.from(open().lookUp({ ...options, name: encodeUtf8(name) }), publicEntry),
    *entries() {
      for (const entry of open().all()) {
        yield publicEntry(entry);
        open();
      }
    },
    close() {
      reader?.close();
      reader = undefined;
    },
  };
}
