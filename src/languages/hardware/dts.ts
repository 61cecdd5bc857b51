import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Token } from '../../scan/lexer.js';
import { matchAt } from '../../scan/skip.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';
import { PreprocessedLexer } from '../systems/preprocessed-lexer.js';

const KINDS = {
  phandler: { letter: 'p', description: 'values of phandle properties' },
  label: { letter: 'l', description: 'labels' },
} satisfies Kinds;

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"'), quoted("'")],
  special: '#',
  wordStart: WORD,
  word: byteSet(',-', WORD),
});

const PHANDLE = /phandle[ \t]*=[ \t]*<[ \t]*(0[xX][\da-fA-F]+|\d+)/y;
const LOWER_P = 0x70;

class Scanner extends PreprocessedLexer<keyof typeof KINDS> {
  /** Reads a property or a node, with its labels. */
  statement(scope: Tag | undefined): void {
    const labels: Tag[] = [];
    const phandle = this.bytes[this.start] === LOWER_P && matchAt(PHANDLE, this.source, this.start);
    if (phandle) this.tags.addNamed('phandler', phandle[1], this.start + phandle[0].lastIndexOf(phandle[1]), scope);
    while (!this.atBoundary()) {
      if (this.at(Token.Word) && this.bytes[this.pos] === Byte.Colon) labels.push(this.take('label', scope));
      else if (!this.at(Byte.OpenBrace)) this.skipItem();
      else if (this.bytes[this.start - 1] === Byte.Ampersand) this.skipBracketed();
      else {
        this.node(labels[0] ?? scope);
        break;
      }
    }
    for (const label of labels) this.finish(label);
  }

  private node(scope: Tag | undefined): void {
    this.block(undefined, () => this.statement(scope));
  }
}

export const dts: Language = {
  name: 'DTS',
  extensions: ['dts', 'dtsi', 'dtso'],
  kinds: KINDS,
  qualify: qualifiedName,
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.statement(undefined)),
};
