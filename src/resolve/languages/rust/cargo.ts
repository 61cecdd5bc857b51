// Finds the root files of crates by Cargo's manifests.

import { absolutePath, ancestorsOf, environmentPath, homeFolder } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';

/** The text of each value, by its dotted key. Hyphens in keys are underscores, as in the names of crates. */
type Manifest = ReadonlyMap<string, string>;

const crateName = (name: string): string => name.replaceAll('-', '_');

function manifestIn(folder: ByteString, r: Resolution): Manifest {
  return r.once(`manifest ${folder}`, () => {
    const values = new Map<string, string>();
    let section = '';
    for (const line of r.files.text(`${folder}/Cargo.toml`)?.split('\n') ?? []) {
      const header = /^\s*\[+([^[\]]+)\]/.exec(line)?.[1];
      if (header)
        section = /^(workspace\.)?/.exec(header)?.[0] + (/dependencies(?:\..*)?$/.exec(header)?.[0] ?? header);
      const [, key, value] = /^\s*([\w.-]+)\s*=(.*)/.exec(line) ?? [];
      if (!key) continue;
      const name = crateName(`${section}.${key}`);
      values.set(name, /^\s*["']([^"']*)/.exec(value)?.[1] ?? '');
      for (const [, inner, text] of value.matchAll(/\b(path|package|version|workspace) *= *["']?([^"',}]*)/g))
        values.set(`${name}.${inner}`, text);
    }
    return values;
  });
}

export const packageOf = (file: ByteString, r: Resolution): ByteString | undefined =>
  r.once(`package ${path.dirname(file)}`, () =>
    ancestorsOf(path.dirname(file)).find((folder) => r.files.exists(`${folder}/Cargo.toml`)),
  );

export const libraryOf = (folder: ByteString, r: Resolution): ByteString =>
  path.resolve(folder, encodeUtf8(manifestIn(folder, r).get('lib.path') ?? 'src/lib.rs'));

export function isCrateRoot(file: ByteString, r: Resolution): boolean {
  if (/\/(?:lib|main)\.rs$/.test(file)) return true;
  const folder = packageOf(file, r);
  if (!folder) return false;
  const isTarget = /^\/(?:build|(?:src\/bin|tests|examples|benches)\/[^/]+)\.rs$/.test(file.slice(folder.length));
  return isTarget || file === libraryOf(folder, r);
}

/** The folders that may hold a package from a registry, in the versions that the lock file names. */
function installed(name: string, wanted: string, r: Resolution): ByteString[] {
  const root = ancestorsOf(path.dirname(r.origin.path)).find((folder) => r.files.exists(`${folder}/Cargo.lock`));
  if (!root) return [];
  const cache = `${absolutePath(environmentPath('CARGO_HOME') ?? `${homeFolder()}/.cargo`)}/registry/src`;
  const series = /0\.\d+|\d+/.exec(wanted)?.[0];
  const misfit = (version: string): number => Number(!version.startsWith(`${series}.`));
  return [...(r.files.text(`${root}/Cargo.lock`) ?? '').matchAll(/^name = "([\w-]+)"\nversion = "([\w.+-]+)"/gm)]
    .filter((locked) => crateName(locked[1]) === name)
    .sort((a, b) => misfit(a[2]) - misfit(b[2]))
    .flatMap(([, locked, version]) => [
      `${root}/vendor/${locked}-${version}`,
      `${root}/vendor/${locked}`,
      ...r.files.list(cache).map((registry) => `${cache}/${registry}/${locked}-${version}`),
    ]);
}

/** The root files that a crate may have. Undefined if the file's package knows no crate of that name. */
export function crateFiles(name: string, user: ByteString, r: Resolution): ByteString[] | undefined {
  const own = packageOf(user, r);
  if (!own) return undefined;
  const manifest = manifestIn(own, r);
  if (crateName(manifest.get('lib.name') ?? manifest.get('package.name') ?? '') === name) return [libraryOf(own, r)];
  const listedIn = (folder: ByteString, key: string): ByteString[] | undefined => {
    const values = manifestIn(folder, r);
    const [local, version] = [values.get(`${key}.path`), values.get(`${key}.version`) ?? values.get(key)];
    if (local) return [path.resolve(folder, encodeUtf8(local))];
    if (version === undefined && !values.has(`${key}.git`)) return undefined;
    return installed(crateName(values.get(`${key}.package`) ?? name), version ?? '', r);
  };
  const folders = manifest.has(`dependencies.${name}.workspace`)
    ? ancestorsOf(own).flatMap((folder) => listedIn(folder, `workspace.dependencies.${name}`) ?? [])
    : listedIn(own, `dependencies.${name}`);
  return folders?.map((folder) => libraryOf(folder, r));
}
