// The C preprocessor's directives in the files of other languages.
import { ActiveLanguage } from '../../tags/active-language.js';
import { defaultSetup } from '../../tags/setup.js';
import { Findings, TagSink } from '../../tags/sink.js';
import { type CodeState, Progress } from './c/conditionals.js';
import { PREPROCESSOR_KINDS } from './c/kinds.js';
import { PREPROCESSOR, Preprocessor } from './c/preprocessor.js';

export { beginsDirective } from './c/preprocessor.js';

/** No declaration is ever under way, so every branch but `#if 0` is read. */
const BETWEEN_DECLARATIONS: CodeState = { braces: 0, previousEnd: 0, progress: () => Progress.Complete };

/** With CPreProcessor switched off, directives must still be passed, and `#if 0` obeyed. */
function discardingSink({ source }: TagSink): TagSink {
  const definition = { name: PREPROCESSOR, kinds: PREPROCESSOR_KINDS };
  const options = { fields: new Set<string>(), extras: 0, isHeader: () => false, language: () => undefined };
  return new TagSink(source, new ActiveLanguage(defaultSetup(definition), definition), options, new Findings());
}

/** Tags `#define`, `#undef` and `#include` in the language CPreProcessor. Make one for each pass over a file. */
export class Directives {
  private preprocessor: Preprocessor | undefined = undefined;
  /** A lexer that looks ahead meets a directive twice, but it must take effect once. */
  private readonly ends = new Map<number, number>();

  constructor(private readonly tags: TagSink) {}

  /** Reads the directive whose `#` is at `hash`, and any branch that it leaves out. Returns the end of the last line. */
  pass(hash: number): number {
    const { tags } = this;
    this.preprocessor ??= new Preprocessor(tags.subparser(PREPROCESSOR) ?? discardingSink(tags), BETWEEN_DECLARATIONS);
    const end = this.ends.get(hash) ?? this.preprocessor.pass(hash + 1);
    this.ends.set(hash, end);
    return end;
  }
}
