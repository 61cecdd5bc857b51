import { BraceLexer } from '../../scan/brace-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { lineComment, nested, quoted, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
  constant: { letter: 'c', description: 'constants, and the declarations of functions in a package' },
  var: { letter: 'v', description: 'variables' },
  type: { letter: 't', description: 'types' },
  trait: { letter: 'r', description: 'traits' },
  pkg: { letter: 'p', description: 'packages' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Const = 260,
  /** A word that is spelled like its kind. */
  Named,
  Members,
  End,
}

const SYNTAX = new Syntax({
  comments: [lineComment('//'), nested('/*', '*/')],
  strings: [quoted('"'), quoted("'")],
  hasLines: true,
  operators: { ';;': T.End },
  keywords: new Keywords(
    { 'const generic': T.Const, 'var type trait pkg': T.Named, 'struct union': T.Members },
    Token.Word,
  ),
});

class Scanner extends BraceLexer<KindName> {
  protected override atBoundary(): boolean {
    return this.at(Byte.Newline) || this.at(T.End) || super.atBoundary();
  }

  declaration(): void {
    if (this.accept(T.Const)) this.value(this.takeWord('constant'));
    else if (this.at(T.Named)) {
      const kind = this.text() as KindName;
      this.next();
      const tag = this.takeWord(kind);
      if (kind === 'type') this.type(tag);
    }
  }

  private value(tag: Tag | undefined): void {
    this.skipTo(Byte.Equals);
    if (tag && this.accept(Byte.Equals) && this.at(Byte.OpenBrace)) {
      const { start } = this;
      tag.kind = this.tags.kind('function');
      this.next();
      const first = this.start;
      this.skipTo();
      if (this.tags.wantsField('signature')) tag.signature = `(${this.spelling(first, this.start)})`;
      this.seek(start);
    }
    this.skipTo();
    this.finish(tag);
  }

  private type(tag: Tag | undefined): void {
    this.skipTo(T.Members);
    if (this.at(T.Members)) {
      while (!this.atEnd() && !this.at(T.Const) && !this.at(T.Named) && !this.accept(T.End)) this.next();
    }
    this.finish(tag);
  }
}

export const myrddin: Language = {
  name: 'Myrddin',
  extensions: ['myr'],
  kinds: KINDS,
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.declaration()),
};
