// Facts about a pattern that let a search pass most of the text without running it.
import type { ByteSet } from '../../scan/bytes.js';
import { Assertion, type Node } from './tree.js';

/** Adds the bytes with which a match can begin. Returns whether the node can also match nothing. */
export function addFirstBytes(node: Node, first: ByteSet): boolean {
  switch (node.type) {
    case 'set':
      for (let byte = 0; byte < 256; byte++) first[byte] |= node.set[byte];
      return false;
    case 'sequence':
      return node.items.every((item) => addFirstBytes(item, first));
    case 'choice':
      return node.items.map((item) => addFirstBytes(item, first)).includes(true);
    case 'repeat':
      return addFirstBytes(node.body, first) || node.min === 0;
    case 'group':
    case 'atomic':
      return addFirstBytes(node.body, first);
    case 'backreference':
      first.fill(1);
      return true;
    default:
      return true;
  }
}

export function beginsAtLineStart(node: Node): boolean {
  switch (node.type) {
    case 'assertion':
      return [Assertion.LineStart, Assertion.InnerLineStart, Assertion.TextStart].includes(node.assertion);
    case 'sequence':
      return node.items.length > 0 && beginsAtLineStart(node.items[0]);
    case 'choice':
      return node.items.every(beginsAtLineStart);
    default:
      return node.type === 'group' && beginsAtLineStart(node.body);
  }
}

/** The longest text that every match holds; perhaps empty. */
export function requiredText(node: Node): string {
  if (node.type === 'set') return node.literal ?? '';
  if (node.type === 'group' || node.type === 'atomic' || (node.type === 'repeat' && node.min > 0))
    return requiredText(node.body);
  if (node.type !== 'sequence') return '';
  let best = '';
  let run = '';
  for (const item of node.items) {
    run = item.type === 'set' && item.literal ? run + item.literal : '';
    const candidate = run || requiredText(item);
    if (candidate.length > best.length) best = candidate;
  }
  return best;
}
