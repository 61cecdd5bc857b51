import { Byte, byteSet, WORD } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { lineComment, nested, quoted, Syntax } from '../../../scan/syntax.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { Common, keywords, StatementLexer } from './statements.js';

const KINDS = {
  constant: { letter: 'c', description: 'constants' },
  function: { letter: 'f', description: 'functions, subroutines and macros with a body' },
  label: { letter: 'l', description: 'labels' },
  type: { letter: 't', description: 'types' },
  variable: { letter: 'v', description: 'variables' },
  enum: { letter: 'g', description: 'enumerations' },
  namespace: { letter: 'n', description: 'namespaces and modules' },
  member: { letter: 'm', description: 'fields of types', off: true },
  prototype: { letter: 'p', description: 'functions announced by Declare', off: true },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  /** Neither a label nor a name. */
  Reserved = 270,
  Modifier,
  Access,
  As,
  Pointer,
  Alias,
  Const,
  Dim,
  Static,
  ReDim,
  Preserve,
  Field,
  Declare,
  Def,
  Define,
  Macro,
  End,
  // Each is followed by the one word that closes it.
  Function,
  EndFunction,
  Type,
  EndType,
  Enum,
  EndEnum,
  Namespace,
  EndNamespace,
}

const SHARED = { dim: T.Dim, 'next wend endif return default': T.Reserved };
const EVENT = /^event$/i;
const ACCESSOR = /^[gls]et$/i;
const SUFFIX = byteSet('$%!#&');

/** FreeBASIC, which also reads QBasic and the modules of Visual Basic. */
const FREE = new Syntax({
  comments: [lineComment("'"), nested("/'", "'/")],
  strings: [quoted('"', '"'), { open: '!"', close: '"', escape: '\\' }],
  special: '_',
  word: byteSet('.', WORD),
  hasLines: true,
  keywords: keywords({
    ...SHARED,
    'rem data': Common.Remark,
    'do loop cls beep print stop sleep randomize restore resume close system': T.Reserved,
    'public private global friend': T.Access,
    'protected shared virtual abstract byref import withevents': T.Modifier,
    as: T.As,
    'ptr pointer': T.Pointer,
    const: T.Const,
    'common var extern': T.Dim,
    static: T.Static,
    redim: T.ReDim,
    preserve: T.Preserve,
    declare: T.Declare,
    def: T.Def,
    define: T.Define,
    macro: T.Macro,
    end: T.End,
    'function sub property constructor destructor operator': T.Function,
    'type union': T.Type,
    enum: T.Enum,
    namespace: T.Namespace,
  }),
});

const BLITZ = new Syntax({
  comments: [lineComment(';')],
  strings: [quoted('"', '"')],
  hasLines: true,
  keywords: keywords({
    ...SHARED,
    const: T.Const,
    'global local': T.Dim,
    field: T.Field,
    end: T.End,
    function: T.Function,
    type: T.Type,
  }),
});

const PURE = new Syntax({
  comments: [lineComment(';')],
  strings: [quoted('"', '"'), quoted("'", "'"), { open: '~"', close: '"', escape: '\\' }],
  hasLines: true,
  operators: { '::': Token.Operator },
  keywords: keywords({
    ...SHARED,
    'end repeat forever break continue endselect endwith procedurereturn': T.Reserved,
    'datasection enddatasection compilerelse compilerendif enableexplicit structureunion endstructureunion': T.Reserved,
    'runtime list array map': T.Modifier,
    'global define protected static threaded newlist newmap': T.Dim,
    'declare declarec declaredll declarecdll': T.Declare,
    'prototype prototypec': T.Alias,
    'procedure procedurec proceduredll procedurecdll macro': T.Function,
    'endprocedure endmacro': T.EndFunction,
    'structure interface': T.Type,
    'endstructure endinterface': T.EndType,
    'enumeration enumerationbinary': T.Enum,
    endenumeration: T.EndEnum,
    'declaremodule module': T.Namespace,
    'enddeclaremodule endmodule': T.EndNamespace,
  }),
});

class Scanner extends StatementLexer<KindName> {
  /** In lower case. `ReDim` declares only what is not among them. */
  private readonly variables = new Set<string>();

