// The lines that `find` and `refs` print, in the form that terminals and quickfix lists follow.

import { type ByteString, trim } from '../tags/byte-string.js';
import type { FieldValue } from './field-values.js';
import { jsonEscape, replaceControls } from './harmless.js';
import { jsonObject } from './json.js';

export type HitStyle = 'plain' | 'colour' | 'json';

export interface Hit {
  readonly name: ByteString;
  readonly path: ByteString;
  readonly line: number;
  /** The number of bytes before the name on its line. */
  readonly index: number;
  /** The line's text. */
  readonly text: ByteString;
  /** What stands before the text, such as the kind and the scope. */
  readonly label?: ByteString;
  /** Further members for JSON. */
  readonly details?: Readonly<Record<string, FieldValue>>;
}

/** How much of a long line is shown on each side of the name. */
const CONTEXT = 200;

const enum Colour {
  Path = '35',
  Number = '32',
  Label = '36',
  Name = '1;31',
}

const harmless = (text: ByteString): ByteString => replaceControls(text, () => '?');

export function formatHit({ name, path, line, index, text, label, details }: Hit, style: HitStyle): ByteString {
  const shown = text.startsWith(name, index) ? name : '';
  const before = text.slice(Math.max(0, index - CONTEXT), index);
  const after = text.slice(index + shown.length, index + shown.length + CONTEXT);
  if (style === 'json') {
    const members = { name, path, line, column: index + 1, ...details, text: before + shown + after };
    return replaceControls(jsonObject(Object.entries(members)), jsonEscape);
  }
  const paint = (colour: Colour, part: ByteString): ByteString =>
    style === 'colour' && part ? `\x1b[${colour}m${harmless(part)}\x1b[m` : harmless(part);
  const place = `${paint(Colour.Path, path)}:${paint(Colour.Number, String(line))}:${index + 1}:`;
  const source =
    harmless(before.replace(/^[ \t]+/, '')) + paint(Colour.Name, shown) + harmless(trim(`.${after}`).slice(1));
  return `${place} ${label ? `${paint(Colour.Label, label)}  ` : ''}${source}`;
}
