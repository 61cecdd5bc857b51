import path from 'node:path';
import { ModuleScanner } from '../../engine/haskell.js';
import { defaultSettings } from '../../engine/job.js';
import { type Entry, fieldOf } from '../../formats/entry.js';
import { formatHit, type Hit } from '../../formats/hit.js';
import { Describer } from '../../query/describe.js';
import { bestMatches, fuzzyCandidates, nearNames } from '../../query/fuzzy.js';
import { moduleOf } from '../../query/haskell-module.js';
import { Locator } from '../../query/locate.js';
import { nearestTagsFile, openReader } from '../../query/open.js';
import { Ranker } from '../../query/rank.js';
import type { TagsReader } from '../../query/reader.js';
import { UserError } from '../../system/errors.js';
import { absolutePath, relativeToHere } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { type FlagSection, FlagTable, parseCount, switchFlag } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { writeLines } from '../output.js';
import { nearest } from '../suggest.js';
import { messageLine, type Terminal, warn } from '../terminal.js';
import { STYLE_FLAGS, type StyleChoice, styleOf } from './style.js';

const FUZZY_LIMIT = 50;

interface Request extends StyleChoice {
  readonly terminal: Terminal;
  readonly kinds: ByteString[];
  readonly languages: ByteString[];
  tagsFile?: ByteString;
  from?: ByteString;
  prefix?: boolean;
  ignoreCase?: boolean;
  fuzzy?: boolean;
  limit?: number;
}

export const usage = '[OPTION]... NAME';

export const help: readonly FlagSection<Request>[] = [
  {
    title: 'Options',
    flags: [
      switchFlag(['-p', '--prefix'], 'Find the names that begin with NAME.', 'prefix'),
      switchFlag(['-i', '--ignore-case'], 'Ignore case.', 'ignoreCase'),
      switchFlag(['-f', '--fuzzy'], 'Find the names that hold the letters of NAME in order, best first.', 'fuzzy'),
      {
        names: ['-k', '--kind'],
        takes: '<kinds>',
        help: 'Only these kinds, by name or letter, with commas between them.',
        apply: ({ kinds }, value) => kinds.push(...value.split(',')),
      },
      {
        names: ['-l', '--language'],
        takes: '<languages>',
        help: 'Only these languages.',
        apply: ({ languages }, value) => languages.push(...value.toLowerCase().split(',')),
      },
      {
        names: ['--from'],
        takes: '<file>',
        help: 'Put first what NAME means in this file: by its imports in Haskell, where NAME may be qualified, and else by nearness.',
        apply: (request, from) => Object.assign(request, { from }),
      },
      {
        names: ['--limit'],
        takes: '<N>',
        help: `Print at most N results (default: all, or ${FUZZY_LIMIT} with --fuzzy).`,
        apply: (request, value, use) => Object.assign(request, { limit: parseCount(value, use, 1) }),
      },
      {
        names: ['-t', '--tag-file'],
        takes: '<file>',
        help: 'Read this file, not the nearest tags, .tags or TAGS in or above the current folder.',
        apply: (request, tagsFile) => Object.assign(request, { tagsFile }),
      },
      ...STYLE_FLAGS,
      helpFlag(() => commandHelp('find', usage, help)),
    ],
  },
];

class Search {
  private readonly describer: Describer;
  private readonly locator = new Locator();
  private readonly folder: ByteString;

  constructor(
    private readonly request: Request,
    private readonly reader: TagsReader,
  ) {
    this.describer = new Describer(defaultSettings().languages, reader);
    this.folder = path.dirname(absolutePath(reader.path)).replace(/\/?$/, '/');
  }

  entries(name: ByteString): Iterable<Entry> {
    const { reader, request } = this;
    if (request.fuzzy)
      return bestMatches(this.wanted(fuzzyCandidates(reader, name)), name, request.limit ?? FUZZY_LIMIT);
    const { prefix, ignoreCase, from } = request;
    if (from !== undefined && !prefix && !ignoreCase) return this.wanted(this.ranked(name, absolutePath(from)));
    return this.wanted(this.ownFirst(reader.lookUp({ name, prefix, ignoreCase })));
  }

