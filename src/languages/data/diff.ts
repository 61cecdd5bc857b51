// Unified diffs.
import { Byte } from '../../scan/bytes.js';
import { forEachLine } from '../../scan/line-rules.js';
import { matchAt, nextLine } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  modifiedFile: { letter: 'm', description: 'changed files' },
  newFile: { letter: 'n', description: 'new files' },
  deletedFile: { letter: 'd', description: 'removed files' },
  hunk: { letter: 'h', description: 'hunks' },
} satisfies Kinds;

/** A name ends at a tab, or where blanks and a date follow it. */
const NAME = /"[^"\n]+"|[^ \t\n]+(?: (?![A-Z][a-z]{2} [A-Z][a-z]{2} |\d{4}-|\()[^ \t\n]+)*/y;
const HEADER = /--- [^\n]*\n(?=\+\+\+ )/y;
const HUNK = /@@ (-\d+(?:,(\d+))? \+\d+(?:,(\d+))?) @@/y;
const FILE_START = /--- [^\n]*\n\+\+\+ [^\n]*\n@@ /y;
const NO_FILE = '/dev/null';
const MARK_LENGTH = '--- '.length;

/** Counts the lines off, because one that removes `-- a comment` looks like a header. Hand-edited counts can be wrong. */
function hunkEnd(source: Source, start: number, before: number, after: number): number {
  let pos = start;
  for (; before > 0 || after > 0; pos = nextLine(source, pos)) {
    const mark = source.bytes[pos];
    if (mark === Byte.Backslash) continue;
    if (mark === Byte.Minus ? matchAt(FILE_START, source, pos) : !' +\t\n'.includes(source.text[pos] ?? '.')) break;
    if (mark !== Byte.Plus) before--;
    if (mark !== Byte.Minus) after--;
  }
  return pos;
}

function fileTag(tags: TagSink<keyof typeof KINDS>, oldLine: number, newLine: number): Tag | undefined {
  const [oldName, newName] = [oldLine, newLine].map((line) => matchAt(NAME, tags.source, line + MARK_LENGTH)?.[0]);
  if (!oldName || !newName) return undefined;
  if (oldName === NO_FILE) return tags.addNamed('newFile', newName, newLine + MARK_LENGTH);
  return tags.addNamed(newName === NO_FILE ? 'deletedFile' : 'modifiedFile', oldName, oldLine + MARK_LENGTH);
}

export const diff: Language = {
  name: 'Diff',
  extensions: ['diff', 'patch'],
  kinds: KINDS,
  scan(source, tags) {
    let file: Tag | undefined;
    forEachLine(source, (start, end) => {
      if (matchAt(HEADER, source, start)) file = fileTag(tags, start, end + 1);
      const hunk = matchAt(HUNK, source, start);
      if (!hunk) return undefined;
      tags.addNamed('hunk', hunk[1], start + '@@ '.length, file);
      return hunkEnd(source, nextLine(source, start), Number(hunk[2] ?? 1), Number(hunk[3] ?? 1));
    });
  },
};
