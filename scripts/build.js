// Builds dist/ from src/. docs/architecture.md says why it has this shape.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');
const common = {
  absWorkingDir: root,
  outdir: dist,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

fs.rmSync(dist, { recursive: true, force: true });
await build({ ...common, entryPoints: ['tagsmith', 'worker', 'warm-up'].map((name) => `src/start/${name}.ts`) });
await build({
  ...common,
  entryPoints: ['src/start/program.ts'],
  // A function, for src/start/load.ts to call.
  banner: {
    js: `(function (require, file) { 'use strict';
const module = {};
const bundle = { get url() { return require('node:url').pathToFileURL(file).href; } };`,
  },
  footer: { js: 'return module.exports; })' },
  define: { 'import.meta.url': 'bundle.url' },
  // A script cannot import, so this makes import() of a dependency a require().
  supported: { 'dynamic-import': false },
});

await build({ ...common, entryPoints: ['src/index.ts'], format: 'esm', outExtension: {} });

// Only the declarations that the library's exports reach are kept.
const types = path.join(dist, 'types');
const compiler = path.join(root, 'node_modules/typescript/bin/tsc');
execFileSync(process.execPath, [compiler, '--project', 'scripts/tsconfig.types.json'], { cwd: root, stdio: 'inherit' });
for (const name of fs.readdirSync(types)) {
  if (name !== 'index.d.ts' && name !== 'library') fs.rmSync(path.join(types, name), { recursive: true });
}

// esbuild makes every top-level constant a var, which the optimizer cannot fold. That costs a tenth of a run.
const program = path.join(dist, 'program.cjs');
const withConstants = fs.readFileSync(program, 'utf8').replace(/^var (?=[\w$]+ = )/gm, 'const ');
// So a top-level `let` is not allowed, and fails the build here.
await transform(withConstants, { logOverride: { 'assign-to-constant': 'error' } });
fs.writeFileSync(program, withConstants);

// Tagging the test inputs makes V8 compile every scanner.
const samples = ['test/cases', 'src'].filter((folder) => fs.existsSync(path.join(root, folder)));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-build-'));
const shared = ['--quiet', '--options=NONE', '--jobs=1', '-o', path.join(scratch, 'tags')];
const commandLines = [
  ['index', ...shared, ...samples],
  ['ctags', ...shared, '--fields=+nSe', '--sort=no', '-R', ...samples],
];
try {
  const args = [path.join(dist, 'warm-up.cjs'), ...commandLines.map((line) => JSON.stringify(line))];
  execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
} finally {
  fs.rmSync(scratch, { recursive: true });
  fs.rmSync(path.join(dist, 'warm-up.cjs'));
}
