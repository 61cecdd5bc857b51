/** Something whose value may differ between the branches of a search. */
export interface Trailed<Value> {
  value: Value;
}

/** The changes that a branch has made since it forked from its parent. */
export class Segment {
  /** Pairs of a cell and the value that it does not have at present. */
  readonly changes: unknown[] = [];
  isApplied = true;

  constructor(readonly parent: Segment | undefined) {}

  swap(at: number): void {
    const cell = this.changes[at] as Trailed<unknown>;
    const other = this.changes[at + 1];
    this.changes[at + 1] = cell.value;
    cell.value = other;
  }
}

/**
 * The state of one search. All its branches share one heap, which shows one of them at a time: going to another undoes
 * the changes up to their common ancestor, and redoes those below it.
 */
export class World {
  /** The search that is waiting for this one. */
  parent: World | undefined = undefined;
  /** When evaluation last read something that differs between this search's branches. */
  lastTouch = 0;
  /** When it last did so for some search around this one. */
  lastOuterTouch = 0;
  /** False while there is no other branch to go back to. */
  isRecording = false;
  segment = new Segment(undefined);
  private root = this.segment;

  set<Value>(cell: Trailed<Value>, value: Value): void {
    if (this.isRecording) this.segment.changes.push(cell, cell.value);
    cell.value = value;
  }

  /** Begins a branch below the segment. */
  begin(segment: Segment, isRecording: boolean): void {
    this.switchTo(segment);
    this.isRecording = isRecording;
    if (isRecording) this.segment = new Segment(segment);
    else if (segment !== this.root) this.segment = this.root = new Segment(undefined);
  }

  rewind(): void {
    this.switchTo(this.root);
  }

  switchTo(target: Segment): void {
    if (target === this.segment) return;
    const descent: Segment[] = [];
    let ancestor = target;
    for (; !ancestor.isApplied; ancestor = ancestor.parent as Segment) descent.push(ancestor);
    for (let left = this.segment; left !== ancestor; left = left.parent as Segment) {
      for (let at = left.changes.length - 2; at >= 0; at -= 2) left.swap(at);
      left.isApplied = false;
    }
    for (let entered = descent.pop(); entered; entered = descent.pop()) {
      for (let at = 0; at < entered.changes.length; at += 2) entered.swap(at);
      entered.isApplied = true;
    }
    this.segment = target;
  }
}
