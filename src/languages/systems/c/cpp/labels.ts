import { Byte } from '../../../../scan/bytes.js';
import { spells } from '../../../../scan/keywords.js';
import { Token } from '../../../../scan/lexer.js';
import { hasNewline } from '../../../../scan/lines.js';
import type { Declaration } from '../declaration.js';
import type { CLexer } from '../lexer.js';
import { Look, lookOf } from '../looks.js';
import type { Phrase } from '../phrase.js';
import type { PhraseReader } from '../reader.js';
import type { Scope } from '../scope.js';
import { QT_SECTIONS, type QtMoc } from './qt-moc.js';

export const ACCESS = /^(?:public|protected|private)$/;

/** Reads what stands between the members of a class. */
export class LabelReader {
  constructor(
    private readonly lexer: CLexer,
    private readonly phrase: Phrase,
    private readonly reader: PhraseReader,
    private readonly qt: QtMoc,
  ) {}

  /** Passes the current colon if it ends a label such as `public:`. The token behind it begins at `next`. */
  accessLabel({ from, scope }: Declaration, next: number): boolean {
    const { lexer, phrase } = this;
    let first = phrase.length - 1;
    if (first < from || phrase.tokens[first] !== Token.Word) return false;
    const section = QT_SECTIONS.get(phrase.word(first));
    if (section && first > from && ACCESS.test(phrase.word(first - 1))) first--;
    const word = phrase.word(first);
    const isAccess = ACCESS.test(word);
    // Any other word is a macro if it has the line to itself.
    if (!isAccess && !section && !(first === from && hasNewline(lexer.bytes, lexer.pos, next))) return false;
    if (first > from && !hasNewline(lexer.bytes, phrase.starts[first - 1], phrase.starts[first])) {
      // A bit-field, unless what stands before it is a macro.
      if (phrase.tokens[first - 1] !== Byte.CloseParen && lookOf(phrase.word(first - 1)) === Look.Ordinary)
        return false;
    }
    if (isAccess || section) scope.access = isAccess ? word : 'public';
    this.qt.section = section;
    lexer.labelColon = lexer.start;
    lexer.next();
    return true;
  }

  /** Passes the macro with which Qt marks a class, if it is here. */
  qtMarker(): boolean {
    const { lexer } = this;
    const word = spells(lexer.bytes, lexer.start, 'Q_') ? lexer.text() : '';
    if (word !== 'Q_OBJECT' && word !== 'Q_GADGET') return false;
    lexer.next();
    return true;
  }

  /** Passes the current parentheses if the word before them is `Q_PROPERTY`. */
  qtProperty(scope: Scope, margin: number): boolean {
    const { lexer, phrase } = this;
    const open = phrase.length;
    if (!spells(lexer.bytes, phrase.starts[open - 1], 'Q_') || phrase.word(open - 1) !== 'Q_PROPERTY') return false;
    if (this.reader.group(margin, false)) this.qt.property(phrase, open, scope.tag);
    return true;
  }
}
