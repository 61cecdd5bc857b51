import { bracketSyntax, scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, SPACE, WORD } from '../../../scan/bytes.js';
import { Keywords, spells, spellsWord } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipMultilineQuoted, skipPast, skipQuoted } from '../../../scan/skip.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { Extra, type Tag } from '../../../tags/tag.js';
import { isName, MemberScanner, type Modifiers, type Place, qualify, T, TOP_LEVEL } from './members.js';

const KINDS = {
  annotation: { letter: 'a', description: 'annotation declarations' },
  class: { letter: 'c', description: 'classes' },
  enumConstant: { letter: 'e', description: 'enum constants' },
  field: { letter: 'f', description: 'fields' },
  enum: { letter: 'g', description: 'enum types' },
  interface: { letter: 'i', description: 'interfaces' },
  local: { letter: 'l', description: 'local variables', off: true },
  method: { letter: 'm', description: 'methods' },
  package: { letter: 'p', description: 'packages', roles: { imported: { description: 'imported package' } } },
} satisfies Kinds;

const KEYWORDS = new Keywords(
  {
    'assert break case catch continue do else finally if instanceof new return super switch throw while': T.Reserved,
    'for try': T.Loop,
    'extends implements': T.Extends,
    throws: T.Throws,
    package: T.Package,
    import: T.Import,
    class: T.Class,
    interface: T.Interface,
    enum: T.Enum,
    public: T.Public,
    protected: T.Protected,
    private: T.Private,
    abstract: T.Abstract,
    'default final native static strictfp synchronized transient volatile': T.Modifier,
    'sealed open': T.SoftModifier,
    record: T.Record,
    module: T.Module,
    permits: T.Clause,
    yield: T.SoftOperator,
  },
  Token.Word,
);

const TYPE_KINDS = new Map<number, 'annotation' | 'class' | 'enum' | 'interface'>([
  [T.AnnotationType, 'annotation'],
  [T.Class, 'class'],
  [T.Record, 'class'],
  [T.Enum, 'enum'],
  [T.Interface, 'interface'],
]);

const NAME = byteSet('$', WORD);
const SYNTAX = bracketSyntax('/"\'');

function textBlockEnd(bytes: Uint8Array, start: number): number {
  let pos = start + 2;
  for (;;) {
    pos = skipMultilineQuoted(bytes, pos);
    if (bytes[pos] === Byte.End) return pos;
    if (spells(bytes, pos, '""')) return pos + 2;
    pos--;
  }
}

class JavaScanner extends MemberScanner<keyof typeof KINDS> {
  protected read(): number {
    const { bytes } = this;
    let { pos } = this;
    let byte = bytes[pos];
    for (;;) {
      while (SPACE[byte] === 1) byte = bytes[++pos];
      if (byte !== Byte.Slash) break;
      const end = this.skipOpaque(pos);
      if (end === pos + 1) break;
      pos = end;
      byte = bytes[pos];
    }
    const start = pos;
    this.start = start;
    if (NAME[byte] === 1) {
      while (NAME[bytes[++pos]] === 1);
      this.pos = pos;
      if (byte >= Byte.Zero && byte <= Byte.Nine) return Token.Number;
      if (byte < Byte.LowerA) return Token.Word;
      if (bytes[pos] !== Byte.Minus || !spellsWord(bytes, start, 'non-sealed'))
        return KEYWORDS.lookup(bytes, start, pos);
      this.pos = start + 'non-sealed'.length;
      return T.Modifier;
    }
    if (byte === Byte.DoubleQuote || byte === Byte.Quote) {
      this.pos = this.skipOpaque(pos);
      return Token.String;
    }
    this.pos = byte === Byte.End ? pos : pos + 1;
    return byte;
  }

  skipOpaque(pos: number): number {
    const { bytes } = this;
    const byte = bytes[pos];
    const second = bytes[pos + 1];
    if (byte === Byte.Slash) {
      if (second === Byte.Slash) return lineEnd(this.source, pos);
      return second === Byte.Star ? skipPast(this.source, pos + 2, '*/') : pos + 1;
    }
    if (byte === Byte.Hash) return pos + 1;
    const isTextBlock = second === Byte.DoubleQuote && byte === second && bytes[pos + 2] === second;
    return isTextBlock ? textBlockEnd(bytes, pos) : skipQuoted(bytes, pos);
  }

  protected acceptAnnotation(): boolean {
    if (!this.accept(Byte.At)) return false;
    if (this.at(T.Interface)) this.token = T.AnnotationType;
    while (isName(this.token)) {
      this.next();
      if (!this.accept(Byte.Dot)) break;
    }
    if (this.at(Byte.OpenParen)) this.skipBracketed();
    return true;
  }

