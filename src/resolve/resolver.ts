// The one way in: tells what the name at a place means, in any language.
import type { Entry } from '../formats/entry.js';
import { CASELESS } from '../query/families.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { isMarkup, meaningsInMarkup } from './components.js';
import { Files } from './files.js';
import { loadGrammars } from './grammars.js';
import { isKin, nearest, ranked, syntaxAround } from './guess.js';
import { HaskellResolver } from './haskell/index.js';
import { splitQualified } from './haskell/module.js';
import { ScannedModules } from './haskell/scanned.js';
import { implementations } from './implementations.js';
import { RULES } from './languages/index.js';
import {
  type Answer,
  type Definition,
  definitionOf,
  definitionOfNode,
  distinct,
  Lines,
  linesOf,
  type Place,
} from './places.js';
import { familyOf, type Project } from './project.js';
import { references, type Search } from './references.js';
import { Resolution } from './resolution.js';
import type { Node } from './syntax.js';
import { isDeclared, type Meaning, useOf } from './values.js';
import { spellingsOf, type Word, wordsAt } from './words.js';

/** How many of a name's tags, the nearest, are ranked in full. */
const MAX_GUESSES = 200;

export class Resolver {
  readonly files: Files;
  private readonly haskellModules: ScannedModules;

  constructor(readonly project: Project) {
    this.files = new Files(project);
    this.haskellModules = new ScannedModules(project, this.files);
  }

  /** Loads what a file's language needs. Every request about the file must wait for it. */
  async prepare(file: ByteString): Promise<void> {
    await loadGrammars(RULES.get(this.project.languageOf(file) ?? '')?.grammars ?? []);
  }

  /** Starts work on a file, if its language has rules and it parses. Nodes from earlier work must not be used again. */
  inquire<Result>(file: ByteString, work: (r: Resolution) => Result): Result | undefined {
    this.files.refresh();
    const rules = RULES.get(this.project.languageOf(file) ?? '');
    try {
      const syntax = rules && this.files.syntax(file, rules);
      return syntax && work(new Resolution(this.project, this.files, syntax));
    } catch (error) {
      // Code that nests too deeply for our stack, or for tree-sitter's, is left to guesses.
      if (error instanceof RangeError || (error as Error).name === 'RuntimeError') return undefined;
      throw error;
    }
  }

  /** The node that a place is in or just behind, a name if there is one. */
  nodeAt(place: Place, { origin }: Resolution): Node {
    const offset = linesOf(origin).offsetOf(place);
    const [at, before] = [origin.root.at(offset), origin.root.at(offset - 1)];
    const { names } = origin.rules;
    return !names.has(at.type) && !/\w/.test(origin.text[offset] ?? '') && names.has(before.type) ? before : at;
  }

  wordsAt(place: Place): Word[] {
    return wordsAt(this.lineAt(place), place.column, this.project.languageOf(place.file));
  }

  definitions(place: Place): Answer {
    const resolved = this.inquire(place.file, (r) => {
      const node = this.nodeAt(place, r);
      if (isMarkup(node)) return answerOf(this.inMarkup(place, r));
      // The grammars look neither into comments nor into the bodies of C's macros.
      const [word] = /comment$|^preproc_arg$/.test(node.type) ? this.wordsAt(place) : [];
      const isInMacro = word && node.type === 'preproc_arg';
      if (isInMacro && syntaxAround(this.lineAt(place), word.column, word.column).receiver !== undefined)
        return undefined;
      return answerOf(word ? r.lookUp(useOf(word.text), node).filter(isDeclared) : r.meaningsOf(node));
    });
    if (resolved?.isResolved) return resolved;
    const line = this.lineAt(place);
    for (const { text, column } of this.wordsAt(place)) {
      for (const name of spellingsOf(text, this.project.languageOf(place.file))) {
        const answer = this.guesses(encodeUtf8(name), { ...place, column }, line);
        if (answer.definitions.length > 0 || answer.unindexed) return answer;
      }
    }
    return resolved ?? { definitions: [], isResolved: false };
  }

  /** A member is left to guesses. */
  inMarkup(place: Place, r: Resolution): readonly Meaning[] {
    const line = this.lineAt(place);
    const language = this.project.languageOf(place.file);
    const words = this.wordsAt(place).filter(
      ({ column }) => !/[\w)\]?]\.$/.test(line.slice(Math.max(0, column - 2), column)),
    );
    return meaningsInMarkup(
      words.flatMap(({ text }) => spellingsOf(text, language)),
      r,
    );
  }

  /** What a name, which may be qualified, would mean at a place, or with line 0 in its file. It gives no guesses. */
  named(text: ByteString, place: Place): Answer {
    const resolved = this.inquire(place.file, (r) => {
      const [first, ...rest] = decodeUtf8(text).split(/\.|::|->|\\/);
      const start = place.line > 0 ? r.lookUp(useOf(first), this.nodeAt(place, r)) : r.lookUpAtEnd(useOf(first));
      return answerOf(rest.reduce((found, name) => r.valueOfMeanings(found).member(useOf(name)), start));
    });
    return resolved ?? this.byImports(text, { ...place, line: 0 });
  }

  /** Tags in the order in which a file would likely mean them. */
  ranked(entries: readonly Entry[], from: ByteString): Entry[] {
    return ranked(this.project, entries, from, {});
  }

  typeDefinitions(place: Place): Definition[] {
    const found = this.inquire(place.file, (r) => {
      const types = r.valueOfMeanings(r.meaningsOf(this.nodeAt(place, r))).types();
      return distinct(types.map(({ node }) => definitionOfNode(node)));
    });
    return found ?? [];
  }

  implementations(place: Place, search: Search): Promise<Definition[]> {
    return implementations(this, place, search);
  }

  /** The places that mean what this one does, among those that a search for its name gives. */
  references(place: Place, search: Search): Promise<(Place & { readonly name: ByteString })[]> {
    return references(this, place, search);
  }

  private lineAt({ file, line }: Place): string {
    return new Lines(this.files.textOfAnySize(file)).textOf(line);
  }

  private byImports(text: ByteString, place: Place): Answer {
    const { project, files } = this;
    if (familyOf(project, place.file) !== 'Haskell') return { definitions: [], isResolved: false };
    return new HaskellResolver(project, files, this.haskellModules).answer(text, place);
  }

  private guesses(text: ByteString, place: Place, line: string): Answer {
    const { project } = this;
    const { file, column } = place;
    const imported = this.byImports(text, place);
    if (imported.isResolved) return imported;
    const family = familyOf(project, file);
    const name = family === 'Haskell' ? splitQualified(text).name : text;
    const near = nearest(project, project.lookUp(name, CASELESS.has(family)), file, MAX_GUESSES);
    const kin = near.filter((entry) => isKin(project, file, entry.path));
    const syntax = syntaxAround(line, column, column + decodeUtf8(text).length);
    return { ...imported, definitions: ranked(project, kin, file, syntax) };
  }
}

function answerOf(meanings: readonly Meaning[]): Answer {
  // An import that leads nowhere is worse than a guess.
  const isResolved = meanings.some(({ declaration, entry }) => entry || !declaration?.target || declaration.value);
  return { definitions: distinct(meanings.map(definitionOf)), isResolved };
}

export const createResolver = (project: Project): Resolver => new Resolver(project);
