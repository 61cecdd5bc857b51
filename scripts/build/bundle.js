import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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

/**
 * Stands in for Node's modules, to save start-up time. esbuild would wrap each member of a default import in a getter
 * (5 ms), and a script has its `require` already, where node:module takes 2 ms to load.
 */
const directImports = {
  name: 'direct-imports',
  setup(builder) {
    builder.onResolve({ filter: /^node:(?:fs|path|vm|module)$/ }, ({ path, namespace }) =>
      namespace === 'direct' ? { path, external: true } : { path, namespace: 'direct' },
    );
    builder.onLoad({ filter: /./, namespace: 'direct' }, ({ path }) => ({
      contents:
        path === 'node:module' ? 'export const createRequire = () => require;' : `export default require('${path}');`,
    }));
  },
};

export async function bundleCommonJs(entry, { plugins = [], ...options } = {}) {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [entry],
    format: 'cjs',
    write: false,
    minifyWhitespace: true,
    lineLimit: 200,
    plugins: [directImports, ...plugins],
    ...options,
  });
  return outputFiles[0].text;
}

/** Writes a part of the program as a function, for src/start/load.ts to call. */
export async function writePart(name, entry, plugins = []) {
  const code = await bundleCommonJs(entry, { plugins, define: { 'import.meta.url': 'bundle.url' } });
  const bundle = "const bundle = { get url() { return require('node:url').pathToFileURL(file).href; } };";
  const text = `(function (require, file, loadPart) { 'use strict'; const module = {}; ${bundle}\n${code}\nreturn module.exports; })\n`;
  fs.writeFileSync(path.join(dist, `${name}.cjs`), text);
}
