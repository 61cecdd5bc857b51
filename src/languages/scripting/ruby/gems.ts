// Rakefiles and gem specifications, which are Ruby whose calls define things.
import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { T } from './lexer.js';
import { Parser } from './parser.js';

const RAKE_KINDS = {
  task: { letter: 't', description: 'tasks' },
  namespace: { letter: 'n', description: 'namespaces' },
  File: { letter: 'f', description: 'file tasks' },
  directory: { letter: 'd', description: 'directory tasks' },
  multitask: { letter: 'm', description: 'tasks whose prerequisites run in parallel' },
  xtask: { letter: 'x', description: 'tasks that a class makes' },
} satisfies Kinds;

type RakeKind = keyof typeof RAKE_KINDS;

const RAKE_CALL = /^(?:task|namespace|file|directory|multitask)$/;
const TASK_CLASS = /(?:\w{1,80}::){0,8}\w{0,80}Task\.new\b/y;
const PERCENT_LITERAL = /^%[qQ]?\W(.*).$/s;

/** Reads a file a second time. Ruby's own tags go nowhere. */
class CallParser<OwnKind extends string> extends Parser {
  constructor(protected readonly own: TagSink<OwnKind>) {
    super((own.foreign<KindName>('Ruby') as TagSink<KindName>).scratch());
  }

  /** The current symbol, string or key of a hash, unless it is computed. */
  protected literal(): ByteString | undefined {
    const text = this.text();
    if (this.at(T.Label)) return this.literalName(this.start, this.pos - 1);
    if (text[0] === '%') return text.includes('#{') ? undefined : PERCENT_LITERAL.exec(text)?.[1];
    return this.at(T.Symbol) || this.at(Token.String) ? this.literalName(this.start, this.pos) : undefined;
  }

  protected acceptParenthesis(): void {
    if (this.accept(Byte.OpenParen)) this.brackets++;
  }
}

class RakeParser extends CallParser<RakeKind> {
  /** One that waits for its `do`. */
  private pending: Tag | undefined = undefined;
  /** By the Ruby block that is its body. */
  private readonly namespaces = new WeakMap<object, Tag | undefined>();

  protected override open(...[tag, ...rest]: Parameters<Parser['open']>): void {
    const { pending } = this;
    const outer = this.namespaces.get(this.block);
    this.pending = undefined;
    super.open(pending ?? tag, ...rest);
    this.namespaces.set(this.block, pending?.kind.name === 'namespace' ? pending : outer);
  }

  protected override structure(token: number): void {
    if (token === Byte.Newline && this.brackets === 0) this.pending = undefined;
    super.structure(token);
  }

  protected override call(startsStatement: boolean): void {
    const word = this.text();
    super.call(startsStatement);
    if (startsStatement && RAKE_CALL.test(word)) this.define(word === 'file' ? 'File' : (word as RakeKind));
  }

  protected override constant(startsStatement: boolean): void {
    TASK_CLASS.lastIndex = this.start;
    const maker = TASK_CLASS.exec(this.source.text)?.[0];
    super.constant(startsStatement);
    if (!maker || !this.accept(Byte.Dot) || !this.accept(T.Message)) return;
    const tag = this.define('xtask');
    if (tag) tag.typeref = `typename:${maker}`;
  }

  /** As in ctags, a name that a variable holds is made up from the variable's. */
  private define(kind: RakeKind): Tag | undefined {
    this.acceptParenthesis();
    const scope = this.namespaces.get(this.block);
    const name = this.literal();
    const isVariable = this.at(Token.Word) || this.at(T.Constant);
    if (name) this.pending = this.own.addNamed(kind, name, this.start, scope);
    else this.pending = isVariable ? this.own.addAnonymous(kind, this.start, scope, `${this.text()}_`) : undefined;
    return this.pending;
  }
}

const GEM_ROLES = new Map([
  ['add_dependency', 'runtimeDep'],
  ['add_runtime_dependency', 'runtimeDep'],
  ['add_development_dependency', 'develDep'],
]);

class GemParser extends CallParser<'gem'> {
  protected override call(startsStatement: boolean): void {
    super.call(startsStatement);
    if (!this.accept(Byte.Dot) || !this.at(T.Message)) return;
    const message = this.text();
    const role = GEM_ROLES.get(message);
    this.next();
    if (role) this.acceptParenthesis();
    const name = (role || (message === 'name' && this.accept(Byte.Equals))) && this.literal();
    const tag = name ? this.own.addNamed('gem', name, this.start) : undefined;
    if (role) tag?.addRole(role);
  }

  /** `Gem::Specification.new "name", version`. */
  protected override constant(startsStatement: boolean): void {
    const isSpecification = this.source.text.startsWith('Gem::Specification.new', this.start);
    super.constant(startsStatement);
    if (!isSpecification || !this.accept(Byte.Dot) || !this.accept(T.Message)) return;
    this.acceptParenthesis();
    const name = this.literal();
    if (name) this.own.addNamed('gem', name, this.start);
  }
}

function scanWith(tags: TagSink, create: () => Parser): void {
  const checkpoint = tags.checkpoint();
  scanWithRecovery(create, (parser) => {
    tags.rewind(checkpoint);
    parser.file();
  });
  tags.sortByPlace();
}

export const rake: Language = {
  name: 'Rake',
  extensions: ['rake'],
  patterns: ['Rakefile'],
  base: { name: 'Ruby', direction: 'dedicated' },
  kinds: RAKE_KINDS,
  separator: ':',
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: (_, tags) => scanWith(tags, () => new RakeParser(tags)),
};

export const gemSpec: Language = {
  name: 'GemSpec',
  extensions: ['gemspec'],
  base: { name: 'Ruby', direction: 'dedicated' },
  kinds: {
    gem: {
      letter: 'g',
      description: 'gems',
      roles: { runtimeDep: { description: 'needed to run' }, develDep: { description: 'needed to develop' } },
    },
  },
  scan: (_, tags) => scanWith(tags, () => new GemParser(tags)),
};
