// Makes each language's code a part of its own, so that a run loads only the languages that it meets.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { COMMON, root, writePart } from './bundle.js';

const FOLDER = 'src/languages';
const LIST = `${FOLDER}/index.ts`;

/** The files that the families' lists take their languages from. */
function listedModules() {
  const families = fs.readdirSync(path.join(root, FOLDER)).filter((name) => !path.extname(name));
  return families.flatMap((family) =>
    Array.from(
      fs.readFileSync(path.join(root, FOLDER, family, 'index.ts'), 'utf8').matchAll(/ from '\.\/(.*)\.js';/g),
      ([, file]) => ({
        part: `language-${family}-${file.replace(/\/index$/, '').replaceAll('/', '-')}`,
        entry: `./${FOLDER}/${family}/${file}.ts`,
      }),
    ),
  );
}

/** Every language, with the file that exports it, its name there, and the part that the file becomes. */
export async function loadLanguages() {
  const modules = listedModules();
  const exports = modules.map(({ entry }, i) => `export * as m${i} from '${entry}';`).join('\n');
  const stdin = { contents: `export { LANGUAGES } from './${LIST}';\n${exports}`, resolveDir: root };
  const { outputFiles } = await build({ ...COMMON, stdin, format: 'esm', write: false });
  const loaded = await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
  const homes = new Map(
    modules.flatMap((module, i) =>
      Object.entries(loaded[`m${i}`]).map(([name, value]) => [value, { ...module, name }]),
    ),
  );
  return loaded.LANGUAGES.map((language) => ({ language, ...homes.get(language) }));
}

/** JSON, with regular expressions. */
function literal(value) {
  if (value instanceof RegExp) return String(value);
  if (value?.constructor !== Object) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${literal(member)}`)}}`;
}

/** Writes the parts, and returns a plugin that replaces the list with its data and with functions that load them. */
export async function splitLanguages(languages) {
  const parts = new Map(languages.map(({ part, entry }) => [part, entry]));
  await Promise.all(Array.from(parts, ([part, entry]) => writePart(part, entry)));
  const records = languages.map(({ language, part, name }) => {
    const members = Object.entries(language).map(([key, value]) =>
      typeof value === 'function'
        ? `get ${key}() { return loadPart('${part}').${name}.${key}; }`
        : `${key}: ${literal(value)}`,
    );
    return `{ ${members.join(', ')} }`;
  });
  const contents = `export const LANGUAGES = [${records.join(',\n')}];`;
  return {
    name: 'languages',
    setup: (builder) => builder.onLoad({ filter: /src.languages.index\.ts$/ }, () => ({ contents })),
  };
}
