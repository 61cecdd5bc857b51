import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { block, multiline, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'c', description: 'classes' },
  define: { letter: 'd', description: 'constants' },
  function: { letter: 'f', description: 'functions and methods' },
  interface: { letter: 'i', description: 'interfaces' },
  local: { letter: 'l', description: 'local variables', off: true },
  namespace: { letter: 'n', description: 'namespaces' },
  trait: { letter: 't', description: 'traits' },
  variable: { letter: 'v', description: 'properties' },
  alias: { letter: 'a', description: 'imported names' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  As = 260,
  Base,
  Type,
  // From here on, words that begin a declaration.
  Access,
  Modifier,
  Namespace,
  Use,
  Class,
  Const,
  Function,
}

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, block('%{', '}%')],
  strings: [multiline('"'), quoted("'")],
  wordStart: byteSet('\\$', WORD_START),
  word: byteSet('\\', WORD),
  keywords: new Keywords(
    {
      as: T.As,
      'extends implements': T.Base,
      'var int uint long ulong char uchar bool boolean float double string array': T.Type,
      'public protected private internal': T.Access,
      'static final abstract inline deprecated scoped': T.Modifier,
      namespace: T.Namespace,
      use: T.Use,
      'class interface trait': T.Class,
      const: T.Const,
      'function fn': T.Function,
    },
    Token.Word,
  ),
});

class Scanner extends BraceLexer<KindName> {
  private namespace: Tag | undefined = undefined;

  protected override atBoundary(): boolean {
    return super.atBoundary() || (this.token >= T.Access && this.afterNewline());
  }

  declaration(scope = this.namespace): void {
    let access: string | undefined;
    for (; this.at(T.Access) || this.at(T.Modifier); this.next()) if (this.at(T.Access)) access = this.text();
    let tag: Tag | undefined;
    if (this.accept(T.Namespace)) this.namespace = this.takeWord('namespace');
    else if (this.accept(T.Use)) this.imports();
    else if (this.at(T.Class)) this.type(scope);
    else if (this.accept(T.Function)) tag = this.function(scope);
    else if (this.accept(T.Const)) tag = this.takeWord('define', scope);
    else if (access && this.atName()) tag = this.take('variable', scope);
    else if (scope?.kind.name === 'function') this.statement(scope);
    if (!tag) return;
    tag.access = access;
    tag.name = tag.name.replace(/^\$/, '');
    if (tag.kind.name !== 'function') this.skipTo();
  }

  private imports(): void {
    do {
      if (!this.at(Token.Word)) return;
      const path = this.text();
      const tag = this.take('alias', this.namespace);
      tag.typeref = `unknown:${path}`;
      tag.name = this.accept(T.As) ? this.dottedName() : path.slice(path.lastIndexOf('\\') + 1);
    } while (this.accept(Byte.Comma));
  }

  private type(scope: Tag | undefined): void {
    const kind = this.text() as KindName;
    this.next();
    const tag = this.takeWord(kind, scope);
    while (this.accept(T.Base) || this.accept(Byte.Comma)) addBase(tag, this.dottedName());
    if (tag) this.block(tag, () => this.declaration(tag));
  }

  private function(scope: Tag | undefined): Tag | undefined {
    const tag = this.atName() ? this.take('function', scope) : undefined;
    this.parameters(tag);
    this.skipTo(Byte.OpenBrace);
    this.block(tag, () => this.declaration(tag ?? scope));
    return tag;
  }

  private statement(scope: Tag): void {
    if (this.block(undefined, () => this.declaration(scope)) || !this.accept(T.Type)) return;
    do {
      this.takeWord('local', scope);
      this.skipTo(Byte.Comma);
    } while (this.accept(Byte.Comma));
  }
}

export const zephir: Language = {
  name: 'Zephir',
  extensions: ['zep'],
  kinds: KINDS,
  separator: (parentKind) => (parentKind === 'namespace' ? '\\' : '::'),
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.declaration()),
};
