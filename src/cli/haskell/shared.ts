import { haskellSettings } from '../../engine/haskell.js';
import type { Settings } from '../../engine/job.js';
import { runJob } from '../../engine/run.js';
import { TagsFile } from '../../engine/tags-file.js';
import { type HaskellView, LONGEST_LINE } from '../../formats/haskell/view.js';
import { Walker } from '../../sources/walk.js';
import type { ByteString } from '../../tags/byte-string.js';
import { hooksFor } from '../hooks.js';
import { explanationOf, warningFor } from '../notes.js';
import { type Terminal, warn } from '../terminal.js';

/** What each tool needs of the scanner: further kinds, and fields. */
const NEEDS: Readonly<Record<HaskellView['tool'], readonly [kinds: string, fields: string]>> = {
  hasktags: [
    'signature instance instanceMethod defaultMethod familyInstance',
    'form operator constructor detail scope signature',
  ],
  'fast-tags': ['signature', 'form operator'],
  'ghc-tags': [
    'signature instance instanceMethod defaultMethod familyInstance foreignExport local',
    'form detail scope signature access',
  ],
  ghci: ['', 'access scope'],
};

export function viewSettings(view: HaskellView): Settings {
  const [kinds, fields] = NEEDS[view.tool];
  const settings = haskellSettings(kinds.split(' '), fields.split(' '));
  settings.format.view = view;
  settings.format.patternLimit = LONGEST_LINE;
  return settings;
}

/** The files' lines in the view's format, in the order of the files. */
export async function tagWithView(
  terminal: Terminal,
  paths: readonly ByteString[],
  view: HaskellView,
): Promise<ByteString> {
  const blocks: ByteString[] = [];
  const report = await runJob(
    {
      groups: [{ paths, settings: viewSettings(view) }],
      output: { path: undefined, append: false, order: 'input', includes: [] },
    },
    { writeOutput: (block) => blocks.push(Buffer.from(block).toString('latin1')) },
  );
  for (const note of report.notes) warn(terminal, warningFor(note) ?? explanationOf(note));
  return blocks.join('');
}

export interface Search {
  readonly suffixes: readonly ByteString[];
  readonly followLinks: boolean;
  /** Whether to leave out an entry of a folder. */
  skips(path: ByteString, name: ByteString): boolean;
}

/** The files at and below a path, spelled from it. */
export function filesBelow(
  terminal: Terminal,
  root: ByteString,
  { suffixes, followLinks, skips }: Search,
): ByteString[] {
  const files: ByteString[] = [];
  // The walker leaves out a plain dot, but these tools keep it.
  const start = root === '.' ? './' : root;
  new Walker(
    {
      recurse: true,
      followLinks: followLinks || 'files',
      maxDepth: Number.POSITIVE_INFINITY,
      excludes: [],
      exceptions: [],
      honourIgnoreFiles: false,
    },
    {
      admits: (path, name) => path === start || !skips(path, name),
      file: (path) => suffixes.some((suffix) => path.endsWith(suffix)) && files.push(path),
      fail: (path, cause) => warn(terminal, `cannot read "${path}": ${cause}`),
      skip() {},
      warn() {},
    },
  ).walk(start);
  return files;
}

/** Writes what `produce` makes of the file's old text, with no other writer in between. `-` is the standard output. */
export async function rewrite(
  terminal: Terminal,
  path: ByteString,
  produce: (old: () => ByteString) => ByteString,
): Promise<void> {
  if (path === '-') terminal.write(produce(() => ''));
  else
    await TagsFile.use(path, hooksFor(terminal).notify, (file) =>
      file.replace(async (write) => {
        const text = produce(() => file.readText());
        if (text !== '') file.spareOtherEditor(text.startsWith('\f'));
        write(Buffer.from(text, 'latin1'));
      }),
    );
}

export const splitLines = (text: ByteString): ByteString[] => text.split(/\r?\n/).filter(Boolean);
export const joinLines = (lines: readonly ByteString[]): ByteString => [...lines, ''].join('\n');

/** A vi line, taken apart for sorting. */
export interface Row {
  readonly text: ByteString;
  readonly name: ByteString;
  readonly path: ByteString;
  /** NaN if the address is no number. */
  readonly line: number;
  readonly kind: ByteString;
}

export function rowOf(text: ByteString): Row {
  const [name, path = '', address = '', kind = ''] = text.split('\t', 4);
  return { text, name, path, line: /^\d/.test(address) ? Number.parseInt(address, 10) : Number.NaN, kind };
}

/** The sections of a TAGS file, each with the path in its header. */
export function sectionsOf(text: ByteString): { path: ByteString; text: ByteString }[] {
  const sections = text.split(/^(?=\f\r?\n)/m).filter((section) => section.startsWith('\f'));
  return sections.map((section) => ({ path: /\n(.*),/.exec(section)?.[1] ?? '', text: section }));
}
