// Scores the language server's first answer for each use.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { env, TAGSMITH } from '../bench/measure.js';
import { LspClient } from '../test/support/lsp-client.js';

/** `answer` is a path and a line, or undefined. For a use that has no target, any answer in the project is wrong. */
export function isRight({ targets }, answer) {
  if (!answer || answer[0].startsWith('../')) return targets.length === 0;
  return targets.some(([file, line]) => file === answer[0] && (line === 0 || line === answer[1]));
}

/** Where Vim's `CTRL-]` goes by a sorted tags file of line numbers: to a tag in the same file, or else to the first. */
export function jumpsByTags(uses, text) {
  const places = new Map();
  for (const [, name, file, line] of text.matchAll(/^([^\t\n]+)\t(?:\.\/)?([^\t\n]+)\t(\d+)/gm)) {
    if (!places.get(name)?.push([file, Number(line)])) places.set(name, [[file, Number(line)]]);
  }
  return uses.map((use) => {
    const all = places.get(use.name) ?? [];
    return { ...use, isRight: isRight(use, all.find(([file]) => file === use.path) ?? all[0]) };
  });
}

/** Each use with its `answer`, whether that `isRight`, and `outside` as its sort if it has no target. */
export async function jumpsFrom(uses, folder) {
  const client = new LspClient([...TAGSMITH, 'lsp'], { env });
  await client.initialize(folder);
  const jumps = [];
  for (const use of uses) {
    const [first] = await client.request('textDocument/definition', {
      textDocument: { uri: pathToFileURL(path.join(folder, use.path)).href },
      position: { line: use.line - 1, character: use.column },
    });
    const file = first && fs.realpathSync(fileURLToPath(first.uri));
    const answer = first && [path.relative(fs.realpathSync(folder), file), first.range.start.line + 1];
    jumps.push({ ...use, sort: use.targets.length > 0 ? use.sort : 'outside', answer, isRight: isRight(use, answer) });
  }
  await client.close();
  return jumps;
}