  private ranked(name: ByteString, from: ByteString): Entry[] {
    const scanner = new ModuleScanner();
    const ranker = new Ranker({
      root: this.folder,
      lookUp: (wanted) => [...this.reader.lookUp({ name: wanted })],
      moduleIn: (file) => moduleOf(scanner.tagsOf(file)),
      languageOf: (file) => this.describer.familyOf(file),
    });
    return ranker.definitions(name, from).map(({ entry }) => entry);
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

  hitFor(entry: Entry): Hit & { readonly isStale: boolean } {
    const file = path.resolve(this.folder, entry.path);
    const place = this.locator.locate(entry, file);
    const { kind, scope, language } = this.describer.describe(entry);
    const signature = fieldOf(entry, 'signature');
    return {
      ...place,
      name: entry.name,
      path: path.isAbsolute(entry.path) ? file : relativeToHere(file),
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

  private *wanted(entries: Iterable<Entry>): Generator<Entry> {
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

function misspeltFilter(kinds: readonly ByteString[], languages: readonly ByteString[]): string | undefined {
  const setups = defaultSettings().languages;
  const hintFor = (word: ByteString, noun: string, known: string[]): string[] => {
    const meant = nearest(word, known);
    return meant && meant.toLowerCase() !== word.toLowerCase()
      ? [` of the ${noun} "${word}". Did you mean ${meant}?`]
      : [];
  };
  const kindNames = setups.flatMap((setup) => setup.kinds.map(({ name }) => name));
  const languageNames = setups.map(({ name }) => name);
  return [
    ...kinds.flatMap((kind) => hintFor(kind, 'kind', kindNames)),
    ...languages.flatMap((language) => hintFor(language, 'language', languageNames)),
  ][0];
}

function explainFailure(reader: TagsReader, name: ByteString, { terminal, kinds, languages }: Request): void {
  const exists = [...reader.lookUp({ name })];
  const near = exists.length > 0 ? [] : nearNames(reader, name);
  let hint = near.length > 0 ? `. Did you mean ${near.join(', ')}?` : '';
  if (exists.length > 0)
    hint = kinds.length > 0 && !exists[0].kind ? ' with a kind; this file records none' : ' of that kind or language';
  if (exists[0]?.kind || exists.length === 0) hint = misspeltFilter(kinds, languages) ?? hint;
  terminal.writeError(messageLine(`${relativeToHere(reader.path)} has no "${name}"${hint}`));
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const request: Request = { terminal, kinds: [], languages: [] };
  const names = new FlagTable(help, 'gnu').operandsOf(args, request);
  if (names.length !== 1 || names[0] === '') throw new UserError(`usage: tagsmith find ${usage}`);
  const tagsFile = request.tagsFile ?? nearestTagsFile(path.dirname(request.from ?? '.')) ?? nearestTagsFile('.');
  if (tagsFile === undefined)
    throw new UserError('there is no tags file here or above; run tagsmith at the top of the project');
  const reader = openReader(tagsFile, (message) => warn(terminal, message));
  try {
    const search = new Search(request, reader);
    const style = styleOf(request, terminal);
    let count = 0;
    let anyStale = false;
    writeLines(terminal, (write) => {
      for (const entry of search.entries(names[0])) {
        const hit = search.hitFor(entry);
        write(formatHit(hit, style));
        anyStale ||= hit.isStale;
        if (++count === request.limit) break;
      }
    });
    if (anyStale) warn(terminal, `${relativeToHere(tagsFile)} is out of date, so some places are guesses`);
    if (count === 0) explainFailure(reader, names[0], request);
    return count === 0 ? 1 : 0;
  } finally {
    reader.close();
  }
}
