// Ways to damage a source, and what must hold of its tags all the same.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { padded } from '../../src/sources/decode.ts';
import { cases } from './cases.js';
import { createTagger, tagBytes } from './scan.js';

const made = new Map();

function taggersFor(forcedLanguage) {
  if (!made.has(forcedLanguage))
    made.set(
      forcedLanguage,
      [false, true].map((everything) => createTagger({ everything, forcedLanguage })),
    );
  return made.get(forcedLanguage);
}

export const inputs = cases.map(({ title, folder, file, args }) => {
  const content = fs.readFileSync(path.join(folder, file));
  const taggers = taggersFor(args.map((arg) => /^--language-force=(.*)/.exec(arg)?.[1]).find(Boolean));
  const setup = taggers[0].languageOf(file, () => padded(content));
  const isToldByPattern = !setup?.extensions.includes(path.extname(file).slice(1));
  return { title, file, content, taggers, language: setup?.name, isToldByPattern };
});

const WELL_FORMED = /^[^\t]+\t[^\t]+\t\/(?:[^\\/]|\\[\\/$^])*\/;"\t./s;
/** Fortran's common blocks alone are addressed by their line number. */
const COMMON_BLOCK = /^[^\t]+\t[^\t]+\t\d+;"\t(?:c|kind:common)(?:\t|$)/;

/** Refusing a file is fine too, if the reason is one of the stated limits. */
export function expectWellFormed({ file, taggers }, content) {
  for (const tagger of taggers) {
    let lines;
    try {
      lines = tagBytes(tagger, file, content).split('\n').slice(0, -1);
    } catch (error) {
      if (/ the limit of /.test(error.message)) continue;
      throw error;
    }
    const malformed = lines.find((line) => !WELL_FORMED.test(line) && !COMMON_BLOCK.test(line));
    if (malformed !== undefined)
      expect.fail(`${JSON.stringify(content.toString('latin1', 0, 2000))} gives ${malformed}`);
  }
}

export const PIECES = [...'(){}[]<>"\'`\\/#$@:;,.=|*-\n\t \0\xff', '/*', '*/', '{-', '<<', '"""', '${', '\r\n'];

export const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(12),
  inserted: fc.oneof(fc.constantFrom('', ...PIECES), fc.record({ from: fc.nat(), length: fc.nat(40) })),
});

export function applyEdit(text, { at, removed, inserted }) {
  const start = at % (text.length + 1);
  const copied = () => text.slice(inserted.from % (text.length + 1)).slice(0, inserted.length);
  return text.slice(0, start) + (typeof inserted === 'string' ? inserted : copied()) + text.slice(start + removed);
}
