import { expect } from 'vitest';
import { project, tagsmith } from './run.js';

const MARK = /«([^»]+)»|‹([^›]+)›/g;

/** Takes the marks out of the files, and notes their places as `path:line:column`. */
export function unmarked(marked) {
  const [definitions, uses, files] = [new Map(), [], {}];
  for (const [file, text] of Object.entries(marked)) {
    const lines = text.split('\n').map((line, i) =>
      line.replace(MARK, (_, defined, used, offset) => {
        const place = `${file}:${i + 1}:${Buffer.byteLength(line.slice(0, offset).replace(MARK, '')) + 1}`;
        if (defined) definitions.set(defined, place);
        else uses.push({ place, label: used });
        return '';
      }),
    );
    files[file] = lines.join('\n');
  }
  return { definitions, uses, files };
}

/**
 * Checks where the first jump from each marked use lands. `‹a›name` must lead to `«a»name`, `‹dir/file›name` to the top
 * of that file, and `‹-›name` nowhere.
 */
export async function expectJumps(marked) {
  const { definitions, uses, files } = unmarked(marked);
  const folder = project(files);
  await tagsmith(folder, ['index', '--quiet']);
  const [expected, actual] = [[], []];
  for (const { place, label } of uses) {
    const { stdout } = await tagsmith(folder, ['find', '--json', '--limit=1', '--from', place]);
    const hit = stdout && JSON.parse(stdout);
    expected.push(`${place} ${label} -> ${label === '-' ? 'nowhere' : (definitions.get(label) ?? `${label}:1:1`)}`);
    actual.push(`${place} ${label} -> ${hit ? `${hit.path}:${hit.line}:${hit.column}` : 'nowhere'}`);
  }
  expect(uses).not.toEqual([]);
  expect(actual).toEqual(expected);
}
