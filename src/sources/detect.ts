import { baseName } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import type { LanguageSetup } from '../tags/setup.js';
import { Globs } from './glob.js';
import { declaredModes, interpreterOf } from './modelines.js';

/** What detection needs to know of a language. */
export type LanguageMaps = Pick<
  LanguageSetup,
  'name' | 'extensions' | 'patterns' | 'aliases' | 'marks' | 'marksFor' | 'origin'
>;

const TEMPLATE_SUFFIX = '.in';

function extensionOf(name: ByteString): ByteString {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot + 1);
}

/** The one whose marks come first in the text. */
export function markedAmong<Language extends LanguageMaps>(
  claimants: readonly Language[],
  path: ByteString,
  opening: ByteString,
): Language {
  let best = likeliest(claimants);
  let earliest = opening.length;
  for (const language of claimants) {
    const { marksFor } = language;
    const marks = marksFor && path.toLowerCase().endsWith(`.${marksFor.extension}`) ? marksFor.marks : language.marks;
    const index = marks ? opening.search(marks) : -1;
    if (index < 0 || index >= earliest) continue;
    best = language;
    earliest = index;
  }
  return best;
}

const likeliest = <Language extends LanguageMaps>(claimants: readonly Language[]): Language =>
  claimants.find(({ marks }) => !marks) ?? claimants[0];

/** Whether its patterns also fit the names of other languages' files. */
export const isOpenEnded = ({ marks, patterns }: LanguageMaps): boolean =>
  marks !== undefined && patterns.some((pattern) => pattern.endsWith('*'));

/** Whether a file's content must choose among them. */
export const areRivals = (claimants: readonly LanguageMaps[]): boolean =>
  claimants.length > 1 && claimants.some(({ marks }) => marks);

/** Tells languages by file names and by what files say of themselves. On a tie the earlier language wins. */
export class Detector<Language extends LanguageMaps> {
  private readonly byExtension = new Map<ByteString, Language[]>();
  private readonly anyPattern: Globs;
  private readonly globs = new Map<ByteString, Globs>();

  constructor(private readonly languages: readonly Language[]) {
    for (const language of languages) {
      for (const extension of language.extensions) {
        const claimants = this.byExtension.get(extension);
        if (claimants) claimants.push(language);
        else this.byExtension.set(extension, [language]);
      }
    }
    this.anyPattern = new Globs(languages.flatMap((language) => language.patterns));
  }

  /** The languages that a file of this name may be in. */
  claimantsOf(path: ByteString): readonly Language[] {
    const name = baseName(path);
    const matched = this.byPattern(name);
    const owners = this.byExtension.get(extensionOf(name));
    // `macros.c` fits `macros.*`, but is C unless its content says otherwise.
    if (matched) return owners && isOpenEnded(matched) ? [...owners, matched] : [matched];
    if (owners) return owners;
    return name.endsWith(TEMPLATE_SUFFIX) ? this.claimantsOf(name.slice(0, -TEMPLATE_SUFFIX.length)) : [];
  }

  byFileName(path: ByteString): Language | undefined {
    return likeliest(this.claimantsOf(path));
  }

  /** By a language's name or alias, in any case. */
  byMode(mode: ByteString): Language | undefined {
    const folded = mode.toLowerCase();
    return (
      this.languages.find(({ name }) => name.toLowerCase() === folded) ??
      this.languages.find(({ aliases }) =>
        aliases.some((alias) => this.matches(alias, mode) || this.matches(alias, folded)),
      )
    );
  }

  /** Reads the `#!` line, and if `eagerly` also the modelines. */
  byContent(text: ByteString, eagerly: boolean): Language | undefined {
    for (const mode of eagerly ? declaredModes(text) : [interpreterOf(text)]) {
      const found = mode && this.byMode(mode);
      if (found) return found;
    }
    return undefined;
  }

  /** The longest matching pattern is the most specific, but a user's language goes before ours. */
  private byPattern(name: ByteString): Language | undefined {
    if (!this.anyPattern.matches(name)) return undefined;
    const matches = this.languages.flatMap((language) =>
      language.patterns.filter((pattern) => this.matches(pattern, name)).map(({ length }) => ({ language, length })),
    );
    const users = matches.filter(({ language }) => language.origin === 'user');
    return (users.length > 0 ? users : matches).reduce((best, match) => (match.length > best.length ? match : best))
      .language;
  }

  private matches(pattern: ByteString, text: ByteString): boolean {
    const globs = this.globs.get(pattern) ?? new Globs([pattern]);
    this.globs.set(pattern, globs);
    return globs.matches(text);
  }
}
