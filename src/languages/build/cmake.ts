import { Blocks } from '../../scan/blocks.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, SPACE } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { matchAt, skipPast } from '../../scan/skip.js';
import { lineComment, multiline, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
  macro: { letter: 'm', description: 'macros' },
  target: { letter: 't', description: 'targets' },
  variable: { letter: 'v', description: 'variables' },
  option: { letter: 'D', description: 'options that -D sets' },
  project: { letter: 'p', description: 'projects' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Function = 260,
  Macro,
  Target,
  Variable,
  Option,
  Project,
  EndFunction,
  EndMacro,
}

/** In the order of the tokens. */
const DEFINED = Object.keys(KINDS) as KindName[];

const SYNTAX = new Syntax({
  comments: [lineComment('#')],
  strings: [multiline('"')],
  special: '[\\',
  keywords: new Keywords(
    {
      function: T.Function,
      macro: T.Macro,
      'add_executable add_library add_custom_target': T.Target,
      set: T.Variable,
      'option cmake_dependent_option': T.Option,
      project: T.Project,
      endfunction: T.EndFunction,
      endmacro: T.EndMacro,
    },
    Token.Word,
    { ignoreCase: true },
  ),
});

const LONG_BRACKET = /\[(=*)\[/y;
/** A whole argument in which nothing is computed. */
const PLAIN_ARGUMENT = /("?)([\w.+:\x80-\xff-]+)\1(?=[ \t\n)#]|$)/y;
const SETS_OUTSIDE = /[ \t\n]PARENT_SCOPE[ \t\n)]/;
const CALLED: readonly KindName[] = ['function', 'macro'];
const COMMAND_NAME = /^[A-Za-z_]\w*$/;

class Scanner extends TableLexer<KindName> {
  private readonly blocks = new Blocks(this.tags);

  protected override commentEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.Hash) return pos;
    const end = this.longBracketEnd(pos + 1);
    return end > pos + 1 ? end : super.commentEnd(pos);
  }

  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Backslash) return Math.min(pos + 2, this.source.length);
    if (bytes[pos] !== Byte.OpenBracket) return super.literalEnd(pos);
    return SPACE[bytes[pos - 1]] === 1 || bytes[pos - 1] === Byte.OpenParen ? this.longBracketEnd(pos) : pos;
  }

  private longBracketEnd(pos: number): number {
    const opener = this.bytes[pos] === Byte.OpenBracket && matchAt(LONG_BRACKET, this.source, pos);
    return opener ? skipPast(this.source, pos, `]${opener[1]}]`) : pos;
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const { token, start } = this;
      this.skipItem();
      if (token >= T.Function && this.at(Byte.OpenParen)) this.command(token, start);
    }
  }

  private command(token: number, start: number): void {
    if (token >= T.EndFunction) {
      const opener = token === T.EndFunction ? T.Function : T.Macro;
      this.blocks.closeThrough(({ sort }) => sort === opener, start);
      return;
    }
    const tag = this.firstArgument(DEFINED[token - T.Function]);
    if (token <= T.Macro) this.blocks.open(token, tag);
    if (token !== T.Variable || !tag?.parent) return;
    this.skipItem();
    if (SETS_OUTSIDE.test(this.source.text.slice(tag.offset, this.start))) tag.parent = undefined;
  }

  private firstArgument(kind: KindName): Tag | undefined {
    const start = this.skipTrivia(this.pos);
    const match = matchAt(PLAIN_ARGUMENT, this.source, start);
    if (!match || (CALLED.includes(kind) && !COMMAND_NAME.test(match[2]))) return undefined;
    // A macro has no variables of its own.
    const scope = this.blocks.find(({ sort, tag }) => sort === T.Function && tag !== undefined)?.tag;
    return this.tags.addNamed(kind, match[2], start + match[1].length, scope);
  }
}

export const cmake: Language = {
  name: 'CMake',
  extensions: ['cmake'],
  patterns: ['CMakeLists.txt'],
  kinds: KINDS,
  flatKinds: ['macro', 'target', 'option', 'project'],
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
