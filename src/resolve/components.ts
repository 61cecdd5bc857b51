// The files of Vue, Svelte and Astro, whose scripts follow TypeScript's rules and whose markup sees their top level.
import type { Resolution } from './resolution.js';
import type { Node } from './syntax.js';
import { isDeclared, type Meaning, useOf } from './values.js';

const OPENING = /<!--|<script\b(?:[^<>"']|"[^"]{0,2048}"|'[^']{0,2048}'){0,2048}>/g;

export const isComponent = (file: string): boolean => /\.(?:vue|svelte|astro)$/i.test(file);

/** The text with all but its scripts blanked. */
export function scriptsOnly(text: string, file: string): string {
  let kept = '';
  const endOf = (mark: string, start: number): number =>
    text.includes(mark, start) ? text.indexOf(mark, start) : text.length;
  const keep = (start: number, end: number): void => {
    kept += text.slice(kept.length, start).replace(/[^\n]/g, ' ') + text.slice(start, end);
  };
  const fence = /\.astro$/i.test(file) && /^\s*---/.exec(text)?.[0];
  if (fence) keep(fence.length, endOf('\n---', fence.length));
  OPENING.lastIndex = kept.length;
  for (let match = OPENING.exec(text); match; match = OPENING.exec(text)) {
    const start = OPENING.lastIndex;
    OPENING.lastIndex = endOf(match[0] === '<!--' ? '-->' : '</script', start);
    if (match[0] !== '<!--' && !/json|\/>$/.test(match[0])) keep(start, OPENING.lastIndex);
  }
  keep(text.length, text.length);
  return kept;
}

export const isMarkup = (node: Node): boolean => node === node.file.root && isComponent(node.file.path);

/** What the first of the spellings that the scripts declare means. */
export function meaningsInMarkup(spellings: readonly string[], r: Resolution): readonly Meaning[] {
  return spellings.map((name) => r.lookUpAtEnd(useOf(name)).filter(isDeclared)).find((found) => found.length > 0) ?? [];
}
