import type { Language } from './language.js';
import type { Kind, LanguageSetup } from './setup.js';

/** A language's setup joined with its code, ready for use on one thread. */
export class ActiveLanguage {
  readonly name: string;
  private readonly kinds: Map<string, Kind>;

  constructor(
    readonly setup: LanguageSetup,
    readonly definition: Language,
  ) {
    this.name = setup.name;
    this.kinds = new Map(setup.kinds.map((kind) => [kind.name, kind]));
  }

  kind(name: string): Kind | undefined {
    return this.kinds.get(name);
  }

  separator(parentKind: Kind, kind: Kind): string {
    const { separator = '.' } = this.definition;
    return typeof separator === 'string' ? separator : separator(parentKind.name, kind.name);
  }
}
