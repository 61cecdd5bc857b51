// Runs that work, but probably not as their user meant them.

import type { RefreshReport } from '../../engine/incremental/refresh.js';
import { isTagsFile } from '../../formats/recognize.js';
import { isUntrackedAndNotIgnored } from '../../sources/git/ignore.js';
import { workTreeOf } from '../../sources/git/repository.js';
import { decodedHeadOf } from '../../sources/saved-lines.js';
import { absolutePath, ancestorsOf, isInside, relativeToHere, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { plural } from '../terminal.js';

/** The tags file above that editors found until this one was written. */
function hiddenBy(file: ByteString): ByteString | undefined {
  const folder = path.dirname(file);
  const top = workTreeOf(folder);
  const holdsTags = (other: ByteString): boolean => {
    try {
      return Boolean(statOf(other)?.isFile()) && isTagsFile(decodedHeadOf(other));
    } catch {
      return false;
    }
  };
  return ancestorsOf(folder)
    .filter((above) => above !== folder && (top === undefined || isInside(above, top)))
    .map((above) => path.join(above, path.basename(file)))
    .find(holdsTags);
}

export function* hintsFor(
  output: ByteString,
  inputs: readonly ByteString[],
  report: RefreshReport,
): Generator<ByteString> {
  const { isNew, formerFiles } = report;
  const roots = inputs.map(absolutePath);
  const lost = formerFiles
    .map(absolutePath)
    .filter((file) => !roots.some((root) => isInside(file, root)) && statOf(file));
  if (lost.length > 0)
    yield `${output} now covers only the paths given, and has lost ${plural(lost.length, 'other file')}; "tagsmith update FILE" refreshes a file and keeps the rest`;
  if (!isNew) return;
  if (/^\.tags$/i.test(output) && statOf(output.slice(1))?.isDirectory())
    yield `${output.slice(1)} is a folder, so tell your editor about ${output}; in Vim, :set tags+=./${output};`;
  const hidden = hiddenBy(absolutePath(output));
  if (hidden)
    yield `${output} hides ${relativeToHere(hidden)} from editors; to refresh that one, run tagsmith in its folder`;
  if (isUntrackedAndNotIgnored(output))
    yield `git does not ignore ${output}; add it to .gitignore or .git/info/exclude`;
}
