// Finds Go's packages, and the declarations in them. A package is a folder, so this needs no index.

import { absolutePath, ancestorsOf, environmentPath, homeFolder } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8, escapeRegExp } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { scopeAt } from '../../scope.js';
import type { SyntaxFile } from '../../syntax.js';
import { firstFound, type Meaning, type Use } from '../../values.js';

const USUAL_ROOTS = ['/usr/local/go', '/usr/lib/go', '/opt/homebrew/opt/go/libexec'];
const SYSTEM = process.platform === 'win32' ? 'windows' : process.platform;
const ARCHITECTURE = process.arch === 'x64' ? 'amd64' : process.arch;
const PLATFORM =
  /^(?:aix|android|darwin|dragonfly|freebsd|illumos|ios|js|linux|netbsd|openbsd|plan9|solaris|wasip1|windows|386|amd64|arm|arm64|loong64|mips\w*|ppc64\w*|riscv64|s390x|wasm)$/;

const isBelow = (importPath: string, module: string): boolean => `${importPath}/`.startsWith(`${module}/`);

function fromModule(importPath: string, root: ByteString, manifest: string, r: Resolution): ByteString[] {
  const below = (folder: ByteString, module: string): ByteString =>
    folder + encodeUtf8(importPath.slice(module.length));
  const listed = (pattern: RegExp): string[][] =>
    [...manifest.matchAll(pattern)]
      .filter((match) => isBelow(importPath, match[1]))
      .sort((a, b) => b[1].length - a[1].length);
  const goPath = environmentPath('GOPATH')?.split(path.delimiter)[0] ?? `${homeFolder()}/go`;
  const cache = absolutePath(environmentPath('GOMODCACHE') ?? `${goPath}/pkg/mod`);
  const cached = (module: string, version: string): ByteString =>
    `${cache}/${encodeUtf8(`${module}@${version}`.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`))}`;
  return [
    ...listed(/^module +"?([^\s"]+)/gm).map(([, module]) => below(root, module)),
    ...listed(/^(?:replace)?[ \t]*(\S+)(?: v\S+)? => (\S+)(?: (v\S+))?/gm).map(([, module, to, version]) =>
      below(version ? cached(to, version) : path.resolve(root, encodeUtf8(to)), module),
    ),
    ...workspaceModules(root, r).flatMap(([module, folder]) =>
      isBelow(importPath, module) ? below(folder, module) : [],
    ),
    `${root}/vendor/${encodeUtf8(importPath)}`,
    ...listed(/^(?:require)?[ \t]*(\S+) (v\S+)/gm).map(([, module, version]) => below(cached(module, version), module)),
  ];
}

function workspaceModules(root: ByteString, r: Resolution): [string, ByteString][] {
  const top = ancestorsOf(root).find((folder) => r.files.exists(`${folder}/go.work`));
  const used = top ? r.files.text(`${top}/go.work`)?.match(/(?<=\s)\.\S*/g) : undefined;
  return (used ?? []).map((name) => {
    const folder = path.resolve(top ?? '', encodeUtf8(name));
    return [/^module +(\S+)/m.exec(r.files.text(`${folder}/go.mod`) ?? '')?.[1] ?? '', folder];
  });
}

export function folderOfPackage(importPath: string, importer: ByteString, r: Resolution): ByteString | undefined {
  return r.once(`package ${importPath} ${path.dirname(importer)}`, () => {
    const folders = ancestorsOf(path.dirname(importer));
    const root = folders.find((folder) => r.files.exists(`${folder}/go.mod`));
    const goRoots = [environmentPath('GOROOT') ?? [], USUAL_ROOTS].flat();
    const sources = [...folders.filter((folder) => folder.endsWith('/src')), ...goRoots.map((each) => `${each}/src`)];
    return [
      ...(root ? fromModule(importPath, root, r.files.text(`${root}/go.mod`) ?? '', r) : []),
      ...sources.map((folder) => `${folder}/${encodeUtf8(importPath)}`),
    ].find((folder) => r.files.list(folder).some((name) => name.endsWith('.go')));
  });
}

/** Whether its name or its constraint leaves a file out of this platform's build. */
function isForeignBuild(name: ByteString, text: string): boolean {
  const isHere = (tag: string): boolean =>
    [SYSTEM, ARCHITECTURE, 'gc', SYSTEM === 'windows' ? '' : 'unix'].includes(tag) || tag.startsWith('go1');
  if (
    name
      .slice(0, -3)
      .split('_')
      .slice(1)
      .slice(-2)
      .some((part) => PLATFORM.test(part) && !isHere(part))
  )
    return true;
  const constraint = /^\/\/(?:go:build| \+build) (.*)/m.exec(text.slice(0, text.search(/^package /m)))?.[1];
  const holds = (term: string): boolean => (term.startsWith('!') ? !isHere(term.slice(1)) : isHere(term));
  const choices = constraint
    ?.replace(/[()]/g, '')
    .replace(/ *&& */g, ',')
    .split(/[ |]+/);
  return choices !== undefined && !choices.some((choice) => choice.split(',').every(holds));
}

/** The files of a package whose text fits a pattern, this platform's first. Tests count only for the file that asks. */
export function* filesOfPackage(folder: ByteString, pattern: RegExp, r: Resolution): Generator<SyntaxFile> {
  const withTests = r.origin.path.endsWith('_test.go') && path.dirname(r.origin.path) === folder;
  const names = r.files
    .list(folder)
    .filter((name) => name.endsWith('.go') && (withTests || !name.endsWith('_test.go')));
  const later: ByteString[] = [];
  for (const name of names) {
    const text = r.files.text(`${folder}/${name}`) ?? '';
    if (!pattern.test(text)) continue;
    if (isForeignBuild(name, text)) later.push(name);
    else yield* [r.open(`${folder}/${name}`) ?? []].flat();
  }
  for (const name of later) yield* [r.open(`${folder}/${name}`) ?? []].flat();
}

export function declaredInPackage(folder: ByteString, use: Use, r: Resolution): readonly Meaning[] {
  const declares = new RegExp(
    `^(?:func |type |var |const |\\t)(?:\\w+, )*${escapeRegExp(encodeUtf8(use.name)).replace(/\\x[89a-f].*/, '')}(?![\\w.:])`,
    'm',
  );
  return r.once(`in ${folder} ${use.name}`, () =>
    firstFound(filesOfPackage(folder, declares, r), ({ root }) =>
      // A file's imports are its own.
      r.meaningsFor(
        scopeAt(root)
          .declared(use)
          .filter(({ target }) => !target),
        use,
      ),
    ),
  );
}
