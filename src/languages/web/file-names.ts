import type { TagSink } from '../../tags/sink.js';
import type { Tag } from '../../tags/tag.js';

/** Tags the file by its name, without the extensions and the given prefix. */
export function nameFile<KindName extends string>(tags: TagSink<KindName>, kind: KindName, prefix = ''): Tag {
  const { path, length } = tags.source;
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\..*/s, '');
  const tag = tags.addNamed(kind, name.startsWith(prefix) ? name.slice(prefix.length) : name, 0);
  tag.end = length;
  return tag;
}
