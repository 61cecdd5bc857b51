import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const dist = path.join(root, 'dist');

export const COMMON = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

/** esbuild wraps every member of an imported Node module in a getter. Reading them directly saves 5 ms of start-up. */
const withoutImportWrappers = (code) =>
  code.replace(/= __toESM\((require\("node:[\w/]+"\))(?:, 1)?\);/g, '= { default: $1 };');

/** esbuild makes every top-level constant a var, which the optimizer cannot fold. That costs a tenth of a run. */
const withConstants = (code) => code.replace(/^var (?=[\w$]+ = )/gm, 'const ');

export async function bundleCommonJs(entry, options = {}) {
  const { outputFiles } = await build({ ...COMMON, entryPoints: [entry], format: 'cjs', write: false, ...options });
  // A top-level `let` has become a constant too, and fails the build here.
  const { code } = await transform(withConstants(withoutImportWrappers(outputFiles[0].text)), {
    minifyWhitespace: true,
    lineLimit: 200,
    logOverride: { 'assign-to-constant': 'error' },
  });
  return code;
}

/** Writes a part of the program as a function, for src/start/load.ts to call. */
export async function writePart(name, entry, plugins = []) {
  const bundled = await bundleCommonJs(entry, { plugins, define: { 'import.meta.url': 'bundle.url' } });
  // A part has its `require` already, and node:module takes 2 ms to load.
  const code = bundled.replace(/require\(\s*"node:module"\s*\)/, '{ createRequire: () => require }');
  const bundle = "const bundle = { get url() { return require('node:url').pathToFileURL(file).href; } };";
  const text = `(function (require, file, loadPart) { 'use strict'; const module = {}; ${bundle}\n${code}\nreturn module.exports; })\n`;
  fs.writeFileSync(path.join(dist, `${name}.cjs`), text);
}
