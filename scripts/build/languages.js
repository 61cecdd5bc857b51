// Makes each language's code a part of its own, so that a run loads only the languages that it meets.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { COMMON, root, writePart } from './bundle.js';

const LIST = path.join(root, 'src/languages/index.ts');

/** Writes the parts, and returns a plugin that replaces the list with its data and with functions that load them. */
export async function splitLanguages() {
  const modules = Array.from(
    fs.readFileSync(LIST, 'utf8').matchAll(/^import \{[^}]*\} from '\.\/(([\w-]+)[\w/-]*)\.js';/gm),
    ([, file, name]) => ({
      part: `language-${name}`,
      entry: `./src/languages/${file}.ts`,
    }),
  );
  await Promise.all(modules.map(({ part, entry }) => writePart(part, entry)));

  const exports = modules.map(({ entry }, i) => `export * as m${i} from '${entry}';`).join('\n');
  const stdin = { contents: `export { LANGUAGES } from './src/languages/index.ts';\n${exports}`, resolveDir: root };
  const { outputFiles } = await build({ ...COMMON, stdin, format: 'esm', write: false });
  const loaded = await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
  const accessors = new Map(
    modules.flatMap(({ part }, i) =>
      Object.entries(loaded[`m${i}`]).map(([name, value]) => [value, `loadPart('${part}').${name}`]),
    ),
  );
  const records = loaded.LANGUAGES.map((language) => {
    const members = Object.entries(language).map(([key, value]) =>
      typeof value === 'function'
        ? `get ${key}() { return ${accessors.get(language)}.${key}; }`
        : `${key}: ${JSON.stringify(value)}`,
    );
    return `{ ${members.join(', ')} }`;
  });
  const contents = `export const LANGUAGES = [${records.join(',\n')}];`;
  return {
    name: 'languages',
    setup: (builder) => builder.onLoad({ filter: /languages.index\.ts$/ }, () => ({ contents })),
  };
}
