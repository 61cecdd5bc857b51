// Packs the extension, with the built Tagsmith and its dependencies, into tagsmith.vsix. `npm run vsix` runs this.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { dist, root } from '../../scripts/build/bundle.js';
import { loadLanguages } from '../../scripts/build/languages.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
const runNode = (cwd, ...args) => execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
const copy = (from, to, filter) => fs.cpSync(from, to, { recursive: true, dereference: true, filter });

/** Bytecode suits only the Node that built it, and the server needs neither the library nor inversion. */
const UNUSED = /\.cache$|^(?:types|haskell|index\.js|inver.*)$/;

/** The version and the names of the languages are Tagsmith's. */
async function manifest() {
  const { devDependencies, type, ...own } = readJson(here, 'package.json');
  const names = (await loadLanguages()).map(({ language }) => language.name).sort();
  // They are suggested and not enforced, since option files define more.
  for (const setting of Object.values(own.contributes.configuration.properties))
    setting.items.anyOf = [{ enum: names }, { type: 'string' }];
  return { ...own, version: readJson(root, 'package.json').version };
}

function copyServer(folder) {
  copy(dist, path.join(folder, 'dist'), (file) => !UNUSED.test(path.basename(file)));
  for (const [place, { dev, optional, devOptional }] of Object.entries(readJson(root, 'package-lock.json').packages)) {
    if (place !== '' && !dev && !optional && !devOptional) copy(path.join(root, place), path.join(folder, place));
  }
}

/** A bundle drops the licence files of the packages in it, so they are put beside it. */
async function bundleClient(folder) {
  const { metafile } = await build({
    absWorkingDir: here,
    entryPoints: ['src/extension.ts'],
    outfile: path.join(folder, 'extension.js'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    metafile: true,
    logLevel: 'warning',
  });
  const homes = Object.keys(metafile.inputs).flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  for (const home of new Set(homes)) {
    for (const name of fs.readdirSync(path.join(here, home)).filter((each) => /^licen[cs]e/i.test(each)))
      copy(path.join(here, home, name), path.join(folder, 'licenses', path.basename(home), name));
  }
}

runNode(here, path.join(root, 'node_modules/typescript/bin/tsc'));
const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-vsix-'));
try {
  await bundleClient(stage);
  copyServer(path.join(stage, 'server'));
  copy(path.join(here, 'README.md'), path.join(stage, 'README.md'));
  copy(path.join(root, 'LICENSE'), path.join(stage, 'LICENSE'));
  fs.writeFileSync(path.join(stage, 'package.json'), JSON.stringify(await manifest(), null, 2));
  fs.writeFileSync(path.join(stage, '.vscodeignore'), '**/*.d.ts\n**/*.map\n');
  const vsce = path.join(here, 'node_modules/@vscode/vsce/vsce');
  const output = path.join(here, 'tagsmith.vsix');
  runNode(stage, vsce, 'package', '--no-dependencies', '--allow-missing-repository', '--out', output);
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
