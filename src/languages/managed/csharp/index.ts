import { bracketSyntax, scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, DIGIT, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spellsWord } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipBlanks, skipSpaceAndSlashComments, skipWhile, skipWord } from '../../../scan/skip.js';
import { squeeze } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { bit, isName, MemberScanner, type Modifiers, type Place, qualify, T, TOP_LEVEL } from '../java/members.js';
import { rivalBranches } from './branches.js';
import { skipCommentOrLiteral } from './literals.js';

const KINDS = {
  event: { letter: 'E', description: 'events' },
  class: { letter: 'c', description: 'classes' },
  macro: { letter: 'd', description: 'macro definitions' },
  enumerator: { letter: 'e', description: 'enumerators (values inside an enumeration)' },
  field: { letter: 'f', description: 'fields' },
  enum: { letter: 'g', description: 'enumeration names' },
  interface: { letter: 'i', description: 'interfaces' },
  local: { letter: 'l', description: 'local variables', off: true },
  method: { letter: 'm', description: 'methods' },
  namespace: { letter: 'n', description: 'namespaces' },
  property: { letter: 'p', description: 'properties' },
  struct: { letter: 's', description: 'structure names' },
  typedef: { letter: 't', description: 'typedefs' },
} satisfies Kinds;

const KEYWORDS = new Keywords(
  {
    'as break case catch continue do else finally goto if is lock out return stackalloc switch throw try while':
      T.Reserved,
    'for foreach': T.Loop,
    in: T.In,
    operator: T.Operator,
    this: T.This,
    namespace: T.Package,
    using: T.Import,
    class: T.Class,
    struct: T.Struct,
    interface: T.Interface,
    enum: T.Enum,
    public: T.Public,
    protected: T.Protected,
    internal: T.Internal,
    private: T.Private,
    abstract: T.Abstract,
    virtual: T.Virtual,
    event: T.Event,
    delegate: T.Delegate,
    'const explicit extern fixed implicit override params readonly ref sealed static unsafe volatile': T.Modifier,
    new: T.New,
    'async partial required scoped': T.SoftModifier,
    global: T.Global,
    file: T.File,
    record: T.Record,
    where: T.Clause,
    'and ascending await by descending equals from group into join let not on or orderby select when with yield':
      T.SoftOperator,
  },
  Token.Word,
);

const SYNTAX = bracketSyntax('/"\'#');
const OPERATOR = byteSet('+-*/%&|^!~<>=');
const DOTTED_NAME = byteSet('.', WORD);
const TYPE_KINDS = new Map<number, 'enum' | 'interface' | 'struct'>([
  [T.Enum, 'enum'],
  [T.Interface, 'interface'],
  [T.Struct, 'struct'],
]);

class CSharpScanner extends MemberScanner<keyof typeof KINDS> {
  private readonly rivals = rivalBranches(this.source);
  /** A namespace without braces holds the rest of the file. */
  private outermost = TOP_LEVEL;
  /** The length of the `IList.` in the last name that `memberName` passed. */
  private qualifierLength = 0;

  override file(): void {
    this.defines();
    super.file();
  }

  /** They may only stand before the first token. */
  private defines(): void {
    const { bytes, source } = this;
    for (let pos = skipSpaceAndSlashComments(source, 0); bytes[pos] === Byte.Hash; ) {
      const directive = skipBlanks(bytes, pos + 1);
      if (spellsWord(bytes, directive, 'define')) {
        const name = skipBlanks(bytes, skipWord(bytes, directive));
        this.tags.add('macro', name, skipWord(bytes, name)).markFileScope().end = name;
      }
      pos = skipSpaceAndSlashComments(source, lineEnd(source, pos));
    }
  }

