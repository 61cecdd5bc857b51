import { Byte, OPENER, WORD } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Tag } from '../../../tags/tag.js';
import { beginsItem, RustLexer, T } from './lexer.js';

/** The macros that turn code into data, such as `quote!` and `parse_quote_spanned!`. */
const TEMPLATE_MACRO = /(^|_)quote(_|$)|^stringify$/;
/** The well-known macros that define the items they are given. */
const DEFINING_MACRO = /^cfg_|(thread|task)_local$|^(bitflags|lazy_static|pin_project)$/;

/** Tells the items in a macro's arguments from text that only begins like one. */
export class MacroLexer extends RustLexer {
  /** Outside a function a macro can only make items. In one it mostly makes an expression, so it must be known. */
  protected mayHoldItems(bang: number, scope: Tag | undefined): boolean {
    const { bytes } = this;
    let end = bang;
    while (end > 0 && WORD[bytes[end - 1]] === 0) end--;
    let start = end;
    while (start > 0 && WORD[bytes[start - 1]] === 1) start--;
    const name = this.source.text.slice(start, end);
    const owner = scope?.kind.name;
    return owner === 'function' || owner === 'method' ? DEFINING_MACRO.test(name) : !TEMPLATE_MACRO.test(name);
  }

  /** Whether the keyword at `pos` begins a well-formed header. If not, it stops at the first token that is amiss. */
  protected passesItemHeader(pos: number): boolean {
    for (this.seek(pos); beginsItem(this.token); ) {
      const keyword = this.token;
      this.next();
      if (keyword === T.Pub) this.skipRestriction();
      else if (keyword === T.Extern) this.accept(Token.String);
      else if (keyword === T.Impl) return this.headerEnd() === Byte.OpenBrace;
      else if (keyword === T.MacroRules) return this.at(Byte.Bang);
      else if (keyword !== T.Modifier && (keyword !== T.Const || this.atName())) return this.passesNamedHeader(keyword);
    }
    return false;
  }

  private passesNamedHeader(keyword: number): boolean {
    if (keyword === T.Static) this.accept(T.Mut);
    if (!this.atName()) return false;
    this.next();
    if (keyword === T.Static || keyword === T.Const) return this.at(Byte.Colon);
    if (keyword === T.Macro) return this.token < Token.Word && OPENER[this.token] === 1;
    if (keyword === T.Mod) return this.at(Byte.OpenBrace) || this.at(Byte.Semicolon);
    if (this.at(Byte.Less)) this.seek(this.clauseEnd(this.start, false, true));
    if (!this.mayFollowName(keyword)) return false;
    const last = this.headerEnd();
    if (last === Byte.OpenBrace) return keyword !== T.Type;
    return last === Byte.Semicolon && keyword !== T.Enum && keyword !== T.Union;
  }

  /** Whether the current token can stand behind the name and the generic parameters of such an item. */
  private mayFollowName(keyword: number): boolean {
    switch (this.token) {
      case Byte.OpenParen:
        return keyword === T.Fn || keyword === T.Struct;
      case Byte.Equals:
        return keyword === T.Type || keyword === T.Trait;
      case Byte.Colon:
      case Byte.Semicolon:
      case Byte.OpenBrace:
      case T.Where:
        return keyword !== T.Fn;
      default:
        return false;
    }
  }

  /** Passes the rest of a header, and returns the token behind it. */
  private headerEnd(): number {
    this.seek(this.clauseEnd(this.start, false));
    return this.token;
  }
}
