import { Byte, CLOSER } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipSpace } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import { BlockLexer } from './blocks.js';
import { T } from './lexer.js';

interface Name {
  readonly text: ByteString;
  readonly offset: number;
}

const WORD_LIST = /^%[iwIW]/;

/** Reads the arguments of the calls that define forwarding methods: Forwardable's, and `delegate` of Rails. */
export class DelegatorLexer extends BlockLexer {
  /** The last class or module that took in `SingleForwardable`. */
  protected singleForwarder: Tag | undefined = undefined;

  /** `def_delegator :@items, :first, :front`, where the new name is optional. */
  protected delegator(call: ByteString): void {
    this.argument();
    if (!this.accept(Byte.Comma)) return;
    const names = this.argument();
    const isRenamed = this.accept(Byte.Comma) && !this.at(Byte.CloseParen);
    this.forward(call, isRenamed ? this.argument() : names, '');
  }

  /** `def_delegators :@items, :size, :each` */
  protected delegators(call: ByteString): void {
    this.argument();
    while (this.accept(Byte.Comma)) this.forward(call, this.argument(), '');
  }

  /** Forwardable's `delegate [:size, :each] => :@items`, or Rails' `delegate :size, to: :items`. */
  protected delegate(call: ByteString): void {
    // It is a common name for a variable too.
    if (!this.atLiteral() && !this.at(T.Label) && !this.at(Byte.OpenBracket) && !this.at(Byte.Star)) return;
    const methods: Name[] = [];
    let isRails = false;
    let target: ByteString | undefined;
    let prefix: ByteString | undefined = '';
    let hasTarget = false;
    let prefixIsTarget = false;
    do {
      const isLabel = this.at(T.Label);
      const names = isLabel ? this.label() : this.argument();
      if (!isLabel && !this.acceptKeyEnd()) {
        isRails = true;
        for (const name of names) methods.push(name);
        continue;
      }
      const key = names.length === 1 ? names[0].text : '';
      const flag = this.at(T.Literal) ? this.text() : '';
      const values = this.argument();
      const value = values.length === 1 ? values[0].text : undefined;
      if (!isRails) this.forward(call, names, '');
      else if (key === 'to') {
        hasTarget = true;
        target = value;
      } else if (key === 'prefix' && flag === 'true') prefixIsTarget = true;
      else if (key === 'prefix' && flag !== 'false' && flag !== 'nil') prefix = value;
    } while (this.accept(Byte.Comma));
    if (prefixIsTarget) prefix = target;
    if (hasTarget && prefix !== undefined) this.forward(call, methods, prefix === '' ? '' : `${prefix}_`);
  }

  private forward(call: ByteString, names: Name[], prefix: ByteString): void {
    const { scope, owner, isSingleton } = this.block;
    const isSingleByDefault = owner !== undefined && owner === this.singleForwarder && !call.includes('instance');
    const kind = isSingleton || isSingleByDefault || call.includes('single') ? 'singletonMethod' : 'method';
    for (const name of names) this.tags.addNamed(kind, prefix + name.text, name.offset, scope);
  }

  private atLiteral(): boolean {
    return this.at(T.Symbol) || this.at(Token.String) || this.at(T.Literal);
  }

  private atArrow(): boolean {
    return this.at(Token.Operator) && spells(this.bytes, this.start, '=>');
  }

  /** Passes `=>`, or the colon behind a quoted key. */
  private acceptKeyEnd(): boolean {
    return (this.atArrow() || (this.at(Byte.Colon) && this.start === this.previousEnd)) && this.accept(this.token);
  }

  private label(): Name[] {
    const name: Name = { text: this.source.text.slice(this.start, this.pos - 1), offset: this.start };
    this.next();
    return [name];
  }

  /**
   * Passes an argument, a key or a value, and returns the names that it spells: one, those of a list, or none if it is
   * computed. It stops at any keyword or brace, which the parser must see.
   */
  private argument(): Name[] {
    const names: Name[] = [];
    const outside = this.brackets;
    let isComputed = false;
    for (this.accept(Byte.Star); !this.endsArgument(outside); this.next()) {
      const { token } = this;
      if (token === Byte.OpenBracket || token === Byte.OpenParen) this.brackets++;
      else if (token === Byte.CloseBracket || token === Byte.CloseParen) this.brackets--;
      else if (this.atLiteral()) this.addNames(names);
      else if (token !== Byte.Comma && token !== Byte.Newline) isComputed = true;
    }
    return isComputed ? [] : names;
  }

  private endsArgument(outside: number): boolean {
    const isOutermost = this.brackets === outside;
    switch (this.token) {
      case Byte.End:
      case Byte.Semicolon:
      case Byte.OpenBrace:
      case Byte.CloseBrace:
        return true;
      case Byte.Newline:
        return isOutermost || CLOSER[this.bytes[this.pos]] === 0;
      case Byte.Comma:
      case Byte.Colon:
      case Byte.CloseParen:
      case Byte.CloseBracket:
        return isOutermost;
      default:
        return this.token >= T.End || (isOutermost && this.atArrow());
    }
  }

  /** Adds what the current token spells, if it is a symbol, a string or a list such as `%i[size each]`. */
  private addNames(names: Name[]): void {
    const { bytes, start } = this;
    if (!this.at(T.Literal)) {
      const text = this.literalName(start, this.pos);
      if (text) names.push({ text, offset: start });
    } else if (WORD_LIST.test(this.text()) && !this.text().includes('#{')) {
      const end = this.pos - 1;
      for (let pos = skipSpace(bytes, start + 3); pos < end; pos = skipSpace(bytes, pos)) {
        const offset = pos++;
        while (pos < end && bytes[pos] > Byte.Space) pos++;
        names.push({ text: this.source.text.slice(offset, pos), offset });
      }
    }
  }
}
