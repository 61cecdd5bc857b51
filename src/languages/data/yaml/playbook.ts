import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { type Listener, scalarValue } from './listener.js';

/** Finds Ansible's plays: the mappings with a `name` in a sequence that is a whole document. */
export class Playbook implements Listener {
  /** The column of the sequence's dashes; `NONE` if the document is something else, and unset before its first node. */
  private dashColumn: number | undefined = undefined;
  /** The same, for the keys of the current entry. */
  private keyColumn: number | undefined = NONE;
  private expectsName = false;
  private play: Tag | undefined = undefined;

  constructor(private readonly tags: TagSink<'play'>) {}

  dash(column: number, previousEnd: number): void {
    this.dashColumn ??= column;
    this.keyColumn ??= NONE;
    this.expectsName = false;
    if (column !== this.dashColumn) return;
    this.endPlay(previousEnd);
    this.keyColumn = undefined;
  }

  key(column: number, start: number, end: number): void {
    this.dashColumn ??= NONE;
    this.keyColumn ??= column;
    this.expectsName = column === this.keyColumn && !this.play && this.value(start, end) === 'name';
  }

  scalar(start: number, end: number): void {
    if (this.expectsName) this.play = this.tags.addNamed('play', this.value(start, end), start);
    this.expectsName = false;
  }

  endDocument(previousEnd: number): void {
    this.endPlay(previousEnd);
    this.dashColumn = undefined;
    this.keyColumn = NONE;
    this.expectsName = false;
  }

  private endPlay(end: number): void {
    if (this.play) this.play.end = end - 1;
    this.play = undefined;
  }

  private value(start: number, end: number): ByteString {
    return scalarValue(this.tags.source.text.slice(start, end));
  }
}