  protected skipType(): boolean {
    if (!this.acceptName()) return false;
    for (;;) {
      const { token } = this;
      if (token === Byte.Dot) {
        while (this.accept(Byte.Dot) || this.acceptAnnotation());
        // Behind the dots of a variable number of arguments, the name is not the type's.
        if (spells(this.bytes, this.previousEnd - 2, '..')) return true;
        if (!this.acceptName()) return false;
      } else if (token === Byte.Less) {
        if (!this.skipTypeArguments()) return false;
      } else if (token === Byte.OpenBracket) this.skipBracketed();
      else if (token !== Byte.At || !this.acceptAnnotation()) return true;
    }
  }

  protected member(place: Place, modifiers: Modifiers): void {
    if (this.token !== Token.Word && this.keywordDeclaration(place, modifiers)) return;
    if (!this.skipType()) return;
    const hasType = this.acceptName();
    const { token } = this;
    if (hasType && token !== Byte.OpenParen) {
      if (token !== Byte.Dot) this.declarators('field', place, modifiers);
    } else if (hasType || this.atConstructor(place)) this.method(this.declare('method', place, modifiers), place);
    else if (this.accept(Byte.Equals)) this.skipExpression(place);
  }

  /** A record's constructor may go without parameters. */
  private atConstructor(place: Place): boolean {
    if (this.at(Byte.OpenParen)) return this.namesOwner(place) || this.parametersPrecedeBody();
    return this.at(Byte.OpenBrace) && this.namesOwner(place);
  }

  /** Returns false, behind any type parameters, if a field or method may follow. */
  private keywordDeclaration(place: Place, modifiers: Modifiers): boolean {
    if (this.atTypeDeclaration()) this.typeDeclaration(place, modifiers);
    else if (this.at(T.Import)) this.importDeclaration();
    else if (this.at(T.Package) || (this.at(T.Module) && place === TOP_LEVEL)) this.packageOrModule();
    else {
      this.skipTypeArguments();
      while (this.acceptAnnotation());
      return false;
    }
    return true;
  }

  private importDeclaration(): void {
    this.next();
    this.accept(T.Modifier);
    if (this.at(T.Module) && isName(this.peek())) this.next();
    if (this.tags.wantsExtra(Extra.Reference)) this.packageName().addRole('imported');
    else while (this.acceptName() && this.accept(Byte.Dot));
  }

  private packageOrModule(): void {
    this.next();
    const tag = this.packageName();
    if (!this.at(Byte.OpenBrace)) return;
    this.skipBracketed();
    tag.end = this.previousEnd - 1;
  }

  private packageName(): Tag {
    const { start } = this;
    const tag = this.tags.addNamed('package', this.dottedName(), start);
    tag.end = this.previousEnd - 1;
    return tag;
  }

  protected typeDeclaration(place: Place, modifiers: Modifiers): void {
    const keyword = this.token;
    this.next();
    if (!this.acceptName()) return;
    const kind = TYPE_KINDS.get(keyword) ?? 'class';
    const tag = this.declare(kind, place, modifiers);
    if (!place.scope) tag.access = undefined;
    this.skipTypeArguments();
    if (keyword === T.Record && this.at(Byte.OpenParen)) this.components(tag, 'field');
    while (this.accept(T.Extends)) this.supertypes(tag);
    if (this.accept(T.Clause)) this.skipTypeList();
    if (kind === 'enum') this.typeBody(tag, this.asClass(tag), 'enumConstant');
    else this.typeBody(tag, { scope: tag, access: kind === 'class' ? 'default' : 'public' });
  }

  /** The fields and methods of an enumeration, or of one of its constants, have a class as their scope. */
  private asClass({ name, offset, parent }: Tag): Place {
    return { scope: this.tags.unrecorded('class', name, offset, parent), access: 'default' };
  }

  protected constantRest(constant: Tag): void {
    constant.access = 'public';
    if (this.at(Byte.OpenParen)) this.skipItem({ scope: constant.parent, access: undefined });
    if (this.at(Byte.OpenBrace)) this.typeBody(constant, this.asClass(constant));
  }

  protected skipMethodClauses(place: Place): void {
    while (this.at(Byte.OpenBracket)) this.skipBracketed();
    if (this.accept(T.Throws)) this.skipTypeList();
    else if (this.at(T.Modifier) && place.scope?.kind.name === 'annotation') {
      this.next();
      this.skipExpression(place);
    }
  }

  private skipTypeList(): void {
    do while (this.acceptAnnotation());
    while (this.skipType() && this.accept(Byte.Comma));
  }
}

export const java: Language = {
  name: 'Java',
  compiled: true,
  extensions: ['java'],
  kinds: KINDS,
  qualify,
  scan: (_source, tags) =>
    scanWithRecovery(
      () => new JavaScanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
