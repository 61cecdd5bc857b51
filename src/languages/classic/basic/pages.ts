// Finds the code in an Active Server Page.
import { Landmarks } from '../../../scan/landmarks.js';
import type { Source } from '../../../tags/source.js';

export interface Script {
  readonly start: number;
  readonly end: number;
  readonly isJScript: boolean;
}

/** A line that begins with a tag, or has `<%` before any string or comment. A file without one is all code. */
const MARKUP = /^[ \t]*<|^[^"'\n\r]*<%/m;
const OPENER = /<%|<script\b[^<>]*>/gi;
const SCRIPT_END = /<\/script/gi;
const PAGE_IN_JSCRIPT = /^@[^%]*\blanguage\s*=\s*["']?j(?:ava)?script/i;
const ELEMENT_IN_VBSCRIPT = /\bvbs(?:cript)?\b/i;

/** The scripts in the order of the text. Server code may interrupt a `<script>`, which then comes in pieces. */
export function* scriptsOf(source: Source): Generator<Script> {
  const { text, length } = source;
  if (!MARKUP.test(text)) {
    yield { start: 0, end: length, isJScript: false };
    return;
  }
  const openers = new Landmarks(source, OPENER);
  const serverStarts = new Landmarks(source, '<%');
  const serverEnds = new Landmarks(source, '%>');
  const scriptEnds = new Landmarks(source, SCRIPT_END);
  let serverIsJScript = false;
  let inElement = false;
  let elementIsJScript = false;
  for (let pos = 0; pos < length; ) {
    const open = inElement ? Math.min(serverStarts.from(pos), scriptEnds.from(pos)) : openers.from(pos);
    if (inElement) yield { start: pos, end: open, isJScript: elementIsJScript };
    if (open === length) return;
    if (text[open + 1] === '%') {
      const start = open + 2;
      const end = serverEnds.from(start);
      if (text[start] === '@') serverIsJScript = PAGE_IN_JSCRIPT.test(text.slice(start, end));
      else yield { start, end, isJScript: serverIsJScript };
      pos = end + 2;
    } else if (inElement) {
      inElement = false;
      pos = open + 1;
    } else {
      pos = text.indexOf('>', open) + 1;
      inElement = true;
      elementIsJScript = !ELEMENT_IN_VBSCRIPT.test(text.slice(open, pos));
    }
  }
}
