// M4 and Autoconf. Quoted text is read too, since it is nearly always the body of a macro or a branch.
import { Byte, WORD } from '../../scan/bytes.js';
import { Keywords, spells } from '../../scan/keywords.js';
import { Landmarks } from '../../scan/landmarks.js';
import { matchAt, skipSpace, skipWord } from '../../scan/skip.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  macro: { letter: 'd', description: 'macros', roles: { undef: { description: 'undefined' } } },
  macrofile: {
    letter: 'I',
    description: 'macro files',
    referenceOnly: true,
    roles: { included: { description: 'included' }, sincluded: { description: 'included if it exists' } },
  },
} satisfies Kinds;

const COMMAND_LINE = { cmdline: { description: 'given to configure' } };

const AUTOCONF_KINDS = {
  package: { letter: 'p', description: 'packages' },
  template: { letter: 't', description: 'templates' },
  macro: { letter: 'm', description: 'Autoconf macros' },
  optwith: { letter: 'w', description: '--with options', roles: COMMAND_LINE },
  optenable: { letter: 'e', description: '--enable options', roles: COMMAND_LINE },
  subst: { letter: 's', description: 'output variables' },
  condition: { letter: 'c', description: 'Automake conditions' },
  definition: { letter: 'd', description: 'preprocessor symbols' },
} satisfies Kinds;

/** What a macro does with its first argument. */
interface Definer {
  readonly macros: string;
  readonly own?: keyof typeof KINDS;
  readonly role?: string;
  readonly autoconf?: keyof typeof AUTOCONF_KINDS;
}

const DEFINERS: readonly Definer[] = [
  { macros: 'define m4_define m4_define_default m4_defun m4_defun_once m4_defun_init', own: 'macro' },
  { macros: 'undefine m4_undefine', own: 'macro', role: 'undef' },
  { macros: 'include m4_include', own: 'macrofile', role: 'included' },
  { macros: 'sinclude m4_sinclude', own: 'macrofile', role: 'sincluded' },
  { macros: 'AC_INIT', autoconf: 'package' },
  { macros: 'AH_TEMPLATE', autoconf: 'template' },
  { macros: 'AC_DEFUN AC_DEFUN_ONCE AU_DEFUN AU_ALIAS', autoconf: 'macro' },
  { macros: 'AC_ARG_WITH', autoconf: 'optwith' },
  { macros: 'AC_ARG_ENABLE', autoconf: 'optenable' },
  { macros: 'AC_SUBST', autoconf: 'subst' },
  { macros: 'AM_CONDITIONAL', autoconf: 'condition' },
  { macros: 'AC_DEFINE AC_DEFINE_UNQUOTED', autoconf: 'definition' },
];

/** The other tokens are indexes of `DEFINERS`. */
const enum Word {
  Plain = -1,
  Discard = -2,
  ChangeQuote = -3,
}

const WORDS = new Keywords(
  {
    ...Object.fromEntries(DEFINERS.map(({ macros }, index) => [macros, index])),
    'dnl m4_dnl': Word.Discard,
    'changequote m4_changequote': Word.ChangeQuote,
  },
  Word.Plain,
);

