import type { FormatOptions } from '../formats/format.js';
import type { Source } from '../tags/source.js';
import { NONE, type Tag } from '../tags/tag.js';

/** Applies `flatKinds`, `ctagsOffset` and `etagsSuffix`. No compiled language has any of them. */
export function toCtagsForms(tags: readonly Tag[], source: Source, format: FormatOptions): void {
  const flattens = !format.fields.has('scope');
  for (const tag of tags) {
    const { definition } = tag.language;
    if (flattens && definition.flatKinds?.includes(tag.kind.name)) tag.parent = undefined;
    if (tag.ctagsOffset !== NONE) tag.offset = tag.ctagsOffset;
    if (format.name === 'etags') tag.name += definition.etagsSuffix?.(tag, source) ?? '';
  }
}
