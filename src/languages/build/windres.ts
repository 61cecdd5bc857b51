import { Byte } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { lineComment, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';

const KINDS = {
  dialog: { letter: 'd', description: 'dialogs' },
  menu: { letter: 'm', description: 'menus' },
  icon: { letter: 'i', description: 'icons' },
  bitmap: { letter: 'b', description: 'bitmaps' },
  cursor: { letter: 'c', description: 'cursors' },
  font: { letter: 'f', description: 'fonts' },
  version: { letter: 'v', description: 'version information' },
  accelerators: { letter: 'a', description: 'tables of accelerators' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

/** In the order of the kinds. */
const TYPES = ['dialog dialogex', 'menu menuex', 'icon', 'bitmap', 'cursor', 'font', 'versioninfo', 'accelerators'];
const DEFINED = Object.keys(KINDS) as KindName[];
const FIRST_TYPE = 260;

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#'), lineComment(';')],
  strings: [quoted('"', '"')],
  keywords: new Keywords(Object.fromEntries(TYPES.map((words, index) => [words, FIRST_TYPE + index])), Token.Word, {
    ignoreCase: true,
  }),
});

class Scanner extends TableLexer<KindName> {
  /** A resource begins a line with its name and its type. The statements inside one never look like that. */
  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const { token, start, pos } = this;
      this.next();
      if (this.token < FIRST_TYPE || this.afterNewline() || !isFirstOnLine(this.bytes, start)) continue;
      const quote = this.bytes[start] === Byte.DoubleQuote ? 1 : 0;
      if (token >= Token.Word) this.tags.add(DEFINED[this.token - FIRST_TYPE], start + quote, pos - quote);
    }
  }
}

export const windRes: Language = {
  name: 'WindRes',
  extensions: ['rc'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags, SYNTAX).file(),
};
