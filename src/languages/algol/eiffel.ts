import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { lineComment, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'c', description: 'classes' },
  feature: { letter: 'f', description: 'features' },
  local: { letter: 'l', description: 'local variables', off: true },
} satisfies Kinds;

const enum T {
  Across = 260,
  Agent,
  Alias,
  As,
  Assign,
  Class,
  /** Words that open a block which `end` closes. */
  Compound,
  Convert,
  Create,
  End,
  Feature,
  Inherit,
  Invariant,
  Is,
  Like,
  Loop,
  /** Words that may stand before the name of a feature or type. */
  Mark,
  Note,
  Adaptation,
  // From here on, words that begin a part of a routine.
  Clause,
  Local,
  Body,
  Do,
  Once,
}

const KEYWORDS = {
  across: T.Across,
  agent: T.Agent,
  alias: T.Alias,
  as: T.As,
  assign: T.Assign,
  'attached detachable expanded frozen infix prefix reference separate': T.Mark,
  'attribute deferred external': T.Body,
  'check debug if inspect': T.Compound,
  class: T.Class,
  convert: T.Convert,
  'create creation': T.Create,
  do: T.Do,
  end: T.End,
  feature: T.Feature,
  'indexing note': T.Note,
  'inherit insert': T.Inherit,
  invariant: T.Invariant,
  is: T.Is,
  like: T.Like,
  local: T.Local,
  loop: T.Loop,
  'obsolete require': T.Clause,
  once: T.Once,
  'export redefine rename select undefine': T.Adaptation,
};

const SYNTAX = new Syntax({
  comments: [lineComment('--')],
  strings: [quoted('"', '%'), quoted("'", '%')],
  keywords: new Keywords(KEYWORDS, Token.Word, { ignoreCase: true }),
});

