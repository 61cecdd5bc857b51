import { Byte, byteSet, DIGIT, stopSet, WORD } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipBlanks, skipUntil, skipWhile } from '../../../scan/skip.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { Extra, type Tag } from '../../../tags/tag.js';
import {
  accessorName,
  CLASS_HEAD,
  CLASS_METHOD_HEAD,
  endsModifier,
  FIELD_HEAD,
  METHOD_HEAD,
  parentName,
  TAKES_ATTRIBUTES,
} from './classes.js';
import type { FUNCTION_PARAMETERS_KINDS, KindName, MOOSE_KINDS } from './kinds.js';
import { PerlLexer, T } from './lexer.js';
import { forEachItem, namesAt } from './lists.js';
import { Moose } from './moose.js';

const PROTOTYPE = byteSet('$@%&*;\\[]_+ \t');
const VERSION = byteSet('.', WORD);
const ATTRIBUTE_STOPS = stopSet(')\n');
const FORMAT_HEAD = /[ \t]*(?:([\w:]+)[ \t]*)?=[ \t]*(?=\n)/y;
const FORMAT_END = /\n\.[ \t]*(?:\n|$)/g;
const PACKAGE_PART = /^(.*)(?:::|')(.+)$/;

/** Tags have no scope, as in ctags, so their qualified names are kept beside them. */
export const QUALIFIED_NAMES = new WeakMap<Tag, ByteString>();

/** What to do when a block ends. */
interface OpenBlock {
  /** The number of open braces inside it. */
  readonly depth: number;
  /** The subroutine or package that it is the body of. */
  readonly tag: Tag | undefined;
  /** The package around it. */
  readonly outer: Tag | undefined;
}

/** Perl's definitions may stand in any block, and do not nest, so one loop over the tokens finds them all. */
export class Parser extends PerlLexer {
  private readonly wantsQualified = this.tags.wantsExtra(Extra.Qualified);
  private readonly wantsSignatures = this.tags.wantsField('signature');
  private readonly blocks: OpenBlock[] = [];
  private readonly moose = this.createMoose();
  private package: Tag | undefined = undefined;
  /** The `__END__` or `__DATA__` behind which AutoLoader or SelfLoader finds more code. */
  private readonly loadedSections = new Set<ByteString>();
  /** Present while Function::Parameters is in use. */
  private functionParameters: TagSink<keyof typeof FUNCTION_PARAMETERS_KINDS> | undefined = undefined;
  private modifiersTakeSignatures = false;
  /** The packages that `class` or `role` declared. */
  private readonly classes = new Set<Tag | undefined>();
  private usesObjectPad = false;

  private createMoose(): Moose | undefined {
    const tags = this.tags.subparser<keyof typeof MOOSE_KINDS>('Moose');
    return tags && new Moose(this, tags);
  }

  file(): void {
    this.next();
    for (let beginsStatement = true; !this.atEnd(); ) {
      const { token } = this;
      if (token === Token.Word || token >= T.Sub) {
        if (beginsStatement && this.label()) continue;
        if (token === Token.Word) this.next();
        else this.keyword(beginsStatement);
        beginsStatement = false;
        continue;
      }
      if (token === Byte.CloseBrace || token === T.CloseValue) this.closeBlocks();
      beginsStatement = token === Byte.Semicolon || token === Byte.OpenBrace || token === Byte.CloseBrace;
      this.next();
    }
    this.moose?.close(this.source.length - 1);
  }

  private closeBlocks(): void {
    const { blocks } = this;
    while (blocks.length > 0 && blocks[blocks.length - 1].depth > this.closers.length) {
      const { tag, outer } = blocks.pop() as OpenBlock;
      if (tag) tag.end = this.start;
      if (outer !== this.package) this.enter(outer);
    }
  }

  private label(): boolean {
    const colon = skipBlanks(this.bytes, this.pos);
    if (this.bytes[colon] !== Byte.Colon || this.bytes[colon + 1] === Byte.Colon || this.at(T.Sub)) return false;
    if (this.inClass() && TAKES_ATTRIBUTES.test(this.text())) return false;
    this.take('label');
    this.next();
    return true;
  }

  private keyword(beginsStatement: boolean): void {
    const { token, moose } = this;
    if (token === T.Sub) this.subroutine();
    else if (token === T.Package) this.packageHead();
    else if (token === T.EndOfCode && !this.loadedSections.has(this.text())) this.skipData();
    else if (token === T.EndOfCode) this.endStatement(lineEnd(this.source, this.pos));
    else if (!beginsStatement && !this.followsModifier()) this.next();
    else if (token === T.Use || token === T.No) this.module();
    else if (token === T.Format) this.format();
    else if (token === T.Class && this.precedes(CLASS_HEAD)) this.packageHead();
    else if (token === T.Method && this.precedes(this.inClass() ? CLASS_METHOD_HEAD : METHOD_HEAD)) this.method();
    else if (token === T.Fun && this.precedes(METHOD_HEAD)) this.method();
    else if ((token === T.Field || token === T.Has) && this.inClass() && this.precedes(FIELD_HEAD)) this.field();
    else if (token >= T.Has && moose?.owner) moose.statement(moose.owner, this.modifiersTakeSignatures);
    else this.next();
  }

  private followsModifier(): boolean {
    return (
      (this.at(T.Method) || this.at(T.Class) || this.at(T.Fun)) && endsModifier(this.source.text, this.previousEnd)
    );
  }

  private inClass(): boolean {
    return this.classes.has(this.package);
  }

  private precedes(pattern: RegExp): boolean {
    pattern.lastIndex = this.pos;
    return pattern.test(this.source.text);
  }

  private define(kind: KindName, spelled: ByteString, offset: number): Tag {
    const parts = PACKAGE_PART.exec(spelled);
    const tag = this.tags.addNamed(kind, parts?.[2] ?? spelled, offset);
    if (kind === 'subroutine' && !parts) this.moose?.method(spelled, offset);
    const owner = parts ? parts[1] || 'main' : this.package?.name;
    if (this.wantsQualified && owner) QUALIFIED_NAMES.set(tag, `${owner}::${tag.name}`);
    return tag;
  }

  private enter(tag: Tag | undefined): void {
    this.package = tag;
    this.moose?.enter(tag);
  }

  private packageHead(): void {
    const isClass = this.at(T.Class);
    // Behind `package`, even `q` and `y` are names.
    this.token = T.Package;
    this.next();
    if (!this.atName()) return;
    const tag = this.take('package');
    if (this.atVersion()) {
      this.pos = skipWhile(this.bytes, this.pos, VERSION);
      this.next();
    }
    if (isClass) this.classHead(tag);
    // Without a block of its own, it lasts to the end of the block around it.
    const hasBlock = this.at(Byte.OpenBrace);
    const depth = this.closers.length;
    if (depth > 0) this.blocks.push({ depth, tag: hasBlock ? tag : undefined, outer: this.package });
    this.enter(tag);
  }

  /** Reads what follows the name and the version of a class. */
  private classHead(tag: Tag): void {
    this.classes.add(tag);
    // The older spelling, `isa A 1.0 does B, C`.
    while (this.at(Token.Word) || this.at(T.Inherit) || this.at(Token.Number) || this.at(Byte.Comma)) this.next();
    const parents: ByteString[] = [];
    this.attributes((attribute, argument) => {
      const parent = parentName(attribute, argument);
      if (parent) parents.push(parent);
    });
    if (parents.length > 0) tag.inherits = parents.join(',');
  }

  /** Tags a field, and those of its accessors that have other names. */
  private field(): void {
    this.next();
    const start = this.start + 1;
    const { name } = this.tags.add('field', start, this.pos);
    const stem = this.usesObjectPad ? name.replace(/^_/, '') : name;
    // A brace behind it opens a block, and not a subscript.
    this.token = Token.Word;
    this.next();
    this.attributes((attribute, argument, offset) => {
      const accessor = accessorName(stem, attribute, argument);
      if (accessor && accessor !== name) this.define('subroutine', accessor, offset);
    });
  }

  private atVersion(): boolean {
    return this.at(Token.Number) || (this.at(Token.Word) && DIGIT[this.bytes[this.start + 1]] === 1);
  }

  private subroutine(): void {
    this.next();
    const { start } = this;
    const name = this.at(Token.Word) ? this.text() : undefined;
    if (name) this.next();
    const signature = this.subroutineHead();
    if (!name) return;
    const isForward = this.at(Byte.Semicolon) || this.at(Byte.CloseBrace);
    this.body(this.define(isForward ? 'subroutineDeclaration' : 'subroutine', name, start), signature);
  }

  /** A `method` of a class, or a `method` or `fun` of Function::Parameters. */
  private method(): void {
    const kind = this.at(T.Fun) ? 'fun' : 'method';
    const { functionParameters } = this;
    this.next();
    if (kind === 'fun' && !functionParameters) return;
    const start = this.at(T.Variable) ? this.start + 1 : this.start;
    const name = this.source.text.slice(start, this.pos);
    this.token = Token.Word;
    this.next();
    const signature = this.subroutineHead();
    if (this.at(Byte.OpenBrace)) {
      this.body(functionParameters?.addNamed(kind, name, start) ?? this.define('subroutine', name, start), signature);
    } else if (this.inClass()) this.body(this.define('subroutineDeclaration', name, start), signature);
  }

  private body(tag: Tag, signature: ByteString | undefined): void {
    tag.signature = signature;
    if (this.at(Byte.OpenBrace)) this.blocks.push({ depth: this.closers.length, tag, outer: this.package });
  }

  /** Passes attributes and a prototype or signature, and returns the latter if it is wanted. */
  private subroutineHead(): ByteString | undefined {
    this.attributes();
    if (!this.at(Byte.OpenParen)) return undefined;
    const end = skipWhile(this.bytes, this.pos, PROTOTYPE);
    const signature = this.bytes[end] === Byte.CloseParen ? this.prototypeText(end) : this.signatureText();
    this.attributes();
    return this.wantsSignatures ? squeeze(signature) : undefined;
  }

  private prototypeText(closer: number): ByteString {
    const { start } = this;
    this.seek(closer);
    this.next();
    return this.textSince(start);
  }

  private signatureText(): ByteString {
    let text = '';
    let depth = 0;
    do {
      // A parameter without a name is not the variable `$)`.
      if (this.at(T.Variable) && this.bytes[this.pos - 1] === Byte.CloseParen) this.pos--;
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen)) depth--;
      if (this.wantsSignatures) text += (this.start > this.previousEnd ? ' ' : '') + this.text();
      this.next();
    } while (depth > 0 && !this.atEnd() && !this.atDeclaration());
    return text;
  }

  /** Their arguments are text, as in `:prototype($;$)`. */
  private attributes(visit?: (name: ByteString, argument: ByteString, offset: number) => void): void {
    const { bytes } = this;
    const { text } = this.source;
    while (this.accept(Byte.Colon)) {
      while (this.atName() && !this.at(T.Sub)) {
        const { start, pos } = this;
        const end = bytes[pos] === Byte.OpenParen ? skipUntil(bytes, pos, ATTRIBUTE_STOPS) : pos;
        this.pos = end > pos && bytes[end] === Byte.CloseParen ? end + 1 : end;
        visit?.(text.slice(start, pos), squeeze(text.slice(pos + 1, end)), start);
        this.token = Token.Word;
        this.next();
      }
    }
  }

  private module(): void {
    const isUsed = this.at(T.Use);
    this.next();
    if (!this.atName() && !this.at(Token.Number)) return;
    this.pos = skipWhile(this.bytes, this.pos, VERSION);
    const { name } = this.tags.add('module', this.start, this.pos).addRole(isUsed ? 'used' : 'unused');
    if (isUsed) this.moose?.use(name);
    else this.moose?.no(name);
    this.next();
    if (name === 'Function::Parameters') this.importFunctionParameters(isUsed);
    else if (!isUsed) return;
    else if (name === 'constant') this.constants();
    else if (name === 'Object::Pad') this.usesObjectPad = true;
    else if (name === 'AutoLoader') this.loadedSections.add('__END__');
    else if (name === 'SelfLoader') this.loadedSections.add('__DATA__');
  }

  private importFunctionParameters(isUsed: boolean): void {
    this.functionParameters = isUsed ? this.tags.subparser('FunctionParameters') : undefined;
    this.modifiersTakeSignatures = false;
    forEachItem(this, () => {
      if (isUsed && namesAt(this).some(({ text }) => text === ':modifiers')) this.modifiersTakeSignatures = true;
    });
  }

  private constants(): void {
    this.accept(Token.Number);
    this.accept(Byte.OpenParen);
    this.accept(Byte.Plus);
    const defineFirst = (): void => {
      const [name] = namesAt(this);
      if (name) this.define('constant', name.text, name.offset);
    };
    if (!this.accept(Byte.OpenBrace)) defineFirst();
    else forEachItem(this, (index) => index % 2 === 0 && defineFirst());
  }

  private format(): void {
    const { text, length } = this.source;
    FORMAT_HEAD.lastIndex = this.pos;
    const head = FORMAT_HEAD.exec(text);
    if (!head) {
      this.next();
      return;
    }
    const tag = this.define('format', head[1] || 'STDOUT', this.start);
    FORMAT_END.lastIndex = this.skipHeredocBodies(FORMAT_HEAD.lastIndex);
    const end = FORMAT_END.test(text) ? FORMAT_END.lastIndex : length;
    tag.end = end - 1;
    this.endStatement(end);
  }

  /** Makes all up to `end` count as a semicolon. */
  private endStatement(end: number): void {
    this.pos = end;
    this.token = Byte.Semicolon;
  }
}
