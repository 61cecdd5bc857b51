// Real code, unpacked from Debian 12 and npm packages into the cache on first use.
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, filesIn, outputOf, SetupError, withFolder } from './programs.js';

/** `deb` names binary packages, `source` source packages. `files` picks from what they hold. */
export const CORPORA = {
  haskell: {
    source: ['ghc', 'pandoc', 'haskell-lens', 'xmonad-contrib'],
    files: /^(?!.*\/testsuite\/).*\.(l?hs|hsc)$/,
  },
  python: {
    deb: ['python3-django', 'libpython3.11-stdlib', 'libpython3.11-testsuite', 'python3-sympy'],
    files: /^(?!.*(lib2to3\/tests|\/bad)).*\.py$/,
  },
  javascript: {
    npm: ['webpack@5.90.0', 'eslint@8.57.0', 'three@0.160.0'],
    files: /package\/(lib|src|examples\/jsm)\/(?!libs\/).*\.js$/,
  },
  typescript: { npm: ['rxjs@7.8.1', 'effect@3.10.0', '@tanstack/react-query@5.59.0'], files: /package\/src\/.*\.ts$/ },
  go: { deb: ['golang-1.19-src'], files: /^(?!.*\/testdata\/).*\/src\/.*\.go$/ },
  java: { deb: ['openjdk-17-source'], files: /java\.base\/.*\.java$/ },
  rust: { deb: ['rust-src'], files: /\/(library|compiler)\/.*\.rs$/ },
  ruby: { deb: ['libruby3.1'], files: /\.rb$/ },
  php: { deb: ['php-twig', 'php-symfony-console', 'php-doctrine-orm', 'composer'], files: /\.php$/ },
  perl: { deb: ['perl-modules-5.36'], files: /\.(pm|pod)$/ },
  lua: { deb: ['lua-penlight', 'luarocks'], files: /\.lua$/ },
  cpp: { deb: ['llvm-14-dev', 'libclang-14-dev'], files: /^usr\/include\/.*\.h$/ },
  kotlin: {
    npm: ['expo-modules-core@58.0.7', 'expo-updates@57.0.24', 'expo-video@58.0.1', '@rnmapbox/maps@10.3.5'],
    files: /\.kts?$/,
  },
  csharp: { source: ['keepass2'], files: /\.cs$/ },
  c: { deb: ['linux-source-6.1'], files: /linux-source-6.1\/(fs|net|kernel|mm|include)\/.*\.[ch]$/ },
  linux: { deb: ['linux-source-6.1'], files: /\.[ch]$/ },
  django: { deb: ['python3-django'], files: /\.py$/ },
  'go-git': { deb: ['golang-github-go-git-go-git-dev'], files: /(\.go|\/go\.mod)$/ },
  'commons-collections': { source: ['libcommons-collections4-java'], files: /\/src\/main\/java\/.*\.java$/ },
};

const APT_SOURCES = '/etc/apt/sources.list.d/debian.sources';

/** `apt-get` with package lists of its own, which hold source packages too and need no root. */
function privateApt() {
  const folder = path.join(CACHE, '.apt');
  const settings = [
    `Dir::Etc::SourceParts=${folder}/sources`,
    'Dir::Etc::SourceList=/dev/null',
    `Dir::State::Lists=${folder}/lists`,
    `Dir::Cache=${folder}/cache`,
    'APT::Sandbox::User=root',
  ];
  const apt = ['apt-get', ...settings.flatMap((setting) => ['-o', setting])];
  if (!fs.existsSync(`${folder}/ready`)) {
    if (!fs.existsSync(APT_SOURCES))
      throw new SetupError(`this corpus comes from Debian, but there is no ${APT_SOURCES}`);
    for (const part of ['sources', 'lists/partial', 'cache']) fs.mkdirSync(`${folder}/${part}`, { recursive: true });
    const sources = fs.readFileSync(APT_SOURCES, 'utf8').replace(/^Types: deb$/gm, 'Types: deb deb-src');
    fs.writeFileSync(`${folder}/sources/debian.sources`, sources);
    outputOf([...apt, 'update']);
    fs.writeFileSync(`${folder}/ready`, '');
  }
  return apt;
}

function download({ deb, source, npm }, cwd) {
  if (deb) outputOf([...privateApt(), 'download', ...deb], { cwd });
  if (source) outputOf([...privateApt(), 'source', '--download-only', '--only-source', ...source], { cwd });
  if (npm) outputOf(['npm', 'pack', '--silent', ...npm], { cwd });
}

function unpack(cwd) {
  const unzip = (file, into) => outputOf(['python3', '-m', 'zipfile', '-e', file, into], { cwd });
  for (const file of fs.readdirSync(cwd)) {
    const packageName = file.replace(/_.*|\.tgz$/, '');
    if (file.endsWith('.deb')) outputOf(['dpkg-deb', '-x', file, '.'], { cwd });
    else if (file.endsWith('.orig.zip')) unzip(file, packageName);
    else if (/\.tgz$|(?<!\.debian)\.tar\.(gz|xz|bz2)$/.test(file)) {
      fs.mkdirSync(path.join(cwd, packageName), { recursive: true });
      outputOf(['tar', 'xf', file, '-C', packageName], { cwd });
    }
  }
  // The packages of Linux and the JDK hold archives in turn.
  for (const file of filesIn(cwd, /\/linux-source-[\d.]+\.tar\.xz$/)) outputOf(['tar', 'xf', file], { cwd });
  for (const file of filesIn(cwd, /\/src\.zip$/)) unzip(file, '.');
}

function fetchCorpus(name, destination) {
  console.error(`Fetching ${name} into ${destination}`);
  withFolder(CACHE, (work) => {
    const [packages, chosen] = [path.join(work, 'packages'), path.join(work, 'chosen')];
    fs.mkdirSync(packages);
    download(CORPORA[name], packages);
    unpack(packages);
    const files = filesIn(packages, CORPORA[name].files);
    if (files.length === 0) throw new SetupError(`the packages of ${name} hold none of its files`);
    for (const file of files) {
      fs.mkdirSync(path.dirname(path.join(chosen, file)), { recursive: true });
      fs.renameSync(path.join(packages, file), path.join(chosen, file));
    }
    fs.renameSync(chosen, destination);
  });
}

export const isCorpus = (name) => Object.hasOwn(CORPORA, name);

/** The folder of a corpus, or else the folder with that path. */
export function folderOf(name) {
  // npm runs scripts in the package's folder, not the user's.
  const folder = isCorpus(name) ? path.join(CACHE, name) : path.resolve(process.env.INIT_CWD ?? '.', name);
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  if (!isCorpus(name))
    throw new SetupError(`${name} is neither a folder nor one of: ${Object.keys(CORPORA).join(' ')}`);
  fetchCorpus(name, folder);
  return folder;
}
