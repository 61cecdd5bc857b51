// Compiles the hot path to WebAssembly, unless that was done for the same sources before.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { COMMON, dist, root } from './bundle.js';

const CACHE = path.join(root, 'node_modules/.cache/tagsmith');
const MODULES = [
  { name: 'tagging', entry: path.join(root, 'src/engine/compiled/entry.ts') },
  { name: 'sort', entry: path.join(root, 'src/engine/sort.ts'), isUnchecked: true },
];
/** `TAGSMITH_NAMES=1 npm run build` keeps the functions' names, for a profile or a trap's stack. */
const keepsNames = Boolean(process.env.TAGSMITH_NAMES);

/** What `make` gives, from the cache if it was made from the same inputs last time. */
async function cached(name, inputs, make) {
  const digest = inputs.reduce((hash, input) => hash.update(input).update('\0'), createHash('sha256')).digest();
  const file = path.join(CACHE, name);
  const stored = fs.existsSync(file) ? fs.readFileSync(file) : Buffer.alloc(0);
  if (digest.equals(stored.subarray(0, digest.length))) return stored.subarray(digest.length);
  const made = await make();
  fs.mkdirSync(CACHE, { recursive: true });
  fs.writeFileSync(`${file}.${process.pid}`, Buffer.concat([digest, made]));
  fs.renameSync(`${file}.${process.pid}`, file);
  return made;
}

/** The compiler, and the sources with those that they take only types from. The other languages have no say. */
async function inputFiles(compiledLanguages) {
  const entryPoints = [...MODULES.map(({ entry }) => entry), ...new Set(compiledLanguages)];
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const { metafile } = await build({
    ...COMMON,
    entryPoints,
    tsconfigRaw,
    external: ['*/languages/index.js'],
    outdir: dist,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const below = (folder) =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => path.join(folder, name));
  const files = [
    ...Object.keys(metafile.inputs),
    ...['compiler', 'src/tags', 'src/formats', 'src/engine/compiled'].flatMap(below),
  ];
  return [...new Set(files)].filter((file) => path.extname(file)).sort();
}

async function translated() {
  const { translate } = await import('../../compiler/translate.js');
  const files = {
    primitivesFile: path.join(root, 'src/tags/primitives.ts'),
    hostFile: path.join(root, 'src/tags/unicode.ts'),
  };
  return Buffer.from(JSON.stringify(await translate({ root, modules: MODULES, ...files })));
}

export async function buildModules(compiledLanguages) {
  const contents = (files) => files.map((file) => fs.readFileSync(path.join(root, file)));
  const programs = JSON.parse(
    await cached('programs', contents(['package.json', ...(await inputFiles(compiledLanguages))]), translated),
  );
  for (const [i, program] of programs.entries()) {
    const inputs = [JSON.stringify([program, keepsNames]), ...contents(['package.json', 'compiler/assemble.js'])];
    const assembled = async () => (await import('../../compiler/assemble.js')).assemble(program, keepsNames);
    const name = `${MODULES[i].name}.wasm`;
    fs.writeFileSync(path.join(dist, name), await cached(keepsNames ? `named-${name}` : name, inputs, assembled));
  }
}
