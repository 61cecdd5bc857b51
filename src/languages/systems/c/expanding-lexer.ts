import { Byte } from '../../../scan/bytes.js';
import { expandedKeyword } from './cpp/words.js';
import { Expander, type Input, type PlacedPiece, place } from './expander.js';
import type { CTags } from './kinds.js';
import { CLexer } from './lexer.js';
import type { MacroTable } from './macros.js';
import { isWordOrKeyword } from './tokens.js';

/** The lexer for runs that ask for macros to be replaced. The others pay nothing for it. */
export class ExpandingLexer extends CLexer implements Input {
  readonly pending: PlacedPiece[] = [];
  private readonly expander: Expander;

  constructor(
    tags: CTags,
    private readonly macros: MacroTable,
  ) {
    super(tags);
    this.expander = new Expander(tags, macros);
    if (macros.learns) this.preprocessor.listener = macros;
  }

  override skipsBytes(): boolean {
    return super.skipsBytes() && this.pending.length === 0 && !this.macros.shapesBlocks;
  }

  /** The next token of the source itself. */
  pull(): PlacedPiece | undefined {
    const { pos } = this;
    const token = super.read();
    return token === Byte.End ? undefined : this.currentPiece(token, pos);
  }

  protected override read(): number {
    this.spelling = undefined;
    if (this.pending.length === 0) {
      const token = super.read();
      if (!isWordOrKeyword(token) || !this.macros.get(this.text())) return token;
      this.pending.push(this.currentPiece(token, this.previousEnd));
    }
    const piece = this.expander.next(this);
    if (!piece) {
      this.pending.length = 0;
      this.start = this.pos = this.source.length;
      return Byte.End;
    }
    this.start = piece.offset;
    this.spelling = piece.text;
    return this.isCpp ? expandedKeyword(piece.token, piece.text, this.keywords) : piece.token;
  }

  override refuseNesting(): boolean {
    this.pending.length = 0;
    return super.refuseNesting();
  }

  private currentPiece(token: number, previousEnd: number): PlacedPiece {
    return place({ token, text: this.text(), followsSpace: this.start > previousEnd }, this.start);
  }
}
