import { MAX_NESTING } from '../tags/limits.js';
import type { Tag } from '../tags/tag.js';

/** A placeholder has no name, and passes on the scope around it. */
export function namedScope(tag: Tag | undefined): Tag | undefined {
  let scope = tag;
  for (let depth = 0; scope?.name === '' && depth < MAX_NESTING; depth++) scope = scope.parent;
  return scope;
}

/** The open scopes of one language in one source. */
export class Scopes {
  private open: { readonly tag: Tag; readonly nearest: Tag | undefined }[] = [];

  get depth(): number {
    return this.open.length;
  }

  /** The scope that a new tag gets. */
  get nearest(): Tag | undefined {
    return this.open.at(-1)?.nearest;
  }

  /** Counts outwards from the innermost, and includes placeholders. */
  nth(index: number): Tag | undefined {
    return this.open[this.open.length - 1 - index]?.tag;
  }

  push(tag: Tag): void {
    this.open.push({ tag, nearest: namedScope(tag) });
  }

  /** Ends all but the outermost `kept` scopes at the offset. */
  close(kept: number, offset: number): void {
    for (const { tag } of this.open.splice(Math.max(0, kept))) tag.end = offset;
  }

  /** Makes the tag and its own scopes the open ones, and ends none. */
  set(innermost: Tag | undefined): void {
    const chain: Tag[] = [];
    for (let tag = innermost; tag; tag = tag.parent) chain.push(tag);
    this.open = [];
    for (const tag of chain.reverse()) this.push(tag);
  }

  /** Goes on in the innermost tag's own scope, and ends none. */
  leave(): void {
    const outer = namedScope(this.open.pop()?.tag.parent);
    if (outer !== this.nearest) this.set(outer);
  }
}
