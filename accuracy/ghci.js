// Scores Haskell's jumps against GHCi's `:info`, on the names that GHC's own libraries export.
// usage: node accuracy/ghci.js [--verbose]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { folderOf } from './corpora.js';
import { jumpsFrom } from './jumps.js';
import { outputOf } from './programs.js';

const ASKED = ['base', 'containers', 'mtl'];
const INDEXED = [...ASKED, 'ghc-prim', 'ghc-bignum', 'transformers', 'array', 'deepseq'];
const NAMES_PER_MODULE = 8;
const MARK = '=====';

/** What each of the commands prints. */
function ghci(commands) {
  const input = commands.map((command) => `${command}\nSystem.IO.putStrLn "${MARK}"\n`).join('');
  return outputOf(['ghci', '-v0', '-ignore-dot-ghci', '-XMagicHash', '-dppr-cols=999'], { input }).split(`${MARK}\n`);
}

function sample() {
  const exposed = ASKED.map((name) => outputOf(['ghc-pkg', 'field', name, 'exposed-modules', '--simple-output']));
  const modules = [...new Set(exposed.join(' ').match(/(?<![\w:.-])[A-Z][\w.]*/g))];
  const importing = (module) => `:module\nimport qualified ${module} as Q\n`;
  const listings = ghci(modules.map((module) => `${importing(module)}:complete repl 9999 "Q."`));
  const names = modules.flatMap((module, i) => {
    const all = Array.from(listings[i].matchAll(/^"(Q\..+)"$/gm), ([, name]) => name.replaceAll('\\\\', '\\'));
    const step = Math.ceil(all.length / NAMES_PER_MODULE);
    return all.filter((_, at) => at % step === 0).map((name) => ({ module, name }));
  });
  const answers = ghci(
    names.map(({ module, name }, i) => `${names[i - 1]?.module === module ? '' : importing(module)}:info ${name}`),
  );
  return names.map((each, i) => ({ ...each, home: /Defined in .(?:[\w.-]+:)?([\w.]+)/.exec(answers[i])?.[1] }));
}

const version = outputOf(['ghc', '--numeric-version']).trim();
const libraries = path.join(folderOf('haskell'), `ghc/ghc-${version}/libraries`);
// The compiler makes up GHC.Prim, which has no source.
const names = sample().filter(({ home }) => home !== undefined && home !== 'GHC.Prim');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-accuracy-'));
try {
  for (const name of INDEXED) fs.cpSync(path.join(libraries, name), path.join(folder, name), { recursive: true });
  const uses = names.map((each, i) => {
    // In a comment the name has no position, as it has none for `:info`.
    fs.writeFileSync(path.join(folder, `use${i}.hs`), `import qualified ${each.module} as Q\n-- ${each.name}\n`);
    return { ...each, path: `use${i}.hs`, line: 2, column: 3, targets: [] };
  });
  const wrong = (await jumpsFrom(uses, folder)).filter(
    ({ home, answer }) => !answer?.[0].replace(/\.\w+$/, '').endsWith(`/${home.replaceAll('.', '/')}`),
  );
  if (process.argv.includes('--verbose'))
    for (const { module, name, home, answer } of wrong) console.log(`${module} ${name}: ${answer?.[0]}, not ${home}`);
  const modules = new Set(names.map(({ module }) => module)).size;
  console.log(`${names.length - wrong.length} of ${names.length} names from ${modules} modules lead to GHCi's module`);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