  file(): void {
    this.statements(0);
    this.blocks.closeAll();
  }

  protected statement(beginsLine: boolean): void {
    // A line number.
    if (beginsLine) this.accept(Token.Number);
    if (this.at(Common.Remark)) this.skipLine();
    else if (this.at(Token.Word) && this.bytes[this.pos] === Byte.Colon) this.label(beginsLine);
    else if (this.accept(Byte.Dot)) this.dottedLabel();
    else if (this.accept(Byte.Hash)) this.hashed();
    else {
      const hasAccess = this.accept(T.Access);
      while (this.accept(T.Modifier));
      if (!hasAccess || !this.at(Token.Word)) this.declaration();
      else if (this.acceptBeforeName(EVENT)) this.routine('prototype');
      else this.declarators('variable');
    }
  }

  /** Passes a word that is a keyword only where a name follows. */
  private acceptBeforeName(word: RegExp): boolean {
    return this.at(Token.Word) && this.peek() === Token.Word && word.test(this.text()) && this.accept(Token.Word);
  }

  private label(beginsLine: boolean): void {
    if (this.blocks.innermost?.sort === T.Type) this.declaration();
    else if (beginsLine && this.syntax !== BLITZ && this.peek() === Byte.Colon) this.take('label');
  }

  private dottedLabel(): void {
    if (this.syntax === BLITZ && this.atName()) this.take('label');
  }

  /** A constant of PureBasic, or a directive of FreeBASIC. */
  private hashed(): void {
    if (this.syntax === PURE) {
      const end = this.nameEnd();
      const { start } = this;
      if (!this.atName()) return;
      this.seek(end);
      if (this.at(Byte.Equals) || this.blocks.innermost?.sort === T.Enum) this.tags.add('constant', start, end);
      return;
    }
    const { token } = this;
    if (token === T.Define || token === T.Macro) {
      this.next();
      const tag = this.name(token === T.Define ? 'constant' : 'function');
      if (tag && this.start === this.previousEnd) this.parameters(tag);
    }
    if (!this.atStatementEnd()) this.skipLine();
  }

  private declaration(): void {
    const { token } = this;
    const within = this.blocks.innermost?.sort;
    if (token === Token.Word || token === T.As || token === Byte.Star || token === T.Field) {
      this.accept(T.Field);
      if (within === T.Type) this.declarators('member');
      else if (within === T.Enum && this.syntax === FREE) this.declarators('constant');
      return;
    }
    if (token < T.Alias) return;
    const keyword = this.text().toLowerCase();
    this.next();
    if (keyword === 'property') this.acceptBeforeName(ACCESSOR);
    // As a name, a keyword may be that of a field, or of a variable in a dialect that does not reserve it.
    if (this.at(Byte.Equals) && keyword !== 'operator') return;
    if (within === T.Type && this.at(T.As) && token >= T.Function) return;
    if (token === T.Const || token === T.Static) {
      if (this.at(T.Function)) this.declaration();
      else this.declarators(token === T.Const ? 'constant' : 'variable');
    } else if (token === T.Dim) this.declarators('variable');
    else if (token === T.ReDim) this.redimension();
    else if (token === T.Declare) this.prototype();
    else if (token === T.Def) this.definedFunction();
    else if (token === T.Alias) this.routine('type');
    else if (token === T.Function) this.block(token, this.routine('function'));
    else if (token === T.Type) this.type();
    else if (token === T.Enum) this.block(token, this.at(T.As) ? undefined : this.name('enum'));
    else if (token === T.Namespace) this.blocks.open(token, this.name('namespace'));
    else if (token === T.End) this.close(this.at(T.Def) ? T.Function : this.token);
    else if (token > T.Function) this.close(token - 1);
  }

  private block(sort: T, tag: Tag | undefined): void {
    if (sort === T.Function) this.close(T.Type, this.lastStatementEnd);
    this.open(sort, tag);
  }

  private type(): void {
    if (this.at(T.As)) this.declarators('type');
    else if (this.at(Byte.OpenParen) || this.at(Byte.Less)) return;
    else if (!this.atName()) {
      // A nameless `Union` or `Type` nests in another.
      if (this.blocks.innermost?.sort === T.Type) this.blocks.open(T.Type);
    } else if (this.peek() === T.As) this.declarators('type');
    else this.block(T.Type, this.name('type'));
  }

