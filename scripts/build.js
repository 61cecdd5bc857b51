// Builds dist/ from src/. docs/architecture.md says why it has this shape.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { bundleCommonJs, COMMON, dist, root, writePart } from './build/bundle.js';
import { loadLanguages, splitLanguages } from './build/languages.js';
import { writeManual } from './build/manual.js';
import { buildModules } from './build/modules.js';
import { warmUp } from './build/warm-up.js';

/** `--quick` leaves out the saved bytecode and the library, which work on a scanner does not need. */
const isQuick = process.argv.includes('--quick');
const PUBLIC_TYPES = /^(?:index\.d\.ts|library.*|inversion(?:.(?:index|errors|protocol)\.d\.ts)?)$/;

/** The resolver is a part of its own, so that its tables cost nothing to the commands that do not use it. */
const lateResolver = {
  name: 'late-resolver',
  setup(builder) {
    builder.onLoad({ filter: /resolve[\\/]resolver\.ts$/ }, () => ({
      contents: "export const createResolver = (project) => loadPart('resolver').createResolver(project);",
    }));
  },
};

/** So are the completions and the manual's viewer. */
const lateShell = {
  name: 'late-shell',
  setup(builder) {
    builder.onLoad({ filter: /cli[\\/]shell[\\/]command\.ts$/ }, () => ({
      contents: "export const runShellFlag = (...args) => loadPart('shell').runShellFlag(...args);",
    }));
  },
};

async function buildLibrary() {
  const entryPoints = { index: 'src/index.ts', inversion: 'src/inversion/index.ts' };
  await build({ ...COMMON, entryPoints, outdir: dist, format: 'esm' });
  const compiler = path.join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--project', 'scripts/tsconfig.types.json'], {
    cwd: root,
    stdio: 'inherit',
  });
  // Only the declarations that the exports reach are kept.
  const types = path.join(dist, 'types');
  for (const name of fs.readdirSync(types, { recursive: true })) {
    if (!PUBLIC_TYPES.test(name)) fs.rmSync(path.join(types, name), { recursive: true, force: true });
  }
}

fs.rmSync(dist, { recursive: true, force: true });
fs.mkdirSync(dist);
for (const name of ['tagsmith', 'worker', 'inversion-worker']) {
  fs.writeFileSync(path.join(dist, `${name}.cjs`), await bundleCommonJs(`src/start/${name}.ts`));
}
const languages = await loadLanguages();
const languageList = await splitLanguages(languages);
for (const name of ['program', 'ctags'])
  await writePart(name, `src/start/${name}.ts`, [languageList, lateResolver, lateShell]);
await writePart('resolver', 'src/resolve/resolver.ts');
await writePart('shell', 'src/cli/shell/command.ts', [languageList]);
fs.cpSync(path.join(root, 'src/cli/shell/scripts'), path.join(dist, 'completions'), { recursive: true });
await writeManual([languageList, lateResolver]);
await writePart('inverter', 'src/inversion/worker.ts');
fs.cpSync(path.join(root, 'src/inversion/haskell'), path.join(dist, 'haskell'), { recursive: true });
await buildModules(languages.filter(({ language }) => language.compiled).map(({ entry }) => entry));
if (!isQuick) {
  await warmUp();
  await buildLibrary();
}
