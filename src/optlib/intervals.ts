// Scopes by place: the innermost tag whose lines, from `line` to `end`, hold a match.
import { MAX_NESTING } from '../tags/limits.js';
import type { TagSink } from '../tags/sink.js';
import { NONE, type Tag } from '../tags/tag.js';

interface Interval {
  readonly tag: Tag;
  readonly first: number;
  readonly last: number;
}

/** Each before those inside it. */
export function intervalsOf(tags: TagSink): Interval[] {
  const { source } = tags;
  return tags
    .recorded()
    .filter(({ name, end }) => name !== '' && end !== NONE)
    .map((tag) => ({ tag, first: source.lineOf(tag.offset), last: source.lineOf(tag.end) }))
    .sort((a, b) => a.first - b.first || b.last - a.last);
}

/** Whether `scope` is `tag` or lies inside it, so that `tag` cannot lie in `scope`. */
export function descendsFrom(scope: Tag, tag: Tag | undefined): boolean {
  let inner: Tag | undefined = scope;
  for (let depth = 0; inner && inner !== tag && depth < MAX_NESTING; depth++) inner = inner.parent;
  return inner !== undefined;
}

export function placeByLines(unplaced: readonly Tag[], tags: TagSink): void {
  const intervals = intervalsOf(tags);
  const open: Interval[] = [];
  let next = 0;
  for (const tag of unplaced.toSorted((a, b) => a.offset - b.offset)) {
    const line = tags.source.lineOf(tag.offset);
    while (next < intervals.length && intervals[next].first <= line) open.push(intervals[next++]);
    while (open.length > 0 && open[open.length - 1].last < line) open.pop();
    const around = open.slice(-MAX_NESTING).findLast((each) => each.last >= line && !descendsFrom(each.tag, tag));
    tag.parent = around?.tag ?? tag.parent;
  }
}