/** Autoconf has changed the quotes to brackets before it reads a file. Any other file does that itself. */
const FIRST_HINT = /\b(?:A[CHMSTUX]_\w{1,80}\(|(?:m4_)?define\(\[)|^(changequote|define)\(`/m;
const NEW_QUOTES = /\(([^,()\n]{0,16})(?:,([^()\n]{0,16}))?\)/y;
const FIRST_ARGUMENT = /(?:[^,()\n]|\([^,()\n]{0,64}\)){0,512}(?=[,)\n])/y;
const QUOTE = 'quote';

class Scanner {
  private readonly bytes: Uint8Array;
  private readonly newlines: Landmarks;
  private readonly autoconf: TagSink | undefined;
  private open = '`';
  private close = "'";
  /** The open quotes and parentheses. A call that defines something has its tag. */
  private readonly nesting: (typeof QUOTE | Tag | undefined)[] = [];
  private quoteDepth = 0;
  /** Quotes count even in a comment within quotes, so it is read, but gives no tags. */
  private comment = { end: 0, depth: 0 };

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<keyof typeof KINDS>,
  ) {
    this.bytes = source.bytes;
    this.newlines = new Landmarks(source, '\n');
    this.autoconf = tags.subparser('Autoconf');
    const hint = FIRST_HINT.exec(source.text);
    if (hint && !hint[1]) [this.open, this.close] = '[]';
  }

  file(): void {
    const { bytes, nesting } = this;
    for (let pos = 0; pos < this.source.length; ) {
      const byte = bytes[pos];
      if (WORD[byte] === 1) pos = this.word(pos);
      else if (this.quoteDepth > 0 && this.isAt(pos, this.close)) {
        while (nesting.pop() !== QUOTE);
        if (--this.quoteDepth < this.comment.depth) this.comment.end = 0;
        pos += this.close.length;
      } else if (this.isAt(pos, this.open)) {
        nesting.push(QUOTE);
        this.quoteDepth++;
        pos += this.open.length;
      } else if (byte === Byte.Hash && bytes[pos - 1] !== Byte.Dollar) pos = this.beginComment(pos + 1);
      else {
        if (byte === Byte.OpenParen) nesting.push(undefined);
        else if (byte === Byte.CloseParen) this.endCall(pos);
        pos++;
      }
    }
  }

  private isAt(pos: number, quote: ByteString): boolean {
    return this.bytes[pos] === quote.charCodeAt(0) && spells(this.bytes, pos, quote);
  }

  private endCall(pos: number): void {
    const innermost = this.nesting.at(-1);
    if (innermost === QUOTE) return;
    this.nesting.pop();
    if (innermost && !innermost.roles?.includes('undef')) innermost.end = pos;
  }

  private beginComment(pos: number): number {
    const end = this.newlines.from(pos);
    if (this.quoteDepth === 0) return end;
    if (pos > this.comment.end) this.comment = { end, depth: this.quoteDepth };
    return pos;
  }

  private word(start: number): number {
    const end = skipWord(this.bytes, start);
    const word = start < this.comment.end ? Word.Plain : WORDS.lookup(this.bytes, start, end);
    if (word === Word.Discard) return this.beginComment(end);
    // Within quotes it takes effect only later, and is then changed back.
    if (word === Word.ChangeQuote && this.quoteDepth === 0) return this.changeQuotes(end);
    if (word < 0 || this.bytes[end] !== Byte.OpenParen) return end;
    this.nesting.push(this.define(DEFINERS[word], skipSpace(this.bytes, end + 1)));
    return end + 1;
  }

  private changeQuotes(pos: number): number {
    const match = matchAt(NEW_QUOTES, this.source, pos);
    const [open, close] = [match?.[1], match?.[2]].map((quote) => quote && this.unquoted(quote));
    [this.open, this.close] = close === undefined ? [open || '`', "'"] : [open ?? '', close];
    return pos + (match?.[0].length ?? 0);
  }

  private unquoted(argument: ByteString): ByteString {
    const { open, close } = this;
    let text = trim(argument);
    while (open && close && text.length >= open.length + close.length && text.startsWith(open) && text.endsWith(close))
      text = text.slice(open.length, -close.length);
    return text;
  }

  private define({ own, role, autoconf }: Definer, start: number): Tag | undefined {
    const argument = matchAt(FIRST_ARGUMENT, this.source, start)?.[0] ?? '';
    const name = trim(this.unquoted(argument));
    const isComputed = name.includes('$') || (this.open !== '' && name.includes(this.open));
    if (name === '' || isComputed) return undefined;
    const offset = start + argument.indexOf(name);
    const tag = own
      ? this.tags.addNamed(own, name, offset)
      : autoconf && this.autoconf?.addNamed(autoconf, name, offset);
    return role ? tag?.addRole(role) : tag;
  }
}

export const m4: Language = {
  name: 'M4',
  extensions: ['m4', 'spt'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags).file(),
};

export const autoconf: Language = {
  name: 'Autoconf',
  extensions: ['ac'],
  patterns: ['configure.in'],
  kinds: AUTOCONF_KINDS,
  base: { name: 'M4', direction: 'bidirectional' },
};