  private prototype(): void {
    while (this.accept(T.Modifier) || this.accept(T.Static) || this.accept(T.Const));
    // Visual Basic's `PtrSafe`.
    if (this.at(Token.Word) && this.peek() === T.Function) this.next();
    if (this.syntax === PURE || this.accept(T.Function)) this.routine('prototype');
  }

  /** `DEF FNname`, and not `DEF SEG`. */
  private definedFunction(): void {
    if (/^fn./i.test(this.text())) this.routine('function');
  }

  private routine(kind: KindName): Tag | undefined {
    this.skipType();
    const isOperator = this.syntax === FREE && (!this.atName() || this.bytes[this.pos - 1] === Byte.Dot);
    const tag = isOperator ? this.operator(kind) : this.name(kind);
    // A calling convention or an alias may come first.
    while (!this.at(Byte.OpenParen) && !this.at(Byte.Equals) && !this.at(T.As) && !this.atStatementEnd()) this.next();
    if (tag) this.parameters(tag);
    return tag;
  }

  /** `+`, or `Shape.+=`. */
  private operator(kind: KindName): Tag | undefined {
    const { start } = this;
    this.accept(Token.Word);
    while (this.token < Token.Word && !this.at(Byte.OpenParen) && !this.atStatementEnd()) this.next();
    const isOperator = this.previousEnd > start && this.at(Byte.OpenParen);
    return isOperator ? this.tags.add(kind, start, this.previousEnd) : undefined;
  }

  private redimension(): void {
    if (this.at(T.Preserve)) return;
    this.declarators('variable', true);
  }

  /** Both `a As T, b As U` and `As T a, b`. */
  private declarators(kind: KindName, onlyIfNew = false): void {
    this.skipType();
    while (this.accept(T.Modifier) || this.accept(T.Dim));
    if (this.accept(T.As)) this.leadingType();
    this.list(() => {
      while (this.accept(Byte.Star) || this.accept(T.Modifier) || this.accept(T.Dim));
      if (!this.atName() || this.at(Common.Branch)) return;
      if (kind === 'variable') {
        const folded = this.source.text.slice(this.start, this.nameEnd()).toLowerCase();
        if (onlyIfNew && (this.variables.has(folded) || folded.includes('.'))) return;
        this.variables.add(folded);
      }
      this.name(kind);
    });
  }

  /** Passes a type such as `Const Unsigned Long Ptr`, `String * 8` or `Function(n As Long) As Long`. */
  private leadingType(): void {
    do {
      while (this.accept(T.Const) || (/^unsigned$/i.test(this.text()) && this.accept(Token.Word)));
      if (!this.atStatementEnd()) this.next();
      if (this.at(Byte.OpenParen)) this.skipItem();
    } while (this.accept(T.As));
    if (this.accept(Byte.Star) && !this.atStatementEnd()) this.skipItem();
    while (this.accept(T.Pointer) || this.accept(T.Const));
  }

  /** The type behind a keyword, as in `Procedure.i`. */
  private skipType(): void {
    if (this.syntax === PURE && this.accept(Byte.Dot) && this.atName()) this.next();
  }

  /** A suffix that tells the type is a part of the name. */
  private nameEnd(): number {
    return this.pos + SUFFIX[this.bytes[this.pos]];
  }

  private name(kind: KindName): Tag | undefined {
    if (!this.atName() || this.at(Common.Branch)) return undefined;
    const end = this.nameEnd();
    const tag = this.tags.add(kind, this.start, end);
    this.seek(end);
    return tag;
  }
}

function syntaxOf(path: string): Syntax {
  if (/\.bb$/i.test(path)) return BLITZ;
  return /\.pbi?$/i.test(path) ? PURE : FREE;
}

export const basic: Language = {
  name: 'Basic',
  extensions: ['bas', 'bi', 'bm', 'bb', 'pb', 'pbi'],
  aliases: ['freebasic', 'qbasic'],
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan(source, tags) {
    new Scanner(tags, syntaxOf(source.path)).file();
    tags.nestByExtent();
  },
};
