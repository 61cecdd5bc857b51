// Tells which files Composer would load for a name.

import { ancestorsOf, isInside } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';

const GENERATED_PATH = /\$(vendorDir|baseDir) \. '([^'\n]*)'/g;

function packagesAround(r: Resolution): ByteString[] {
  return r.once('composer packages', () =>
    [...ancestorsOf(path.dirname(r.origin.path))].filter(
      (folder) => isInside(`${folder}/`, r.project.root) && r.files.exists(`${folder}/composer.json`),
    ),
  );
}

/** The PSR-4 prefixes in a package's manifest, each with its folder or folders. */
function prefixesOf(folder: ByteString, r: Resolution): Record<string, unknown>[] {
  return r.once(`psr-4 ${folder}`, () => {
    try {
      const manifest = JSON.parse(r.files.text(`${folder}/composer.json`) ?? '');
      return [manifest.autoload?.['psr-4'] ?? {}, manifest['autoload-dev']?.['psr-4'] ?? {}];
    } catch {
      return [];
    }
  });
}

/** The paths in one of the tables that Composer generates: all, or those under a key. */
function generated(folder: ByteString, table: string, key: string | undefined, r: Resolution): ByteString[] {
  let text = r.files.text(`${folder}/vendor/composer/autoload_${table}.php`) ?? '';
  if (key !== undefined) {
    const start = text.indexOf(`'${key.replaceAll('\\', '\\\\')}' =>`);
    text = start < 0 ? '' : text.slice(start).split('\n', 1)[0];
  }
  return [...text.matchAll(GENERATED_PATH)].map(([, base, rest]) =>
    path.join(folder, base === 'vendorDir' ? 'vendor' : '', encodeUtf8(rest)),
  );
}

export function filesOfClass(fullName: string, r: Resolution): ByteString[] {
  const parts = fullName.split('\\', 32);
  return packagesAround(r).flatMap((folder) => {
    const byPrefix = parts.map((_, i) => {
      const prefix = [...parts.slice(0, i), ''].join('\\');
      const listed = prefixesOf(folder, r).flatMap((prefixes) => prefixes[prefix]);
      const roots = listed.flatMap((root) => (typeof root === 'string' ? path.join(folder, encodeUtf8(root)) : []));
      const file = `${encodeUtf8(parts.slice(i).join('/'))}.php`;
      return [...roots, ...generated(folder, 'psr4', prefix, r)].map((root) => path.join(root, file));
    });
    const files = byPrefix
      .reverse()
      .flat()
      .filter((file) => r.files.exists(file));
    return files.length > 0 ? files : generated(folder, 'classmap', fullName, r);
  });
}

/** The files that are always loaded, in which libraries keep their functions and constants. */
export const filesOfFunctions = (r: Resolution): ByteString[] =>
  packagesAround(r).flatMap((folder) => generated(folder, 'files', undefined, r));
