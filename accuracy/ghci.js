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
const OWN_NAMES = 8;
const PRELUDE_NAMES = 2;
const MARK = '=====';

/** What each of the commands prints. */
function ghci(commands) {
  const input = commands.map((command) => `${command}\nSystem.IO.putStrLn "${MARK}"\n`).join('');
  return outputOf(['ghci', '-v0', '-ignore-dot-ghci', '-XMagicHash', '-dppr-cols=999'], { input }).split(`${MARK}\n`);
}

const spaced = (names, count, first = 0) => {
  const step = Math.ceil(names.length / count);
  return names.filter((_, at) => at % step === first % step);
};

/** For each module, some of its own names, qualified, and some of the Prelude's that it does not export, bare. */
function sample() {
  const exposed = ASKED.map((name) => outputOf(['ghc-pkg', 'field', name, 'exposed-modules', '--simple-output']));
  const modules = [...new Set(exposed.join(' ').match(/(?<![\w:.-])[A-Z][\w.]*/g))];
  const exports = ghci(
    modules.map((module) => `:module\nimport qualified ${module} as Q\n:complete repl 9999 "Q."`),
  ).map((listing) => Array.from(listing.matchAll(/^"Q\.(.+)"$/gm), ([, name]) => name.replaceAll('\\\\', '\\')));
  const prelude = exports[modules.indexOf('Prelude')];
  const names = modules.flatMap((module, i) => {
    const others = prelude.filter((name) => !exports[i].includes(name));
    return [
      ...spaced(exports[i], OWN_NAMES).map((name) => ({
        module,
        header: `import qualified ${module} as Q`,
        name: `Q.${name}`,
      })),
      ...spaced(others, PRELUDE_NAMES, i).map((name) => ({ module, header: `import ${module}`, name })),
    ];
  });
  const answers = ghci(
    names.map(({ header, name }, i) => `${names[i - 1]?.header === header ? '' : `:module\n${header}\n`}:info ${name}`),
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
    fs.writeFileSync(path.join(folder, `use${i}.hs`), `${each.header}\n-- ${each.name}\n`);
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