  protected read(): number {
    const { bytes, source } = this;
    let start = skipSpaceAndSlashComments(source, this.pos);
    while (bytes[start] === Byte.Hash) start = skipSpaceAndSlashComments(source, this.skipOpaque(start));
    const byte = bytes[start];
    const second = bytes[start + 1];
    this.start = start;
    if (WORD[byte] === 1) {
      this.pos = skipWord(bytes, start);
      return DIGIT[byte] === 1 ? Token.Number : KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (byte === Byte.At && WORD_START[second] === 1) {
      this.pos = skipWord(bytes, ++this.start);
      return Token.Word;
    }
    if (byte === Byte.DoubleQuote || byte === Byte.Quote) {
      this.pos = skipCommentOrLiteral(source, start);
      return Token.String;
    }
    this.pos = start + 2;
    if (byte === Byte.Equals && second === Byte.Greater) return T.Arrow;
    if (byte === Byte.Colon && second === Byte.Colon) return Byte.Dot;
    this.pos = byte === Byte.End ? start : start + 1;
    return byte;
  }

  skipOpaque(pos: number): number {
    if (this.bytes[pos] !== Byte.Hash) return skipCommentOrLiteral(this.source, pos);
    return lineEnd(this.source, this.rivals?.get(pos) ?? pos);
  }

  protected acceptAnnotation(): boolean {
    if (!this.at(Byte.OpenBracket)) return false;
    this.skipBracketed();
    return true;
  }

  protected skipType(): boolean {
    if (this.at(Byte.Star) && spellsWord(this.bytes, this.previousEnd - 'delegate'.length, 'delegate'))
      this.skipFunctionPointer();
    else if (this.at(Byte.OpenParen)) {
      if (!this.skipTuple()) return false;
    } else {
      do if (!this.acceptName() || !this.skipTypeArguments()) return false;
      while (this.accept(Byte.Dot));
    }
    while (this.accept(Byte.Question) || this.accept(Byte.Star) || this.acceptAnnotation());
    return true;
  }

  /** From the star of `delegate* unmanaged[Cdecl]<int, void>`, whose first word passes for a modifier. */
  private skipFunctionPointer(): void {
    this.next();
    if (isName(this.token)) this.next();
    this.acceptAnnotation();
    this.skipTypeArguments();
  }

  /** Tells `(int a, int b)` from a cast by its comma. */
  private skipTuple(): boolean {
    const { start } = this;
    this.skipBracketed();
    return this.textSince(start).includes(',');
  }

  protected member(written: Place, modifiers: Modifiers): void {
    const place = written === TOP_LEVEL ? this.outermost : written;
    if (this.atTypeDeclaration()) this.typeDeclaration(place, modifiers);
    else if (this.accept(T.Package)) this.namespace(place);
    else if (this.accept(T.Import)) this.using(place, modifiers);
    else if (this.at(Byte.Tilde)) this.finalizer(place);
    else if (place.access === undefined && this.at(T.SoftOperator) && this.peek() !== Byte.Dot) this.next();
    else if (this.skipType() || this.at(T.Operator)) this.typedMember(place, modifiers);
  }

  private namespace(place: Place): void {
    const { start } = this;
    const tag = this.tags.addNamed('namespace', this.dottedName(), start, place.scope);
    const inside = tag.name ? { scope: tag, access: undefined } : place;
    if (this.at(Byte.OpenBrace)) this.typeBody(tag, inside);
    else {
      tag.parent = undefined;
      tag.end = this.source.length - 1;
      this.outermost = inside;
    }
  }

  private using(place: Place, modifiers: Modifiers): void {
    this.modifiers();
    if (!isName(this.token) || this.peek() !== Byte.Equals) return;
    const alias = this.take('typedef', place.scope);
    if (!(modifiers & bit(T.Global))) alias.markFileScope();
    this.skipExpression(place);
    alias.end = this.previousEnd - 1;
  }

  private finalizer(place: Place): void {
    this.next();
    if (!this.acceptName() || !this.namesOwner(place)) return;
    const tag = this.declare('method', place, 0);
    tag.name = `~${tag.name}`;
    this.method(tag, place);
  }

  private operator(place: Place, modifiers: Modifiers): void {
    this.nameStart = this.start;
    this.nameEnd = this.pos;
    this.next();
    const { start } = this;
    if (spellsWord(this.bytes, start, 'checked')) this.next();
    if (OPERATOR[this.token] !== 1) this.skipType();
    else while (OPERATOR[this.token] === 1) this.next();
    if (!this.at(Byte.OpenParen)) return;
    const tag = this.declare('method', place, modifiers);
    tag.name = `operator ${squeeze(this.textSince(start))}`;
    this.method(tag, place);
  }

  /** What follows a type, or the name of a constructor. */
  private typedMember(place: Place, modifiers: Modifiers): void {
    const inType = place.access !== undefined;
    if (this.at(Byte.OpenParen)) {
      if (!inType) this.skipItem(place);
      else if (this.namesOwner(place)) this.method(this.declare('method', place, modifiers), place);
      else if (spellsWord(this.bytes, this.nameStart, 'extension')) this.extensionBlock(place);
      else if (this.parametersPrecedeBody()) this.method(this.declare('method', place, modifiers), place);
      return;
    }
    const named = this.memberName();
    const { qualifierLength } = this;
    const isEvent = (modifiers & bit(T.Event)) !== 0;
    if (this.at(T.Operator)) this.operator(place, modifiers);
    else if (this.at(T.This) && inType) this.indexer(place, modifiers);
    else if (!named) {
      if (this.accept(Byte.Equals)) this.skipExpression(place);
    } else if (this.at(Byte.OpenParen)) {
      if (inType || modifiers & bit(T.Delegate) || this.parametersPrecedeBody()) {
        const tag = this.declare('method', place, modifiers);
        this.method(tag, place);
        if (qualifierLength > 0) this.repeatUnqualified(tag, qualifierLength);
      }
    } else if (this.at(Byte.OpenBrace) || this.at(T.Arrow)) {
      const tag = this.declare(isEvent ? 'event' : 'property', place, modifiers);
      this.accessors(tag, place);
      if (qualifierLength > 0) this.repeatUnqualified(tag, qualifierLength);
    } else this.declarators(isEvent ? 'event' : place === TOP_LEVEL ? 'local' : 'field', place, modifiers);
  }

  /** From the receiver of `extension(string text) { ... }`, whose members belong to the class around it. */
  private extensionBlock(place: Place): void {
    const block = this.tags.unrecorded('class', 'extension', this.nameStart, place.scope);
    this.skipBracketed();
    this.skipConstraints();
    this.typeBody(block, place);
  }

  /** A jump from a call looks for `Add`, and not for `IList.Add`. */
  private repeatUnqualified(tag: Tag, qualifierLength: number): void {
    const copy = this.tags.record(tag.copy());
    copy.name = tag.name.slice(qualifierLength);
    copy.offset += qualifierLength;
  }

  /** The name of `IList.Add` includes its interface, but only from behind any type arguments. */
  private memberName(): boolean {
    let { start } = this;
    while (this.acceptName()) {
      const isGeneric = this.at(Byte.Less);
      this.skipTypeArguments();
      if (!this.accept(Byte.Dot)) {
        const isJoined = start < this.nameStart && skipWhile(this.bytes, start, DOTTED_NAME) >= this.nameEnd;
        this.qualifierLength = isJoined ? this.nameStart - start : 0;
        this.nameStart -= this.qualifierLength;
        return true;
      }
      if (isGeneric) start = this.start;
    }
    return false;
  }

  private indexer(place: Place, modifiers: Modifiers): void {
    this.nameStart = this.start;
    this.nameEnd = this.pos;
    this.next();
    if (!this.at(Byte.OpenBracket)) return;
    const tag = this.declare('property', place, modifiers);
    this.parameters(tag);
    this.accessors(tag, place);
  }

  private accessors(tag: Tag, place: Place): void {
    this.body(place);
    if (this.accept(Byte.Equals)) this.skipExpression(place);
    tag.end = this.previousEnd - 1;
  }

  protected typeDeclaration(place: Place, modifiers: Modifiers): void {
    const isRecord = this.accept(T.Record);
    const kind = TYPE_KINDS.get(this.token) ?? 'class';
    if (!isName(this.token)) this.next();
    if (!this.acceptName()) return;
    const tag = this.declare(kind, place, modifiers);
    if (modifiers & bit(T.File)) tag.markFileScope();
    this.skipTypeArguments();
    if (this.at(Byte.OpenParen)) {
      if (isRecord) this.components(tag, 'property');
      else this.parameters(tag);
    }
    if (this.accept(Byte.Colon)) {
      if (kind === 'enum') this.skipType();
      else this.supertypes(tag);
    }
    this.skipConstraints();
    const inside = { scope: tag, access: kind === 'interface' ? 'public' : 'private' };
    this.typeBody(tag, inside, kind === 'enum' ? 'enumerator' : undefined);
  }

  protected constantRest(): void {
    if (this.accept(Byte.Equals)) this.skipExpression(TOP_LEVEL);
  }

  protected skipMethodClauses(place: Place): void {
    if (this.accept(Byte.Colon)) {
      if (isName(this.token) || this.at(T.This)) this.next();
      if (this.at(Byte.OpenParen)) this.skipItem(place);
    }
    this.skipConstraints();
  }

  private skipConstraints(): void {
    while (this.accept(T.Clause) && this.skipType() && this.accept(Byte.Colon)) {
      do {
        if (this.accept(T.Class) || this.accept(T.Struct)) this.accept(Byte.Question);
        else if (this.accept(T.New)) this.skipItem(TOP_LEVEL);
        else if (this.skipType() && this.accept(T.Modifier)) this.accept(T.Struct); // `allows ref struct`
      } while (this.accept(Byte.Comma));
    }
  }
}

export const csharp: Language = {
  name: 'C#',
  compiled: true,
  extensions: ['cs'],
  aliases: ['csharp'],
  kinds: KINDS,
  qualify,
  scan: (_source, tags) =>
    scanWithRecovery(
      () => new CSharpScanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
