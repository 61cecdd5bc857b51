import type { MarkupKind } from 'vscode-languageserver';
import { isHaskellFile } from '../sources/words.js';
import { type ByteString, decodeUtf8, escapeRegExp, trim } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';

const MAX_DECLARATION_LINES = 12;
const MAX_COMMENT_LINES = 100;
const MAX_LINE_LENGTH = 500;

const LINE_COMMENT = /^(?:\/\/[/!]?|--+(?: ?[|^])?|#+'?(?= |$)|;+) ?/;
/** What may stand between a comment and the declaration that it is about. */
const ANNOTATION = /^(?:@|#\[|\[.*\]$|\{-#|template\b)/;
const BLOCK_COMMENTS = [
  { open: '/*', close: '*/', margin: /^\/\*+!?|\*+\/$|^\*(?!\/)/g },
  { open: '{-', close: '-}', margin: /^\{- ?\|?|-\}$/g },
];

const count = (text: ByteString, bracket: string): number => text.split(bracket).length - 1;

class Excerpt {
  constructor(private readonly source: Source) {}

  raw(line: number): ByteString {
    return line < 1 ? '' : this.source.textOfLine(line).slice(0, MAX_LINE_LENGTH);
  }

  at(line: number): ByteString {
    return trim(this.raw(line));
  }

  /** The declaration's first and last line. */
  declaration(line: number, name: ByteString): [first: number, last: number] {
    if (isHaskellFile(this.source.path)) return this.haskellSignature(line, name) ?? [line, line];
    let last = line;
    for (let open = 0; last < line + MAX_DECLARATION_LINES; last++) {
      open += count(this.raw(last), '(') - count(this.raw(last), ')');
      if (open <= 0) break;
    }
    // In C the result type often has a line of its own.
    const isTypeAbove = this.raw(line).startsWith(`${name}(`) && /^\w[\w *]*$/.test(this.raw(line - 1));
    return [isTypeAbove ? line - 1 : line, last];
  }

  commentAbove(first: number): ByteString[] {
    let line = first - 1;
    while (ANNOTATION.test(this.at(line)) && line > first - MAX_DECLARATION_LINES) line--;
    const block = BLOCK_COMMENTS.find(({ close }) => this.at(line).endsWith(close));
    const lines: ByteString[] = [];
    for (; line >= 1 && lines.length < MAX_COMMENT_LINES; line--) {
      const text = this.at(line);
      if (!block && !LINE_COMMENT.test(text)) break;
      lines.unshift(block ? trim(text.replace(block.margin, '')) : text.replace(LINE_COMMENT, ''));
      // A comment behind code is about that code.
      if (block && text.includes(block.open)) return text.startsWith(block.open) ? lines : [];
    }
    return lines;
  }

  docstringBelow(last: number): ByteString[] {
    const quotes = /^[rR]?("""|''')/.exec(this.at(last + 1))?.[1];
    if (!quotes || !this.at(last).endsWith(':')) return [];
    const lines = Array.from({ length: MAX_COMMENT_LINES }, (_, i) => this.at(last + 1 + i));
    return lines.join('\n').split(quotes)[1].split('\n');
  }

  private haskellSignature(line: number, name: ByteString): [number, number] | undefined {
    const begins = new RegExp(`^(?:pattern )?(?:[^ :=]+, *)*\\(?${escapeRegExp(name)}\\)?(?: *::|,| *$)`);
    for (let first = line - 1; first >= line - MAX_DECLARATION_LINES; first--) {
      if (!begins.test(this.at(first))) continue;
      let last = line - 1;
      while (last > first && /^(?:\{-#|$)/.test(this.at(last))) last--;
      return [first, last];
    }
    return undefined;
  }
}

/** A comment is text. Unescaped, it could show a link, or have the editor fetch an image. */
const asMarkdown = (comment: ByteString): ByteString => comment.replace(/[\\`*_[\]<>#|~&]/g, '\\$&');

/** The declaration at a line and its comment. */
export function hoverText(source: Source, line: number, name: ByteString, language: string, kind: MarkupKind): string {
  const excerpt = new Excerpt(source);
  const [first, last] = excerpt.declaration(line, name);
  const margin = excerpt.raw(first).search(/[^ \t]|$/);
  const lines = Array.from({ length: last - first + 1 }, (_, i) =>
    excerpt.raw(first + i).replace(new RegExp(`^[ \\t]{0,${margin}}`), ''),
  );
  const code = lines.join('\n').replace(/[ \t]*\{[ \t]*$/, '');
  const comment = trim([...excerpt.commentAbove(first), ...excerpt.docstringBelow(last)].join('\n'));
  if (kind === 'plaintext') return decodeUtf8(`${code}${comment && `\n\n${comment}`}`);
  const fence = '`'.repeat(Math.max(3, ...Array.from(code.matchAll(/`+/g), (run) => run[0].length + 1)));
  return decodeUtf8(`${fence}${language.toLowerCase()}\n${code}\n${fence}${comment && `\n\n${asMarkdown(comment)}`}`);
}
