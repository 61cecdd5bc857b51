import { BraceLexer } from '../../scan/brace-lexer.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { block, lineComment, quoted, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  project: { letter: 'P', description: 'projects' },
  variable: { letter: 'V', description: 'variables' },
  subdir: { letter: 'S', description: 'subfolders' },
  build: { letter: 'B', description: 'build targets' },
  custom: { letter: 'c', description: 'custom targets' },
  test: { letter: 't', description: 'tests' },
  benchmark: { letter: 'b', description: 'benchmarks' },
  run: { letter: 'r', description: 'run targets' },
} satisfies Kinds;

const OPTION_KINDS = {
  string: { letter: 's', description: 'string options' },
  boolean: { letter: 'b', description: 'boolean options' },
  combo: { letter: 'c', description: 'options with a choice of values' },
  integer: { letter: 'i', description: 'integer options' },
  array: { letter: 'a', description: 'array options' },
  feature: { letter: 'f', description: 'feature options' },
} satisfies Kinds;

/** The functions whose first argument names what they define. */
const DEFINERS: Readonly<Record<string, keyof typeof KINDS>> = {
  project: 'project',
  subdir: 'subdir',
  'executable library both_libraries shared_library static_library shared_module build_target jar': 'build',
  // Meson lacks this spelling, but ctags takes it.
  both_library: 'build',
  custom_target: 'custom',
  test: 'test',
  benchmark: 'benchmark',
  'run_target alias_target': 'run',
};
const DEFINED = Object.values(DEFINERS);
const FIRST_DEFINER = 260;

const SYNTAX = new Syntax({
  comments: [lineComment('#')],
  strings: [block("'''", "'''"), quoted("'")],
  operators: { '== != <= >= +=': Token.Operator },
  keywords: new Keywords(
    Object.fromEntries(Object.keys(DEFINERS).map((words, index) => [words, FIRST_DEFINER + index])),
    Token.Word,
  ),
});

class Scanner extends BraceLexer {
  /** Keyword arguments take a colon, so brackets need no counting. */
  build(): void {
    for (this.next(); !this.atEnd(); ) {
      const { token, start, pos } = this;
      const isName = this.atName();
      this.next();
      if (isName && this.at(Byte.Equals) && isFirstOnLine(this.bytes, start)) this.tags.add('variable', start, pos);
      else if (token >= FIRST_DEFINER && this.accept(Byte.OpenParen)) this.named(DEFINED[token - FIRST_DEFINER], start);
    }
  }

  options(): void {
    this.items(() => {
      if (!this.atName() || this.text() !== 'option') return;
      const { start } = this;
      this.next();
      if (!this.at(Byte.OpenParen)) return;
      const end = this.bracketedEnd(this.start);
      this.next();
      const tag = this.named('string', start);
      while (this.start < end && !this.atEnd()) this.optionArgument(tag);
    });
  }

  private optionArgument(option: Tag | undefined): void {
    const isType = this.at(Token.Word) && this.text() === 'type';
    this.next();
    if (!option || !isType || !this.accept(Byte.Colon)) return;
    const type = this.unquoted();
    if (Object.hasOwn(OPTION_KINDS, type)) option.kind = this.tags.kind(type);
  }

  private named(kind: string, call: number): Tag | undefined {
    if (!this.at(Token.String)) return undefined;
    const tag = this.tags.addNamed(kind, this.unquoted(), this.start + 1);
    tag.ctagsOffset = call;
    return tag;
  }
}

export const meson: Language = {
  name: 'Meson',
  patterns: ['meson.build'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags, SYNTAX).build(),
};

export const mesonOptions: Language = {
  name: 'MesonOptions',
  patterns: ['meson_options.txt', 'meson.options'],
  kinds: OPTION_KINDS,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.options(),
    ),
};