const VERBATIM_OPENER = /"([^\s"%]{0,32})([[{])[ \t\r]*\n/y;

class Scanner extends TableLexer<keyof typeof KINDS> {
  /** Whether the current feature clause exports to no class. */
  private isSecret = false;

  protected override literalEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.DoubleQuote) return super.literalEnd(pos);
    const { text, length } = this.source;
    VERBATIM_OPENER.lastIndex = pos;
    const opener = VERBATIM_OPENER.exec(text);
    if (!opener) return super.literalEnd(pos);
    const closer = `${opener[2] === '[' ? ']' : '}'}${opener[1]}"`;
    let end = text.indexOf(closer, VERBATIM_OPENER.lastIndex);
    while (end >= 0 && !isFirstOnLine(this.bytes, end)) end = text.indexOf(closer, end + 1);
    return end < 0 ? length : end + closer.length;
  }

  protected override read(): number {
    const token = super.read();
    // Some of the words are not reserved, or not in every dialect, and so name features.
    return token >= T.Across && token !== T.End && this.bytes[this.start - 1] === Byte.Dot ? Token.Word : token;
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (!this.accept(T.Class)) this.next();
      else if (this.at(Token.Word)) this.classText(this.take('class'));
    }
  }

  private classText(tag: Tag): void {
    this.isSecret = false;
    while (!this.at(T.End) && !this.atEnd()) {
      if (this.accept(T.Inherit)) this.parents(tag);
      else if (this.accept(T.Feature)) this.featureClause(tag);
      else if (this.accept(T.Invariant)) this.skipCode(undefined, -1);
      else this.skipItem();
    }
    this.unbalanced ||= this.atEnd();
    tag.end = this.start;
  }

  private parents(heir: Tag): void {
    if (this.at(Byte.OpenBrace)) this.skipBracketed();
    while (this.at(Token.Word) || this.at(T.Mark)) {
      if (this.at(Token.Word)) heir.inherits = heir.inherits ? `${heir.inherits},${this.text()}` : this.text();
      this.next();
      if (this.at(Byte.OpenBracket)) this.skipBracketed();
      if (this.at(T.Adaptation)) this.adaptation(heir);
      // An adaptation may be empty, but then this is not the last `end`.
      else if (this.at(T.End) && this.peek() !== Byte.End && this.peek() !== T.Class) this.next();
      this.accept(Byte.Semicolon);
    }
  }

  private adaptation(heir: Tag): void {
    while (!this.accept(T.End) && !this.at(T.Feature) && !this.atEnd()) {
      if (this.accept(T.As)) this.featureName(heir, []);
      else this.skipItem();
    }
  }

  private featureClause(owner: Tag): void {
    this.isSecret = this.at(Byte.OpenBrace) && /^\{ ?(?:none ?)?\}$/i.test(this.takeBracketed());
    for (;;) {
      const { token } = this;
      if (token === T.End || token === T.Feature || token === T.Invariant || token === Byte.End) return;
      if (this.atFeatureName() || token === T.Mark) this.feature(owner);
      else if (this.accept(T.Note)) this.skipNotes();
      else this.skipItem();
    }
  }

  private atFeatureName(): boolean {
    if (this.at(Token.Word) || this.at(T.Inherit)) return true;
    if (this.token < T.Across || this.at(T.End) || this.at(T.Once)) return false;
    const following = this.peek();
    return following === Byte.Colon || (following === Byte.OpenParen && this.token < T.Clause);
  }

  /** Adds a tag to `names` for the name and for each of its aliases. */
  private featureName(owner: Tag, names: Tag[]): void {
    while (this.at(T.Mark) && !this.atFeatureName()) this.next();
    do {
      if (!this.at(Token.String) && !this.atFeatureName()) return;
      const quote = this.at(Token.String) ? 1 : 0;
      if (this.pos - this.start > 2 * quote) {
        const tag = this.tags.add('feature', this.start + quote, this.pos - quote, owner);
        names.push(this.isSecret ? tag.markFileScope() : tag);
      }
      this.next();
      if (quote) this.accept(T.Convert);
    } while (this.accept(T.Alias));
  }

  private feature(owner: Tag): void {
    const margin = this.byLayout ? this.indentationAt(this.start) : -1;
    const names: Tag[] = [];
    do this.featureName(owner, names);
    while (this.accept(Byte.Comma));
    if (this.at(Byte.OpenParen) && names.length > 0) names[0].signature = this.takeBracketed();
    if (this.accept(Byte.Colon)) this.type();
    if (this.accept(T.Assign)) this.next();
    if ((this.accept(Byte.Equals) || this.accept(T.Is)) && this.token < T.Across) this.constant();
    let end = this.previousEnd - 1;
    // These may also be the closing notes of the class.
    if (!this.atFeatureName() && this.accept(T.Note)) this.skipNotes();
    if (this.token >= T.Clause && !this.atFeatureName()) {
      this.skipCode(names[0], margin);
      if (!this.accept(T.End)) this.unbalanced = true;
      end = this.previousEnd - 1;
    }
    for (const name of names) name.end = end;
  }

  private type(): void {
    while (this.accept(T.Mark) || this.accept(Byte.Question) || this.accept(Byte.Bang));
    this.accept(T.Like);
    do if (this.at(Token.Word) || this.at(T.Inherit) || this.at(Byte.OpenBrace)) this.skipItem();
    while (this.accept(Byte.Dot));
    if (this.at(Byte.OpenBracket)) this.skipBracketed();
  }

  private constant(): void {
    if (this.at(Byte.OpenBrace)) this.skipBracketed();
    if (this.at(Byte.Minus) || this.at(Byte.Plus)) this.next();
    // A real number is several tokens with nothing between them.
    do this.next();
    while (this.start === this.previousEnd && !this.at(Byte.Semicolon) && !this.atEnd());
  }

  private skipNotes(): void {
    while (this.token < T.Clause && !this.at(T.End) && !this.at(T.Feature) && !this.atEnd()) this.next();
  }

  /**
   * Goes to the `end` of a routine or, without one, of the class around an invariant. A name no further right than
   * `margin` begins the next feature.
   */
  private skipCode(routine: Tag | undefined, margin: number): void {
    const open: number[] = [];
    let inBody = false;
    let inAgentHeading = false;
    while (!this.atEnd()) {
      const { token } = this;
      if (token === T.End && open.pop() === undefined) return;
      if (token === T.Feature && this.afterNewline()) return;
      if (token === Token.Word && margin >= 0 && this.afterNewline() && this.indentationAt(this.start) <= margin)
        return;
      this.skipItem();
      if (token === T.Agent) inAgentHeading ||= this.atInlineAgent();
      else if (token === T.Compound || token === T.Across) open.push(token);
      else if (token === T.Loop) {
        if (open.at(-1) === T.Across) open.pop();
        open.push(token);
      } else if (token === T.Local && routine) this.locals(routine);
      else if (token === T.Body || token === T.Do || (token === T.Once && !this.at(Token.String))) {
        // Inside the body, `do` can also belong to a separate instruction.
        if (inAgentHeading || (inBody && token === T.Do)) open.push(token);
        else inBody = true;
        inAgentHeading = false;
      }
    }
  }

  private atInlineAgent(): boolean {
    if (this.at(Byte.OpenParen)) this.skipBracketed();
    return this.at(Byte.Colon) || this.token >= T.Clause;
  }

  private locals(routine: Tag): void {
    while (this.at(Token.Word) && (this.peek() === Byte.Colon || this.peek() === Byte.Comma)) {
      this.take('local', routine).markFileScope();
      if (this.accept(Byte.Comma)) continue;
      this.next();
      this.type();
      this.accept(Byte.Semicolon);
    }
  }
}

export const eiffel: Language = {
  name: 'Eiffel',
  extensions: ['e'],
  kinds: KINDS,
  qualify: (tag) => (tag.kind.name === 'feature' ? qualifiedName(tag) : undefined),
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
