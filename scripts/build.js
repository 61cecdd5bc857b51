// Builds dist/ from src/. docs/architecture.md says why it has this shape.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { bundleCommonJs, COMMON, dist, root, writePart } from './build/bundle.js';
import { splitLanguages } from './build/languages.js';
import { warmUp } from './build/warm-up.js';

async function buildLibrary() {
  await build({ ...COMMON, entryPoints: ['src/index.ts'], outdir: dist, format: 'esm' });
  const compiler = path.join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--project', 'scripts/tsconfig.types.json'], {
    cwd: root,
    stdio: 'inherit',
  });
  // Only the declarations that the exports reach are kept.
  const types = path.join(dist, 'types');
  for (const name of fs.readdirSync(types)) {
    if (name !== 'index.d.ts' && name !== 'library') fs.rmSync(path.join(types, name), { recursive: true });
  }
}

fs.rmSync(dist, { recursive: true, force: true });
fs.mkdirSync(dist);
for (const name of ['tagsmith', 'worker']) {
  fs.writeFileSync(path.join(dist, `${name}.cjs`), await bundleCommonJs(`src/start/${name}.ts`));
}
const languages = await splitLanguages();
for (const name of ['program', 'ctags']) await writePart(name, `src/start/${name}.ts`, [languages]);
await warmUp();
await buildLibrary();
