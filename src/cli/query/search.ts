// What `find` looks for, and in which order it gives what it finds.

import { ModuleScanner } from '../../engine/haskell.js';
import { defaultSettings } from '../../engine/job.js';
import { type Entry, fieldOf } from '../../formats/entry.js';
import type { Hit } from '../../formats/hit.js';
import { Describer } from '../../query/describe.js';
import { bestMatches, fuzzyCandidates } from '../../query/fuzzy.js';
import { Sort, sortOf } from '../../query/kinds.js';
import { Locator } from '../../query/locate.js';
import type { TagsReader } from '../../query/reader.js';
import type { Definition } from '../../resolve/places.js';
import { createResolver } from '../../resolve/resolver.js';
import { utf16Length } from '../../sources/columns.js';
import { UserError } from '../../system/errors.js';
import { absolutePath, relativeToHere, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../../tags/byte-string.js';

export const FUZZY_LIMIT = 50;
const QUALIFIED = /^(.+)(?:\.|::|->|[#:\\])([^.:]+)$/s;

/** The line and the column count from 1, the latter in bytes. Line 0 stands for the whole file. */
interface Origin {
  readonly file: ByteString;
  readonly line: number;
  readonly column: number;
}

export interface Query {
  readonly kinds: ByteString[];
  readonly languages: ByteString[];
  from?: Origin;
  prefix?: boolean;
  ignoreCase?: boolean;
  fuzzy?: boolean;
  limit?: number;
}

/** A file that exists keeps the colons in its name. */
export function originOf(text: ByteString): Origin {
  const [, file = text, line = 0, column = 1] = (!statOf(text) && /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(text)) || [];
  return { file, line: Number(line), column: Number(column) };
}

export class Search {
  /** The name that was looked for. */
  name: ByteString = '';
  /** Whether it turned out to be built in, or a library's. */
  isForeign = false;
  /** The Haskell modules that it may come from, and that are not indexed. */
  unindexed: readonly ByteString[] = [];
  private readonly describer: Describer;
  private readonly locator = new Locator();
  private readonly folder: ByteString;

  constructor(
    private readonly request: Query,
    private readonly reader: TagsReader,
  ) {
    this.folder = path.dirname(absolutePath(reader.path)).replace(/\/?$/, '/');
    this.describer = new Describer(defaultSettings().languages, reader, this.folder);
  }

  async entries(name: ByteString = ''): Promise<Iterable<Definition>> {
    const { reader, request } = this;
    const { prefix, ignoreCase, fuzzy, from } = request;
    this.name = name;
    if (fuzzy) return bestMatches(this.wanted(fuzzyCandidates(reader, name)), name, request.limit ?? FUZZY_LIMIT);
    if (prefix) return this.wanted(this.ownFirst(reader.lookUp({ name, prefix, ignoreCase })));
    if (from && !ignoreCase) return this.wanted(await this.seenFrom(from));
    const rankOf = (entry: Entry): number => Math.max(Sort.Function, sortOf(entry, this.describer));
    const ranked = this.named(name).map((entry) => ({ entry, rank: rankOf(entry) }));
    return this.wanted(this.ownFirst(ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry)));
  }

  /** The tags of a name. For `A.b` that no tag spells, those of `b` in a scope, file or folder `A`. */
  private named(text: ByteString): Entry[] {
    const lookUp = (name: ByteString): Entry[] => [
      ...this.reader.lookUp({ name, ignoreCase: this.request.ignoreCase }),
    ];
    const whole = lookUp(text);
    const [, qualifier, name] = QUALIFIED.exec(text) ?? [];
    if (whole.length > 0 || !name) return whole;
    const dotted = (part: ByteString): ByteString =>
      `.${part.replace(/::|->|[#:\\/]/g, '.').replace(/^\.+|\.+$/g, '')}`;
    return lookUp(name).filter((entry) => {
      const scope = this.describer.describe(entry).scope?.name;
      const module = entry.path.replace(/\.[^./]*$/, '');
      const owners = scope
        ? [`${module}.${scope}`, `${path.dirname(module)}.${scope}`]
        : [module, path.dirname(module)];
      return owners.some((owner) => dotted(owner).endsWith(dotted(qualifier)));
    });
  }

  private async seenFrom(origin: Origin): Promise<readonly Definition[]> {
    const { describer, reader, locator } = this;
    const modules = new ModuleScanner();
    const resolver = createResolver({
      root: this.folder,
      describer,
      lookUp: (name, ignoreCase) => [...reader.lookUp({ name, ignoreCase })],
      languageOf: (file) => describer.languageOf(file),
      haskellTags: (file) => modules.tagsOf(file),
      unsaved: () => undefined,
    });
    const file = absolutePath(origin.file);
    const source = locator.sourceOf(file);
    if (origin.line > 0 && !source) throw new UserError(`cannot read "${origin.file}"`);
    const before = origin.line > 0 ? source?.textOfLine(origin.line).slice(0, Math.max(0, origin.column - 1)) : '';
    const place = { file, line: origin.line, column: utf16Length(before ?? '') };
    await resolver.prepare(file);
    const words = origin.line > 0 ? resolver.wordsAt(place).map(({ text }) => encodeUtf8(text)) : [];
    const isAtPlace = this.name === '' || words.includes(this.name);
    this.name ||= words[0] ?? '';
    const {
      definitions,
      isResolved,
      unindexed = [],
    } = isAtPlace ? resolver.definitions(place) : resolver.named(this.name, place);
    this.isForeign = isResolved && definitions.length === 0;
    this.unindexed = unindexed;
    if (this.isForeign && unindexed.length > 0) return [];
    const tagged = definitions.map((definition) => this.withTag(definition));
    if (origin.line > 0 && (isResolved || isAtPlace)) return tagged;
    const qualified = this.named(this.name);
    const others =
      qualified.length > 0 ? qualified : [...reader.lookUp({ name: QUALIFIED.exec(this.name)?.[2] ?? this.name })];
    const first = isResolved ? tagged : [];
    const shown = new Set(first.map((entry) => this.keyOf(entry)));
    return [...first, ...resolver.ranked(others, file).filter((entry) => !shown.has(this.keyOf(entry)))];
  }

  private keyOf(entry: Entry): string {
    const file = path.resolve(this.folder, entry.path);
    return `${file}:${entry.line ?? this.locator.locate(entry, file).line}`;
  }

  /** Adds the kind and scope that the tags file has for it. */
  private withTag(definition: Definition): Definition {
    const { name, line, column, kind } = definition;
    if (column === undefined || kind !== undefined) return definition;
    const inFile = [...this.reader.lookUp({ name })].filter(
      (entry) => path.resolve(this.folder, entry.path) === definition.path,
    );
    const tag = inFile.find((entry) => this.keyOf(entry) === this.keyOf(definition));
    return tag
      ? {
          name,
          line,
          column,
          path: tag.path,
          kind: tag.kind,
          fields: tag.fields,
          needle: undefined,
          isFileScoped: false,
        }
      : definition;
  }

  /** Holds back the tags of files outside the project, such as those of its dependencies. */
  private *ownFirst(entries: Iterable<Entry>): Generator<Entry> {
    const foreign: Entry[] = [];
    for (const entry of entries) {
      if (path.resolve(this.folder, entry.path).startsWith(this.folder)) yield entry;
      else foreign.push(entry);
    }
    yield* foreign;
  }

  hitFor(entry: Definition): Hit & { readonly isStale: boolean } {
    const file = path.resolve(this.folder, entry.path);
    const place = this.locator.locate(entry, file);
    const { kind, scope, language } = this.describer.describe(entry);
    const signature = fieldOf(entry, 'signature');
    return {
      ...place,
      index:
        entry.column === undefined ? place.index : encodeUtf8(decodeUtf8(place.text).slice(0, entry.column)).length,
      name: entry.name,
      path:
        path.isAbsolute(entry.path) && (entry.column === undefined || !file.startsWith(this.folder))
          ? file
          : relativeToHere(file),
      label: [kind, scope?.name].filter(Boolean).join(' '),
      details: {
        kind,
        scope: scope?.name,
        scopeKind: scope?.kind,
        language,
        signature,
        stale: place.isStale || undefined,
      },
    };
  }

  private *wanted(entries: Iterable<Definition>): Generator<Definition> {
    const { kinds, languages } = this.request;
    for (const entry of entries) {
      const {
        kind = '',
        letter = '',
        language = '',
      } = kinds.length + languages.length > 0 ? this.describer.describe(entry) : {};
      if (kinds.length > 0 && !kinds.includes(kind) && !kinds.includes(letter)) continue;
      if (languages.length === 0 || languages.includes(language.toLowerCase())) yield entry;
    }
  }
}
