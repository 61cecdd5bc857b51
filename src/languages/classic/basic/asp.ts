import { Byte } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineComment, multiline, quoted, SLASH_COMMENTS, Syntax } from '../../../scan/syntax.js';
import { TableLexer } from '../../../scan/table-lexer.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import { PADDING, Source } from '../../../tags/source.js';
import type { Tag } from '../../../tags/tag.js';
import { scriptsOf } from './pages.js';
import { Common, keywords, StatementLexer } from './statements.js';

const KINDS = {
  constant: { letter: 'd', description: 'constants' },
  class: { letter: 'c', description: 'classes' },
  function: { letter: 'f', description: 'functions and properties' },
  subroutine: { letter: 's', description: 'subroutines' },
  variable: { letter: 'v', description: 'variables' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Access = 270,
  Modifier,
  Declare,
  Const,
  Dim,
  End,
  Class,
  Function,
  Sub,
  Property,
}

const VBSCRIPT = new Syntax({
  comments: [lineComment("'")],
  strings: [quoted('"', '"')],
  special: '_',
  hasLines: true,
  keywords: keywords({
    rem: Common.Remark,
    'public private': T.Access,
    'default static preserve': T.Modifier,
    declare: T.Declare,
    const: T.Const,
    'dim redim': T.Dim,
    end: T.End,
    class: T.Class,
    function: T.Function,
    sub: T.Sub,
    property: T.Property,
  }),
});

const JSCRIPT = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"'), quoted("'"), multiline('`')],
  keywords: new Keywords({ function: T.Function, class: T.Class, const: T.Const }, Token.Word),
});

class VbScanner extends StatementLexer<KindName> {
  finish(): void {
    this.blocks.closeAll();
  }

  protected statement(): void {
    const access = this.at(T.Access) ? this.text().toLowerCase() : undefined;
    if (access) this.next();
    while (this.accept(T.Modifier));
    const hasBody = !this.accept(T.Declare);
    if (this.accept(T.End)) this.close(this.token > T.Class ? T.Function : this.token);
    else if (this.accept(T.Const)) this.list(() => this.name('constant', access));
    else if (this.accept(T.Class)) this.class();
    else if (this.token > T.Class && (!this.at(T.Property) || this.peek() === Token.Word))
      this.routine(access, hasBody);
    // `ReDim Preserve` only resizes.
    else if (this.accept(T.Dim) ? !this.at(T.Modifier) : access) this.list(() => this.name('variable', access));
  }

  private class(): void {
    const tag = this.name('class');
    if (tag) this.open(T.Class, tag);
  }

  private routine(access: string | undefined, hasBody: boolean): void {
    const { token } = this;
    this.next();
    // `Get`, `Let` or `Set`.
    if (token === T.Property) this.next();
    const tag = this.name(token === T.Sub ? 'subroutine' : 'function', access);
    if (!tag) return;
    this.parameters(tag);
    if (hasBody) this.open(T.Function, tag);
  }

  private name(kind: KindName, access?: string): Tag | undefined {
    let tag: Tag | undefined;
    if (this.atName() && !this.at(Common.Branch)) tag = this.take(kind);
    else if (this.at(Byte.OpenBracket)) {
      const start = this.pos;
      this.skipItem();
      const end = this.previousEnd - 1;
      if (end > start && this.bytes[end] === Byte.CloseBracket) tag = this.tags.add(kind, start, end);
    }
    if (tag) tag.access = access;
    return tag;
  }
}

function scanJScript(lexer: TableLexer<KindName>, start: number): void {
  for (lexer.seek(start); !lexer.atEnd(); ) {
    const { token } = lexer;
    lexer.next();
    if (token < T.Const || !lexer.at(Token.Word) || lexer.text() === 'extends') continue;
    lexer.take(token === T.Function ? 'function' : token === T.Class ? 'class' : 'constant');
  }
}

function scan(source: Source, tags: TagSink<KindName>): void {
  // In this copy a zero ends each script, so that no comment or string outlasts it.
  const copy = new Source(source.path, Buffer.from(source.bytes.subarray(0, source.length + PADDING)), source.length);
  const vb = new VbScanner(tags, VBSCRIPT, copy);
  const js = new TableLexer(tags, JSCRIPT, copy);
  for (const { start, end, isJScript } of scriptsOf(source)) {
    copy.bytes[end] = Byte.End;
    if (isJScript) scanJScript(js, start);
    else vb.statements(start);
  }
  vb.finish();
  tags.nestByExtent();
}

export const asp: Language = {
  name: 'Asp',
  extensions: ['asp', 'asa', 'vbs'],
  aliases: ['vbscript'],
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan,
};
