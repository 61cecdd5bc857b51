import { BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { lineComment, quoted, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  module: { letter: 'm', description: 'policy modules' },
  type: { letter: 't', description: 'types', roles: { aliased: { description: 'given an alias' } } },
  alias: { letter: 'a', description: 'aliases of types' },
  attr: { letter: 'T', description: 'attributes of types' },
  role: { letter: 'r', description: 'roles' },
  rattr: { letter: 'R', description: 'attributes of roles' },
  tunable: { letter: 'b', description: 'tunables and booleans' },
  user: { letter: 'u', description: 'users' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const SYNTAX = new Syntax({
  comments: [lineComment('#'), lineComment('dnl ')],
  strings: [quoted('"')],
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$.-', WORD),
});

/** The statements and macros that define their first operand. */
const DEFINERS = new Map<string, KindName>([
  ['module', 'module'],
  ['policy_module', 'module'],
  ['type', 'type'],
  ['typealias', 'type'],
  ['attribute', 'attr'],
  ['role', 'role'],
  ['attribute_role', 'rattr'],
  ['bool', 'tunable'],
  ['gen_bool', 'tunable'],
  ['gen_tunable', 'tunable'],
  ['user', 'user'],
  ['gen_user', 'user'],
]);

class Scanner<Name extends string> extends BraceLexer<Name> {
  /** Tags the first operand, behind any parenthesis and quote, unless a macro's argument is a part of it. */
  protected operand(kind: Name): Tag | undefined {
    this.accept(Byte.OpenParen);
    this.accept(Byte.Backtick);
    return this.text().includes('$') ? undefined : this.takeWord(kind);
  }
}

class PolicyScanner extends Scanner<KindName> {
  statement(): void {
    const isFirst =
      this.previousEnd === 0 || this.afterNewline() || ';`{'.includes(this.source.text[this.previousEnd - 1]);
    const word = this.text();
    const kind = isFirst ? DEFINERS.get(word) : undefined;
    this.next();
    // What a module only requires is defined elsewhere.
    if (word === 'require' || word === 'gen_require') this.skipItem();
    const tag = kind && this.operand(kind);
    if (word === 'typealias') tag?.addRole('aliased');
    if (!tag || kind !== 'type' || this.text() !== 'alias') return;
    const alias = (): void => {
      const found = this.takeWord('alias');
      if (found) found.typeref = `type:${tag.name}`;
    };
    this.next();
    if (!this.block(undefined, alias)) alias();
  }
}

class InterfaceScanner extends Scanner<string> {
  statement(): void {
    const word = this.text();
    const isCall = this.at(Token.Word) && this.bytes[this.pos] === Byte.OpenParen;
    this.next();
    if (!isCall || (word !== 'interface' && word !== 'template')) return;
    const tag = this.operand(word);
    // One that was left open ends before the next.
    for (
      let depth = 1;
      depth > 0 && !this.atEnd() && this.matchEnd(/(?<=\n)(?:interface|template)\(/y, this.start) === this.start;
      this.next()
    ) {
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen)) depth--;
    }
    this.finish(tag);
  }
}

export const seLinuxTypeEnforcement: Language = {
  name: 'SELinuxTypeEnforcement',
  extensions: ['te'],
  kinds: KINDS,
  scan(_, tags) {
    const scanner = new PolicyScanner(tags, SYNTAX);
    scanner.items(() => scanner.statement());
  },
};

export const seLinuxInterface: Language = {
  name: 'SELinuxInterface',
  extensions: ['if'],
  base: { name: 'M4', direction: 'dedicated' },
  kinds: {
    interface: { letter: 'i', description: 'interfaces' },
    template: { letter: 't', description: 'templates' },
  },
  scan(_, tags) {
    const scanner = new InterfaceScanner(tags, SYNTAX);
    scanner.items(() => scanner.statement());
    tags.sortByPlace();
  },
};
