import type { Language } from './language.js';
import type { Kind, LanguageSetup } from './setup.js';

/** A language's setup joined with its code, ready for use on one thread. */
export class ActiveLanguage {
  readonly name: string;
  /** Looked up when it is first needed, since that may load the language's code. */
  private ownSeparator: Language['separator'] = undefined;
  private readonly kinds: Map<string, Kind>;

  constructor(
    readonly setup: LanguageSetup,
    readonly definition: Language,
    /** The language that a subparser builds on, whose fields its tags may carry. */
    readonly base?: LanguageSetup,
  ) {
    this.name = setup.name;
    // Users' kinds come last, and must not hide a scanner's kind of the same name.
    this.kinds = new Map(setup.kinds.toReversed().map((kind) => [kind.name, kind]));
  }

  kind(name: string): Kind | undefined {
    return this.kinds.get(name);
  }

  /** What stands before the qualified name of a tag that has no scope. */
  rootPrefix(kind: Kind): string {
    const { separators } = this.setup;
    return separators.size > 0 ? (separators.get(`/${kind.letter}`) ?? separators.get('/*') ?? '') : '';
  }

  separator(parentKind: Kind, kind: Kind): string {
    const { separators } = this.setup;
    if (separators.size > 0) {
      const keys = [`${parentKind.letter}/${kind.letter}`, `${parentKind.letter}/*`, `*/${kind.letter}`, '*/*'];
      const chosen = keys.map((key) => separators.get(key)).find((value) => value !== undefined);
      if (chosen !== undefined) return chosen;
    }
    this.ownSeparator ??= this.definition.separator ?? '.';
    const separator = this.ownSeparator;
    return typeof separator === 'string' ? separator : separator(parentKind.name, kind.name);
  }
}
