import { defaultSettings } from '../../engine/job.js';
import { formatHit } from '../../formats/hit.js';
import { nearNames } from '../../query/fuzzy.js';
import { nearestTagsFile, openReader } from '../../query/open.js';
import type { TagsReader } from '../../query/reader.js';
import { explainUnindexed } from '../../resolve/haskell/unindexed.js';
import { UserError } from '../../system/errors.js';
import { relativeToHere } from '../../system/files.js';
import { path } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { type FlagSection, FlagTable, parseCount, switchFlag } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { writeLines } from '../output.js';
import { nearest } from '../suggest.js';
import { messageLine, type Terminal, warn } from '../terminal.js';
import { FUZZY_LIMIT, originOf, type Query, Search } from './search.js';
import { STYLE_FLAGS, type StyleChoice, styleOf } from './style.js';

interface Request extends Query, StyleChoice {
  readonly terminal: Terminal;
  tagsFile?: ByteString;
}

export const usage = '[OPTION]... [NAME]';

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
        takes: '<file>[:<line>:<column>]',
        help: 'Put first what NAME means in this file. With a place, show only what it means there; NAME may then be left out.',
        apply: (request, from) => Object.assign(request, { from: originOf(from) }),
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
  if (names.length > 1 || names[0] === '' || (names.length === 0 && !request.from?.line))
    throw new UserError(`usage: tagsmith find ${usage}`);
  const tagsFile = request.tagsFile ?? nearestTagsFile(path.dirname(request.from?.file ?? '.')) ?? nearestTagsFile('.');
  if (tagsFile === undefined)
    throw new UserError('there is no tags file here or above; run tagsmith at the top of the project');
  const reader = openReader(tagsFile, (message) => warn(terminal, message));
  try {
    const search = new Search(request, reader);
    const entries = await search.entries(names[0]);
    const style = styleOf(request, terminal);
    let count = 0;
    let anyStale = false;
    writeLines(terminal, (write) => {
      for (const entry of entries) {
        const hit = search.hitFor(entry);
        write(formatHit(hit, style));
        anyStale ||= hit.isStale;
        if (++count === request.limit) break;
      }
    });
    if (anyStale) warn(terminal, `${relativeToHere(tagsFile)} is out of date, so some places are guesses`);
    if (search.unindexed.length > 0 && (search.isForeign || count > 0))
      terminal.writeError(messageLine(explainUnindexed(search.name, search.unindexed, search.isForeign)));
    else if (count === 0 && search.isForeign)
      terminal.writeError(messageLine(`"${search.name}" is built in, or in a library whose source is not installed`));
    else if (count === 0) explainFailure(reader, search.name, request);
    return count === 0 ? 1 : 0;
  } finally {
    reader.close();
  }
}
