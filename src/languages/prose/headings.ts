import { Blocks } from '../../scan/blocks.js';
import { lineStart } from '../../scan/lines.js';
import { isContinuationByte } from '../../scan/utf8.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { TagSink } from '../../tags/sink.js';
import type { Tag } from '../../tags/tag.js';

/** The sections of a document, each of which lasts until the next heading that is not deeper. */
export class Headings<KindName extends string> {
  private readonly sections: Blocks;

  /** `scopes` says whether a scope is named by its own title, or by those of all the sections around it too. */
  constructor(
    private readonly tags: TagSink<KindName>,
    private readonly scopes: 'title' | 'path',
  ) {
    this.sections = new Blocks(tags);
  }

  get scope(): Tag | undefined {
    return this.sections.scope;
  }

  /** `before` is an offset on the last line of what precedes the heading. An empty title only ends sections. */
  add(level: number, kind: KindName, title: ByteString, offset: number, before?: number): Tag | undefined {
    this.close(level, before ?? lineStart(this.tags.source.bytes, offset) - 1);
    if (title === '') return undefined;
    const tag = this.tags.addNamed(kind, title, offset, this.scope);
    if (this.scopes === 'title') tag.cachedPath = title;
    this.sections.open(level, tag);
    return tag;
  }

  /** Ends the sections of this level and deeper. */
  close(level: number, end: number): void {
    this.sections.closeWhile(({ sort }) => sort >= level, end);
  }

  finish(): void {
    this.sections.closeWhile(() => true, this.tags.source.length - 1);
  }
}

export function countCharacters(text: ByteString): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) if (!isContinuationByte(text.charCodeAt(i))) count++;
  return count;
}
