import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { lineEnd, skipPast } from '../../scan/skip.js';
import { lineComment, nested, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  subroutine: { letter: 's', description: 'labels and routines' },
  class: { letter: 'c', description: 'classes' },
  method: { letter: 'm', description: 'methods' },
  attribute: { letter: 'a', description: 'attributes' },
  constant: { letter: 'd', description: 'constants' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Directive = 260,
  Class,
  Method,
  Attribute,
  Constant,
  Routine,
  Resource,
  Access,
  Abstract,
  Base,
  Inherit,
  End,
}

const SYMBOL = byteSet('.!?@#$', WORD);

const SYNTAX = new Syntax({
  comments: [nested('/*', '*/'), lineComment('--')],
  strings: [quoted("'", "'"), quoted('"', '"')],
  wordStart: SYMBOL,
  word: SYMBOL,
  operators: { '::': T.Directive },
  hasLines: true,
  keywords: new Keywords(
    {
      class: T.Class,
      method: T.Method,
      attribute: T.Attribute,
      constant: T.Constant,
      routine: T.Routine,
      resource: T.Resource,
      'public private package': T.Access,
      abstract: T.Abstract,
      'subclass mixinclass': T.Base,
      inherit: T.Inherit,
      end: T.End,
    },
    Token.Word,
    { ignoreCase: true },
  ),
});

class Scanner extends TableLexer<KindName> {
  private class: Tag | undefined = undefined;
  /** The definition of the last directive, which runs to the next one. */
  private latest: Tag | undefined = undefined;

  file(): void {
    for (this.next(); !this.atEnd(); this.next()) {
      if (this.accept(T.Directive)) this.directive();
      else this.labels();
      while (!this.atClauseEnd()) this.nextInClause();
      this.extend();
    }
  }

  /** Takes the clause that was just read into the open definitions. */
  private extend(): void {
    const last = this.bytes[this.previousEnd - 1];
    if (last === Byte.Newline) return;
    if (this.latest) this.latest.end = this.previousEnd - 1;
    if (this.class && this.latest?.parent === this.class) this.class.end = this.previousEnd - 1;
  }

  private atClauseEnd(): boolean {
    return this.at(Byte.Newline) || this.at(Byte.Semicolon) || this.atEnd();
  }

  /** A comma or a minus sign at the end of a line continues the clause. */
  private nextInClause(): void {
    const continues = this.at(Byte.Comma) || this.at(Byte.Minus);
    this.next();
    if (continues) this.accept(Byte.Newline);
  }

  private atSymbolOrString(): boolean {
    return this.atName() || this.at(Token.String);
  }

  private value(): ByteString {
    const text = this.text();
    if (!this.at(Token.String)) return text;
    return text.slice(1, text.endsWith(text[0]) ? -1 : undefined).replaceAll(text[0] + text[0], text[0]);
  }

  private labels(): void {
    while (this.atSymbolOrString() && this.peek() === Byte.Colon) {
      this.tags.addNamed('subroutine', this.value(), this.start);
      this.next();
      this.next();
    }
  }

  private directive(): void {
    const { token } = this;
    this.latest = undefined;
    if (token < T.Class || token > T.Resource) return;
    this.next();
    if (!this.atSymbolOrString()) return;
    if (token === T.Resource) this.resource();
    else if (token === T.Class) this.class = this.definition('class', undefined);
    else if (token === T.Routine) this.definition('subroutine', undefined);
    else this.definition(token === T.Method ? 'method' : token === T.Constant ? 'constant' : 'attribute', this.class);
  }

  private definition(kind: KindName, parent: Tag | undefined): Tag {
    const tag = this.tags.addNamed(kind, this.value(), this.start, parent);
    const bases: ByteString[] = [];
    let listing: number = Byte.End;
    for (this.next(); !this.atClauseEnd() && kind !== 'constant'; this.nextInClause()) {
      if (listing !== Byte.End && this.atSymbolOrString()) {
        // A namespace may stand before the name.
        if (this.peek() === Byte.Colon) continue;
        bases.push(this.value());
        if (listing === T.Base) listing = Byte.End;
      } else if (this.at(T.Base) || this.at(T.Inherit)) listing = this.token;
      else if (this.at(T.Access)) tag.access ??= this.text().toLowerCase();
      else if (this.at(T.Abstract)) tag.implementation = 'abstract';
    }
    if (bases.length > 0) tag.inherits = bases.join(',');
    this.latest = tag;
    return tag;
  }

  /** Lines of data, up to one that begins with `::END` or the stated delimiter. */
  private resource(): void {
    this.next();
    const delimiter = this.accept(T.End) && this.atSymbolOrString() ? this.value() : '::END';
    const { source } = this;
    this.seek(lineEnd(source, skipPast(source, this.start, `\n${delimiter}`)));
  }
}

export const rexx: Language = {
  name: 'REXX',
  extensions: ['cmd', 'rexx', 'rx', 'rex', 'orx'],
  aliases: ['regina', 'oorexx'],
  // Where `.cmd` is in use, a program must begin with a comment. A batch file has no marks, so it gets the rest.
  marks: /^(?:#!.*\n)?\s*\/\*|(?:^|\n)[ \t]*(?:parse +(?:upper +)?(?:arg|source)|\w+: *procedure)\b/i,
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags, SYNTAX).file(),
};
