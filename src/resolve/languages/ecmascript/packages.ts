// Finds the file that a module specifier names, as Node, TypeScript and the bundlers do.

import { ancestorsOf, realPath } from '../../../system/files.js';
import { lazyModule } from '../../../system/lazy.js';
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';

type Json = { readonly [key: string]: unknown };

interface PathMapping {
  readonly baseUrl?: ByteString | undefined;
  readonly paths?: Json | undefined;
  /** The folder of the file that has the paths. */
  readonly pathsFolder?: ByteString | undefined;
}

const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.d.ts'];
const CONDITIONS = ['source', 'types', 'import', 'require', 'node', 'default'];
const MAX_EXTENDS = 8;

const nodeModule = lazyModule<typeof import('node:module')>('node:module');

const objectIn = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});
const stringsIn = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');
const below = (folder: ByteString, name: string): ByteString => path.resolve(folder, encodeUtf8(name));

function firstOf<Item>(items: Iterable<Item>, find: (item: Item) => ByteString | undefined): ByteString | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** Comments and trailing commas are allowed, as in tsconfig.json. */
function readJson(file: ByteString, r: Resolution): Json | undefined {
  return r.once(`json ${file}`, () => {
    const bare = r.files.text(file)?.replace(/("(?:[^"\\\n]|\\.)*"?)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, '$1');
    try {
      return bare === undefined ? undefined : objectIn(JSON.parse(bare.replace(/,(\s*[}\]])/g, '$1')));
    } catch {
      return undefined;
    }
  });
}

/** The values of the key that fits best, where a key may hold one `*`. */
function mapped(map: Json, specifier: string, targetsOf: (value: unknown) => string[]): string[] {
  if (Object.hasOwn(map, specifier)) return targetsOf(map[specifier]);
  const [head, tail] =
    Object.keys(map)
      .map((key) => key.split('*'))
      .filter((parts) => parts.length === 2 && specifier.startsWith(parts[0]) && specifier.endsWith(parts[1]))
      .sort((a, b) => b[0].length - a[0].length)[0] ?? [];
  if (head === undefined) return [];
  const middle = specifier.slice(head.length, specifier.length - tail.length);
  return targetsOf(map[`${head}*${tail}`]).map((target) => target.split('*').join(middle));
}

function conditional(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(conditional);
  if (typeof value !== 'object' || value === null) return stringsIn(value);
  return CONDITIONS.flatMap((condition) => conditional(objectIn(value)[condition]));
}

function asFile(base: ByteString, r: Resolution): ByteString | undefined {
  // An import of `a.js` means `a.ts`, if that is there. In a package, the declarations tell the types.
  const [, stem, letter] = /^(.*)\.([cm]?)jsx?$/s.exec(base) ?? [];
  const declarations = base.includes('/node_modules/') ? [stem ? `${stem}.d.${letter}ts` : `${base}.d.ts`] : [];
  const typed = stem ? [`${stem}.${letter}ts`, `${stem}.tsx`, base, `${stem}.d.${letter}ts`] : [];
  const candidates = [...declarations, ...typed, ...ENDINGS.map((ending) => base + ending), base];
  return candidates.find((file) => r.files.exists(file));
}

function asFileOrFolder(base: ByteString, r: Resolution): ByteString | undefined {
  const entries = (): ByteString[] => {
    const manifest = readJson(`${base}/package.json`, r) ?? {};
    const named = ['source', 'types', 'typings', 'module', 'main'].flatMap((key) => stringsIn(manifest[key]));
    return [...named.map((name) => below(base, name)), base].flatMap((entry) => [entry, `${entry}/index`]);
  };
  return asFile(base, r) ?? firstOf(entries(), (entry) => asFile(entry, r));
}

function inPackage(folder: ByteString, subpath: string, r: Resolution): ByteString | undefined {
  const { exports } = readJson(`${folder}/package.json`, r) ?? {};
  const map = Object.keys(objectIn(exports))[0]?.startsWith('.') ? objectIn(exports) : { '.': exports };
  const exported = firstOf(mapped(map, `.${subpath}`, conditional), (target) => asFile(below(folder, target), r));
  // A package of the workspace may not have been built.
  return exported ?? firstOf(['.', 'src'], (part) => asFileOrFolder(below(folder, part + subpath), r));
}

function mappingIn(file: ByteString, r: Resolution, depth = 0): PathMapping {
  const config = readJson(file, r);
  if (!config || depth > MAX_EXTENDS) return {};
  const folder = path.dirname(file);
  // A solution's settings are in the files that it refers to.
  const references = [config.references].flat().flatMap((reference) => stringsIn(objectIn(reference).path));
  const bases = [...references.filter((name) => name.endsWith('.json')), ...stringsIn(config.extends)].map((name) =>
    r.once(`mapping ${folder} ${name}`, () => {
      const places = name.startsWith('.') ? [folder] : ancestorsOf(folder).map((each) => `${each}/node_modules`);
      const candidates = places.flatMap((place) => [below(place, name), below(place, `${name}.json`)]);
      const base = candidates.find((candidate) => r.files.exists(candidate));
      return base ? mappingIn(base, r, depth + 1) : {};
    }),
  );
  const { baseUrl, paths } = objectIn(config.compilerOptions);
  return Object.assign(
    {},
    ...bases,
    typeof baseUrl === 'string' && { baseUrl: below(folder, baseUrl) },
    paths && { paths: objectIn(paths), pathsFolder: folder },
  );
}

function byConfiguration(specifier: string, folders: readonly ByteString[], r: Resolution): ByteString | undefined {
  const configs = folders.flatMap((folder) => [`${folder}/tsconfig.json`, `${folder}/jsconfig.json`]);
  const config = configs.find((file) => readJson(file, r));
  const { baseUrl, paths = {}, pathsFolder = '' } = config ? mappingIn(config, r) : {};
  const targets = mapped(paths, specifier, stringsIn).map((target) => below(baseUrl ?? pathsFolder, target));
  return firstOf([...targets, ...(baseUrl ? [below(baseUrl, specifier)] : [])], (base) => asFileOrFolder(base, r));
}

function byPackage(specifier: string, folders: readonly ByteString[], r: Resolution): ByteString | undefined {
  const own = folders.find((folder) => readJson(`${folder}/package.json`, r));
  const manifest = (own && readJson(`${own}/package.json`, r)) || {};
  if (own && specifier.startsWith('#'))
    return firstOf(mapped(objectIn(manifest.imports), specifier, conditional), (target) =>
      asFile(below(own, target), r),
    );
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(specifier) ?? [];
  if (own && manifest.name === name) return inPackage(own, subpath, r);
  const typesName = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
  const installed = firstOf(folders, (folder) =>
    firstOf([typesName, name], (each) => {
      const place = below(folder, `node_modules/${each}`);
      return r.files.list(place).length > 0 ? inPackage(place, subpath, r) : undefined;
    }),
  );
  // A workspace's packages, and pnpm's, are links.
  return installed && realPath(installed);
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

export function fileOfModule(specifier: string, importer: ByteString, r: Resolution): ByteString | undefined {
  const folder = path.dirname(importer);
  return r.once(`module ${specifier} ${folder}`, () => {
    if (isRelative(specifier)) return asFileOrFolder(below(folder, specifier), r);
    if (nodeModule().isBuiltin(specifier)) return undefined;
    const folders = ancestorsOf(folder);
    return byConfiguration(specifier, folders, r) ?? byPackage(specifier, folders, r);
  });
}
