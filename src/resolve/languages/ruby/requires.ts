// Finds the file that a `require` loads, in the project and in its installed gems.

import { ancestorsOf, environmentPath, isInside } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import type { Node } from '../../syntax.js';
import { foreign, type Meaning, UNKNOWN, wholeFile } from '../../values.js';

/** The `lib` folders of the installed gems: the locked versions first, then the newest. */
function gemFolders(projects: readonly ByteString[], r: Resolution): ByteString[] {
  const within = (folder: ByteString): ByteString[] => r.files.list(folder).map((name) => `${folder}/${name}`);
  const homes = [...projects.flatMap((each) => within(`${each}/vendor/bundle/ruby`)), environmentPath('GEM_HOME')];
  const gems = homes.flatMap((home) =>
    home ? within(`${home}/gems`).sort((a, b) => b.localeCompare(a, 'en', { numeric: true })) : [],
  );
  const locks = projects.map((each) => r.files.text(`${each}/Gemfile.lock`) ?? '').join('\n');
  const locked = new Set(Array.from(locks.matchAll(/^ {4}(\S+) \((\S+)\)$/gm), (match) => `${match[1]}-${match[2]}`));
  return [...gems.filter((gem) => locked.has(path.basename(gem))), ...gems].map((gem) => `${gem}/lib`);
}

function* loadPath(file: ByteString, r: Resolution): Generator<ByteString> {
  const root = path.resolve(r.project.root);
  const around = ancestorsOf(path.dirname(file)).filter((each) => isInside(each, root) || !isInside(file, root));
  const projects = [...new Set([...around, root])];
  yield* projects.map((each) => `${each}/lib`);
  // A library's own folder is not on the path: in lib/shop, `require 'json'` does not mean lib/shop/json.rb.
  const isLibrary = (each: ByteString): boolean => /\/lib\/[^/]+$/.test(each) || r.files.exists(`${each}.rb`);
  yield* projects.filter((each) => !isLibrary(each)).reverse();
  yield* gemFolders(projects, r);
}

/** Where a string leads, if it is the path of a file to load. */
export function requiredBy(string: Node, r: Resolution): readonly Meaning[] | undefined {
  const loader = string.parent?.type === 'argument_list' ? string.parent.parent?.get('method')?.text : undefined;
  if (!/^(?:require|require_relative|load|autoload)$/.test(loader ?? '') || string.named.length !== 1) return undefined;
  const { path: from, rules } = string.file;
  const name = `${encodeUtf8(string.named[0].text).replace(/\.rb$/, '')}.rb`;
  for (const folder of loader === 'require_relative' ? [path.dirname(from)] : loadPath(from, r)) {
    const file = path.resolve(folder, name);
    if (r.files.exists(file)) return wholeFile(file, () => UNKNOWN);
  }
  return foreign(rules);
}
