import { Byte } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { continuedLineEnd, lineEnd, skipBlanks } from '../../../scan/skip.js';
import type { Source } from '../../../tags/source.js';
import { Excerpt } from './excerpt.js';

/** The code of a literate file: the lines behind `>`, those in `code` environments, and directives. */
export function unlit(source: Source): Source {
  const { bytes } = source;
  const code = new Excerpt(source);
  let inEnvironment = false;
  for (let start = 0, end = 0; start < source.length; start = end + 1) {
    end = bytes[start] === Byte.Hash ? continuedLineEnd(source, start) : lineEnd(source, start);
    const first = skipBlanks(bytes, start);
    if (inEnvironment) {
      inEnvironment = !spells(bytes, first, '\\end{code}');
      if (inEnvironment) code.keep(start, end);
    } else if (bytes[start] === Byte.Greater) code.keep(start + 1, end);
    else if (isDirective(source, start)) code.keep(start, end);
    else inEnvironment = spells(bytes, first, '\\begin{code}');
  }
  return code.toSource();
}

// Markdown's headings begin with `#` too.
const DIRECTIVE = /#[ \t]*(?:if|ifdef|ifndef|elif|else|endif)\b|#define\b/y;

function isDirective(source: Source, start: number): boolean {
  DIRECTIVE.lastIndex = start;
  return DIRECTIVE.test(source.text);
}
