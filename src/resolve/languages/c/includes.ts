// Finds included files without a build's list of folders.
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*[<"]([^>"\n]{1,200})/gm;
/** How many files are read for what they include, the nearest first. */
const MAX_READ = 40;

/** The folders above a file, and those named `include` or `src` in them. */
export function searchFolders(file: ByteString, r: Resolution): readonly ByteString[] {
  const start = path.dirname(file);
  return r.once(`folders ${start}`, () => {
    const folders: ByteString[] = [];
    for (let folder = start; ; folder = path.dirname(folder)) {
      const usual = ['include', 'src'].filter((name) => r.files.list(folder).includes(name));
      folders.push(folder, ...usual.map((name) => path.join(folder, name)));
      if (!folder.startsWith(r.project.root) || folder === path.dirname(folder)) return folders;
    }
  });
}

export function includedFile(spelled: ByteString, from: ByteString, r: Resolution): ByteString | undefined {
  for (const folder of searchFolders(from, r)) {
    const file = path.join(folder, spelled);
    if (file !== from && r.files.exists(file)) return file;
  }
  return undefined;
}

/** The paths that a file includes, directly or not, both as they are written and as they were found. */
function includesOf(origin: ByteString, r: Resolution): ReadonlySet<ByteString> {
  return r.once(`includes ${origin}`, () => {
    const included = new Set<ByteString>();
    const queue = [{ from: origin, spelled: '' }];
    for (let i = 0; i < queue.length && i < MAX_READ; i++) {
      const { from, spelled } = queue[i];
      const file = spelled ? includedFile(spelled, from, r) : from;
      if (!file) continue;
      included.add(file);
      for (const match of r.files.text(file)?.matchAll(INCLUDE) ?? []) {
        const next = encodeUtf8(match[1]);
        if (included.has(next)) continue;
        included.add(next);
        queue.push({ from: file, spelled: next });
      }
    }
    return included;
  });
}

/** 0 if a file is included for sure, 1 if an included path may mean it, and otherwise 2. */
export function doubtOfInclusion(file: ByteString, from: ByteString, r: Resolution): number {
  const included = includesOf(from, r);
  if (included.has(file)) return 0;
  for (let at = file.indexOf('/'); at >= 0; at = file.indexOf('/', at + 1)) {
    const spelled = file.slice(at + 1);
    if (included.has(spelled) && (includedFile(spelled, from, r) ?? file) === file) return 1;
  }
  return 2;
}
