// Translates a subset of the project's TypeScript to AssemblyScript. docs/architecture.md describes the subset.
//
// TypeScript's checker tells what each value is. The files here then spell out what JavaScript leaves implicit (closures,
// `undefined`, properties, regular expressions) in terms of integers and the runtime.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from '@typescript/typescript6';
import { Constants } from './constants.js';
import { DATA_START } from './data.js';
import { Sources } from './sources.js';
import { Unit } from './unit.js';

const RUNTIME = new URL('./runtime/', import.meta.url);
const VALUE_WRITER = fileURLToPath(new URL('../src/engine/compiled/value-writer.ts', import.meta.url));

function loadRuntime() {
  const text = fs
    .readdirSync(RUNTIME)
    .sort()
    .map((name) => fs.readFileSync(new URL(name, RUNTIME), 'utf8'))
    .join('\n');
  const functions = ts
    .createSourceFile('runtime.ts', text, ts.ScriptTarget.Latest)
    .statements.filter(ts.isFunctionDeclaration);
  const parameters = new Map(functions.map((each) => [each.name.text, each.parameters.map(({ name }) => name.text)]));
  const allBytes = String.fromCharCode(...Array(256).keys());
  const constants = { EMPTY: '', COMMA: ',', UNDEFINED_TEXT: 'undefined', ALL_BYTES: allBytes };
  return { text, constants, parametersOf: (name) => parameters.get(name) };
}

/** Gives a program for each of `modules`. Paths are absolute. */
export async function translate({ root, modules, ...files }) {
  const entries = [...modules.map(({ entry }) => entry), VALUE_WRITER];
  const sources = new Sources(root, entries);
  const constants = await Constants.evaluate(sources, entries);
  const shared = {
    sources,
    constants,
    runtime: loadRuntime(),
    ValueWriter: constants.named(VALUE_WRITER, 'ValueWriter'),
    ...files,
  };
  return modules.map(({ entry, isUnchecked = false }) => {
    const { text, data, inputShapes } = new Unit({ ...shared, isUnchecked }).compile(entry);
    // The first static datum is placed at the memory's base.
    const segment = `export const DATA = memory.data<u8>([${data.join(',')}]);\n`;
    return { text: segment + text, dataStart: DATA_START, inputShapes };
  });
}
