import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { GroovyLexer, SYNTAX } from './lexer.js';

const KINDS = {
  task: { letter: 't', description: 'tasks' },
  property: { letter: 'P', description: 'extra properties' },
  configuration: { letter: 'C', description: 'configurations of dependencies' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const MAKES_TASK = /(?:^|\.)(?:task|tasks\.(?:register|create))$/;
const EXTRA = /(?:^|\.)ext\.([\w$]+)$/;
/** What a `configurations` block holds besides names. */
const CONFIGURING = /^(?:all|configureEach|each|matching|named)$/;

class Scanner extends GroovyLexer<KindName> {
  /** `block` is the name before the brace around the statement. */
  statement(block: string): void {
    if (!this.at(Token.Word)) {
      this.block(undefined, () => this.statement(''));
      return;
    }
    const { start } = this;
    const isFirst = this.afterNewline() || this.bytes[this.previousEnd - 1] === Byte.OpenBrace;
    const path = this.dottedName();
    const extra = this.at(Byte.Equals) && (block === 'ext' && isFirst ? /^([\w$]+)$/ : EXTRA).exec(path)?.[1];
    let tag: Tag | undefined;
    if (extra) this.tags.addNamed('property', extra, this.previousEnd - extra.length);
    else if (MAKES_TASK.test(path) && !this.afterNewline()) tag = this.task(path.endsWith('task'));
    else if (block === 'configurations' && isFirst && !path.includes('.') && !CONFIGURING.test(path)) {
      if (!this.at(Byte.OpenParen)) tag = this.tags.addNamed('configuration', path, start);
    }
    if (!this.block(tag, () => this.statement(path.slice(path.lastIndexOf('.') + 1)))) this.finish(tag);
  }

  private task(mayBeBare: boolean): Tag | undefined {
    const { previousEnd } = this;
    const hasParentheses = this.accept(Byte.OpenParen);
    if (hasParentheses && this.text() === 'name' && this.peek() === Byte.Colon)
      this.seek(this.matchEnd(/\s*:/y, this.pos));
    const isBare = mayBeBare && !hasParentheses && this.at(Token.Word);
    const isLiteral = this.at(Token.String) && !this.text().includes('$') && this.peek() !== Byte.Plus;
    const tag =
      isBare || isLiteral ? this.tags.addNamed('task', isBare ? this.text() : this.unquoted(), this.start) : undefined;
    if (hasParentheses) this.seek(previousEnd);
    else if (tag) this.next();
    this.skipIf(Byte.OpenParen);
    this.accept(Token.Operator);
    return tag;
  }
}

export const gradle: Language = {
  name: 'Gradle',
  extensions: ['gradle'],
  base: { name: 'Groovy', direction: 'dedicated' },
  kinds: KINDS,
  scan(_, tags) {
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.items(() => scanner.statement('')),
    );
    tags.sortByPlace();
  },
};
