// What a Vue component declares through its options and macros. To JavaScript these are only the arguments of calls.
import { Byte, byteSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { dollarTemplate, InterpolatingLexer } from '../../../scan/interpolating-lexer.js';
import { Token } from '../../../scan/lexer.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../../scan/syntax.js';
import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import { Source } from '../../../tags/source.js';
import type { Tag } from '../../../tags/tag.js';

export const VUE_KINDS = {
  property: { letter: 'P', description: 'props' },
  field: { letter: 'D', description: 'data' },
  getter: { letter: 'U', description: 'computed properties' },
  method: { letter: 'H', description: 'methods and hooks' },
} satisfies Kinds;

type KindName = keyof typeof VUE_KINDS;

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"'), quoted("'")],
  special: '`',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  operators: { '=> ...': Token.Operator },
});
const TEMPLATE = [dollarTemplate('`', true)];
const PATTERN = /(?<=(?:[(,=:[!&|?]|\breturn) ?)\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,64}\]){1,256}\//y;
const OPENS_OPTIONS = /export\s+default\s*(?=\{)|(?:defineComponent|defineNuxtComponent|Vue\.extend)\s*\(\s*(?=\{)/y;
const GROUPS = new Map<string, KindName>(
  Object.entries({ props: 'property', computed: 'getter', methods: 'method' } as const),
);

class Scanner extends InterpolatingLexer<KindName> {
  /** The extent of the object of options. */
  options = { start: 0, end: 0 };

  constructor(
    tags: TagSink<KindName>,
    source: Source,
    private readonly component: Tag,
  ) {
    super(tags, SYNTAX, source);
  }

  protected override literalEnd(pos: number): number {
    if (this.bytes[pos] === Byte.Slash) return this.matchEnd(PATTERN, pos);
    return this.bytes[pos] === Byte.Backtick ? this.quotedEnd(pos, TEMPLATE) : super.literalEnd(pos);
  }

  script(start: number): void {
    for (this.seek(start); !this.atEnd(); ) {
      const brace = this.at(Token.Word) ? this.matchEnd(OPENS_OPTIONS, this.start) : this.start;
      const isMacro = this.at(Token.Word) && this.text() === 'defineProps';
      if (brace > this.start) {
        this.seek(brace);
        this.entries((key, offset) => this.option(key, offset));
        this.options = { start: brace, end: this.previousEnd };
      } else this.next();
      if (isMacro && (this.accept(Byte.OpenParen) || this.accept(Byte.Less))) this.group('property');
    }
  }

  /** Calls `entry` behind each key of the object or type, or each string of the array, that opens here. */
  private entries(entry: (key: string, offset: number) => Tag | undefined): void {
    if ((!this.at(Byte.OpenBrace) && !this.at(Byte.OpenBracket)) || !this.descend()) return;
    const end = this.bracketedEnd(this.start);
    for (this.next(); this.pos < end; this.accept(Byte.Comma) || this.accept(Byte.Semicolon)) {
      if (/^(?:async|get|set|readonly)$/.test(this.text()) && this.peek() === Token.Word) this.next();
      const { start, token } = this;
      const key = token === Token.String ? this.unquoted() : this.text();
      this.skipItem();
      const tag =
        token === Token.Word || token === Token.String ? entry(key, start + Number(token === Token.String)) : undefined;
      while (this.pos < end && !this.at(Byte.Comma) && !this.at(Byte.Semicolon) && !this.atMemberOfType()) {
        if (this.at(Byte.Less) && this.start === this.previousEnd) this.skipAngles();
        else this.skipItem();
      }
      this.finish(tag);
    }
    this.ascend();
    this.skipToOffset(end);
  }

  /** In a type, a newline is enough between members. */
  private atMemberOfType(): boolean {
    const followsOperator = '?:|&='.includes(this.source.text[this.previousEnd - 1]);
    return (
      !followsOperator && this.afterNewline() && this.matchEnd(/(?:readonly )?[\w$'"-]+\??:/y, this.start) > this.start
    );
  }

  private define(kind: KindName, name: string, offset: number): Tag {
    const tag = this.tags.addNamed(kind, name, offset, this.component);
    if (kind === 'method') this.parameters(tag);
    return tag;
  }

  private group(kind: KindName): void {
    this.entries((key, offset) => this.define(kind, key, offset));
  }

  private option(key: string, offset: number): Tag | undefined {
    const kind = GROUPS.get(key);
    if (key === 'data') this.data();
    else if (kind && this.accept(Byte.Colon)) this.group(kind);
    else if (this.at(Byte.OpenParen)) return this.define('method', key, offset);
    return undefined;
  }

  /** `data() { return {...} }` and `data: () => ({...})`. */
  private data(): void {
    this.accept(Byte.Colon);
    while (!this.at(Byte.OpenBrace) && !this.at(Byte.Comma) && !this.atBoundary()) {
      const isArrow = this.at(Token.Operator);
      this.skipItem();
      if (isArrow && this.at(Byte.OpenParen)) {
        const end = this.bracketedEnd(this.start);
        this.next();
        this.group('field');
        this.skipToOffset(end);
      }
    }
    this.block(undefined, () => {
      const isReturn = this.text() === 'return';
      this.skipItem();
      if (isReturn && this.at(Byte.OpenBrace)) this.group('field');
    });
  }
}

/** Returns a test for the offsets outside the object of options, whose keys are Vue's and define nothing else. */
export function scanVueScript(tags: TagSink, component: Tag, start: number, end: number): (offset: number) => boolean {
  const { path, text } = tags.source;
  const scanner = new Scanner(tags, Source.of(path, text.slice(0, end)), component);
  scanner.script(start);
  return (offset) => offset < scanner.options.start || offset >= scanner.options.end;
}
