// Where a run may write. A repository chooses its links and its option files, so neither may lead out of it.
import fs from 'node:fs';
import { isTagsFile } from '../formats/recognize.js';
import { decodedHeadOf } from '../sources/saved-lines.js';
import { UserError } from '../system/errors.js';
import { isInside, lstatOf, native, realPath, statOf } from '../system/files.js';
import { isNullDevice, path, portable } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';

const MAX_LINKS = 40;
/** What stands in these is not the repository's own, and makes programs run. */
const METADATA = /(?:^|\/)\.(?:git|hg|svn|jj|sl|bzr)(?:\/|$)/i;
const TAGS_NAME = /(?:^|[./_-])[cve]?tags(?:[._-](?:temp|tmp|new))?$/i;

/** The descriptor that a name such as /dev/stdout stands for. */
export function descriptorNamed(file: ByteString): number | undefined {
  const [, stream, number] = /^\/(?:dev\/(stdout|stderr)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(file) ?? [];
  if (number !== undefined) return Number(number);
  return stream === undefined ? undefined : { stdout: 1, stderr: 2 }[stream];
}

export const isHarmlessDevice = (file: ByteString): boolean =>
  isNullDevice(file) || /^\/dev\/(?:stdout|stderr)$/.test(file);

/** Whether a file's name says that it is for tags. */
export const hasTagsName = (file: ByteString): boolean => TAGS_NAME.test(file);

/** The path with the links among its folders resolved. Not by `path.resolve`, which takes `link/..` for nothing. */
export const placeOf = (file: ByteString): ByteString => path.join(realPath(path.dirname(file)), path.basename(file));

export function isInProject(place: ByteString, root: ByteString): boolean {
  return isInside(place, root) && !METADATA.test(path.relative(root, place));
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
export function linkTarget(file: ByteString): ByteString {
  for (let i = 0; i < MAX_LINKS; i++) {
    if (isHarmlessDevice(file) || !lstatOf(file)?.isSymbolicLink()) return file;
    const next = portable(fs.readlinkSync(native(file), 'latin1'));
    file = placeOf(path.isAbsolute(next) ? next : `${path.dirname(file)}/${next}`);
  }
  throw new Error('too many levels of symbolic links');
}

function holdsTags(file: ByteString): boolean {
  if (!statOf(file)?.isFile()) return false;
  const head = decodedHeadOf(file);
  return head === '' ? hasTagsName(file) : isTagsFile(head);
}

/** The file that a name stands for. A link may leave its folder only for a tags file that is already there. */
export function permittedTarget(name: ByteString): ByteString {
  const target = linkTarget(name);
  if (target === name || isHarmlessDevice(target)) return target;
  if (isInProject(target, realPath(path.dirname(name))) || holdsTags(target)) return target;
  throw new UserError(
    `"${name}" is a link to "${target}", which is outside its folder and is no tags file; to write there, name it with -o`,
  );
}
