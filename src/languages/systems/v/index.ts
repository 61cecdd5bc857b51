import { addBase } from '../../../scan/brace-lexer.js';
import { Byte } from '../../../scan/bytes.js';
import { declarationScanner } from '../../../scan/declarations.js';
import { Token } from '../../../scan/lexer.js';
import { matchAt } from '../../../scan/skip.js';
import type { Language } from '../../../tags/language.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { BodyLexer, SYNTAX, T } from './bodies.js';
import { KINDS, type KindName } from './kinds.js';

type Scope = Tag | undefined;

const SECTION = /(pub mut|pub|mut|__global|module)[ \t]*:/y;
const OPERATOR = /(?:[-+*/%<]|==)(?=\s*\()/y;

class Scanner extends BodyLexer {
  private module: Scope = undefined;

  declaration(): void {
    const access = this.accept(T.Pub) ? 'pub' : undefined;
    const { token } = this;
    if (token < T.Global) {
      if (token === Byte.OpenBracket) this.skipBracketed();
      else this.statementPart(this.module);
      return;
    }
    const keyword = this.text();
    this.next();
    let tag: Scope;
    if (token === T.Module) this.module = this.takeWord('module');
    else if (token === T.Import) this.import();
    else if (token === T.Const || token === T.Global) this.values(token === T.Const ? 'const' : 'variable', access);
    else if (token === T.Fn) tag = this.function();
    else if (token === T.Type) {
      tag = this.declare('alias');
      this.skipLine();
    } else tag = this.type(keyword as KindName);
    if (tag) tag.access = access;
  }

  private skipLine(): void {
    while (!this.afterNewline() && !this.at(Byte.CloseBrace)) this.skipItem();
  }

  /** `C.name` belongs to another language, and `Type.name` is a static method. */
  private declare(kind: KindName): Scope {
    let scope = this.module;
    if (this.at(Token.Word) && this.peek() === Byte.Dot) {
      const isForeign = /^(?:C|JS|WASM)$/.test(this.text());
      scope = isForeign
        ? this.tags.add('module', this.start, this.pos).addRole('foreignlang')
        : this.tags.unrecorded('struct', this.text(), this.start, scope);
      this.next();
      this.next();
    }
    return this.atName() && !this.afterNewline() ? this.take(kind, scope) : undefined;
  }

  private import(): void {
    const checkpoint = this.tags.checkpoint();
    let module: Scope;
    do module = this.takeWord('module', module)?.addRole('imported');
    while (module && this.accept(Byte.Dot));
    if (this.accept(T.As)) {
      this.tags.rewind(checkpoint);
      module = this.takeWord('module')?.addRole('imported');
    }
    if (!this.afterNewline()) this.block(undefined, () => this.takeWord('unknown', module)?.addRole('imported'));
  }

  private values(kind: KindName, access: string | undefined): void {
    const end = this.at(Byte.OpenParen) ? this.bracketedEnd(this.start) : undefined;
    if (end !== undefined) this.next();
    do {
      // As in ctags, these have no scope.
      const tag = this.peek() === Byte.Dot ? this.declare(kind) : this.takeWord(kind);
      if (tag) tag.access = access;
      else if (end !== undefined) this.skipItem();
      while (!this.afterNewline() && this.pos < (end ?? Number.POSITIVE_INFINITY)) {
        if (this.at(Byte.OpenBrace)) this.code(tag);
        else this.skipItem();
      }
    } while (end !== undefined && this.pos < end);
  }

  private function(): Scope {
    const { start } = this;
    const receiver = matchAt(/(\(\s*(?:mut |shared )?)(\w+)/y, this.source, start);
    const head = this.at(Byte.OpenParen) ? this.takeBracketed() : '';
    const operator = head === '' ? this.start : this.matchEnd(OPERATOR, this.start);
    this.pos = Math.max(this.pos, operator);
    const tag = operator > this.start ? this.take('fn', this.module) : this.declare('fn');
    if (tag && receiver) this.tags.addNamed('receiver', receiver[2], start + receiver[1].length, tag);
    this.signature(tag, head);
    if (this.at(Byte.OpenBrace)) {
      this.code(tag);
      this.finish(tag);
    }
    return tag;
  }

  /** As in ctags, a function that returns nothing has an empty type. */
  private signature(tag: Scope, head: string): void {
    const { start } = this;
    this.skipIf(Byte.OpenBracket);
    this.skipIf(Byte.OpenParen);
    if (tag)
      Object.assign(tag, {
        signature: head + this.spelling(start, Math.max(start, this.previousEnd)),
        typeref: 'typename:',
      });
    const type = this.start;
    while (!this.afterNewline() && !this.at(Byte.OpenBrace) && !this.at(Byte.CloseBrace)) this.skipItem();
    this.setType(tag, type);
  }

  private type(kind: KindName): Scope {
    const tag = this.declare(kind);
    while (!this.afterNewline() && !this.at(Byte.OpenBrace)) {
      const precedesBase = this.text() === 'implements' || this.at(Byte.Comma);
      this.skipItem();
      if (precedesBase) addBase(tag, this.dottedName());
    }
    if (kind === 'enum') {
      this.block(tag, () => {
        if (this.atName() && this.text() !== '@') this.take('enumerator', tag);
        if (this.at(Byte.Equals)) this.skipLine();
      });
    } else this.members(tag, tag);
    return tag;
  }

  private members(owner: Scope, scope: Scope): void {
    let access: string | undefined;
    this.block(owner, () => {
      const section = matchAt(SECTION, this.source, this.start);
      if (section) {
        access = section[1];
        this.seek(this.start + section[0].length);
      } else if (this.atName()) this.member(scope, access);
    });
  }

  /** A name by itself, or with a dot, is an embedded type. */
  private member(scope: Scope, access: string | undefined): void {
    const isMethod = scope?.kind.name === 'interface' && this.matchEnd(/[([]/y, this.pos) > this.pos;
    const isField = this.matchEnd(/[ \t]+[^\s/]/y, this.pos) > this.pos;
    const tag = this.tags.unrecorded(isMethod ? 'method' : 'field', this.text(), this.start, scope);
    tag.access = access;
    this.next();
    if (isMethod) this.signature(tag, '');
    else if (isField && this.accept(T.Record)) this.members(undefined, this.takeWord('struct', scope) ?? scope);
    if (isMethod || isField) this.tags.record(tag);
    this.skipLine();
  }
}

const VERILOG_LINE = String.raw`[ \t]*(?:\x60\w|endmodule\b|(?:macro)?module\s+\w+\s*[(;#]|primitive\s|\(\*)`;
const V_LINE = [
  String.raw`(?:pub )?(?:fn [\w(]|(?:struct|enum|union|interface) [A-Z][\w.]*[^;\n]{0,80}\{|type [A-Z]\w* = |const (?:\(|\w+ = ))`,
  String.raw`import [a-z][\w.]*(?: as \w+)?(?: \{[^;\n]*)?[ \t]*(?:\n|$)`,
].join('|');

export const v: Language = {
  name: 'V',
  extensions: ['v', 'vsh'],
  aliases: ['vlang'],
  // A line of V with no line of Verilog or Rocq before it.
  marks: new RegExp(String.raw`^(?:(?!${VERILOG_LINE})[^\n]*\n)*?(?:${V_LINE})`),
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.declaration()),
};
