// ActionScript, and the MXML files that hold it.
import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, SPACE, WORD, WORD_START } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipQuoted, skipSpace } from '../../scan/skip.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import { readXml } from '../../scan/xml.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import { Source } from '../../tags/source.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
  class: { letter: 'c', description: 'classes' },
  interface: { letter: 'i', description: 'interfaces' },
  package: { letter: 'P', description: 'packages' },
  method: { letter: 'm', description: 'methods' },
  property: { letter: 'p', description: 'getters and setters' },
  variable: { letter: 'v', description: 'global variables and public fields' },
  localvar: { letter: 'l', description: 'local variables and other fields', off: true },
  constant: { letter: 'C', description: 'constants' },
  import: {
    letter: 'I',
    description: 'imported names',
    referenceOnly: true,
    roles: { import: { description: 'named by an import' } },
  },
  mxtag: { letter: 'x', description: 'MXML elements with an id' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Base = 260,
  // From here on, words that begin a declaration.
  Access,
  Modifier,
  Package,
  Import,
  Class,
  Function,
  Var,
  Const,
}

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"'), quoted("'")],
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  keywords: new Keywords(
    {
      'extends implements': T.Base,
      'public private protected internal': T.Access,
      'static final override native dynamic': T.Modifier,
      package: T.Package,
      import: T.Import,
      'class interface': T.Class,
      function: T.Function,
      var: T.Var,
      const: T.Const,
    },
    Token.Word,
  ),
});

const BEFORE_REGEX = byteSet('(,=:[!&|?{;');

class Scanner extends BraceLexer<KindName> {
  /** The scopes that really are classes or interfaces. */
  private readonly types = new Set<Tag | undefined>();

  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] !== Byte.Slash) return super.literalEnd(pos);
    let before = pos - 1;
    while (SPACE[bytes[before]] === 1) before--;
    return BEFORE_REGEX[bytes[before]] === 1 ? skipQuoted(bytes, pos) : pos;
  }

  /** Semicolons may be left out. */
  protected override atBoundary(): boolean {
    return super.atBoundary() || (this.token > T.Base && this.afterNewline());
  }

  declaration(scope: Tag | undefined, inFunction: boolean): void {
    let access: string | undefined;
    for (; this.at(T.Access) || this.at(T.Modifier); this.next()) if (this.at(T.Access)) access = this.text();
    if (this.accept(T.Package)) this.body(this.takeDotted('package'), scope, false);
    else if (this.accept(T.Import)) this.import(scope);
    else if (this.at(T.Class)) this.type(scope);
    else if (this.accept(T.Function)) this.function(scope, inFunction, access);
    else if (this.accept(T.Const)) this.variables(inFunction ? 'localvar' : 'constant', scope, access);
    else if (this.accept(T.Var)) {
      this.variables(inFunction || (scope && access !== 'public') ? 'localvar' : 'variable', scope, access);
    } else if (!this.block(undefined, () => this.declaration(scope, inFunction)) && this.accept(Byte.Dot)) {
      if (this.atName()) this.next();
    }
  }

  /** ctags calls every scope a class. */
  private body(owner: Tag | undefined, outer: Tag | undefined, inFunction: boolean): void {
    const isClass = owner?.kind.name === 'class' || owner?.kind.name === 'interface';
    const scope = owner && !isClass ? this.tags.unrecorded('class', owner.name, owner.offset, outer) : (owner ?? outer);
    if (isClass) this.types.add(scope);
    this.block(owner, () => this.declaration(scope, inFunction));
  }

  private import(scope: Tag | undefined): void {
    const tag = this.takeDotted('import', scope)?.addRole('import');
    if (tag && this.accept(Byte.Star)) tag.name += '*';
  }

  private type(scope: Tag | undefined): void {
    const kind = this.text() as KindName;
    this.next();
    const tag = this.takeDotted(kind, scope);
    while (this.accept(T.Base) || this.accept(Byte.Comma)) addBase(tag, this.dottedName());
    this.body(tag, scope, false);
  }

  private function(scope: Tag | undefined, inFunction: boolean, access: string | undefined): void {
    const isAccessor = /^[gs]et$/.test(this.text()) && this.peek() !== Byte.OpenParen;
    if (isAccessor) this.next();
    const kind = isAccessor ? 'property' : !inFunction && this.types.has(scope) ? 'method' : 'function';
    const tag = this.atName() ? this.take(kind, scope) : undefined;
    if (tag) tag.access = access;
    this.parameters(tag);
    this.skipTo(Byte.OpenBrace);
    this.body(tag, scope, true);
  }

  private variables(kind: KindName, scope: Tag | undefined, access: string | undefined): void {
    do {
      const tag = this.takeWord(kind, scope);
      if (tag) tag.access = access;
      this.skipTo(Byte.Comma);
    } while (this.accept(Byte.Comma));
  }
}

function scanScript(tags: TagSink<KindName>, source: Source): void {
  scanWithRecovery(
    () => new Scanner(tags, SYNTAX, source),
    (scanner) => scanner.items(() => scanner.declaration(undefined, false)),
  );
}

function scanMxml(source: Source, tags: TagSink<KindName>): void {
  const scripts = Source.of(source.path, ' '.repeat(source.length));
  readXml(tags, {
    open(element) {
      const id = element.attribute('id');
      if (id) tags.addNamed('mxtag', id.value, id.offset, tags.unrecorded('mxtag', element.localName, element.start));
    },
    text({ localName }, start, end) {
      if (localName === 'Script') source.bytes.copy(scripts.bytes, start, start, end);
    },
  });
  scanScript(tags, new Source(source.path, scripts.bytes, source.length));
}

export const flex: Language = {
  name: 'Flex',
  extensions: ['as', 'mxml'],
  aliases: ['actionscript'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan(source, tags) {
    if (source.bytes[skipSpace(source.bytes, 0)] === Byte.Less) scanMxml(source, tags);
    else scanScript(tags, source);
  },
};
