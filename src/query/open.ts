import { openSavedLines } from '../sources/saved-lines.js';
import { causeOf, UserError } from '../system/errors.js';
import { ancestorsOf, statOf } from '../system/files.js';
import type { LineFile } from '../system/line-file.js';
import { path } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import { EtagsReader } from './etags-reader.js';
import type { OnMalformed, TagsReader } from './reader.js';
import { ViReader } from './vi-reader.js';

const USUAL_NAMES = ['tags', '.tags', 'TAGS', '.TAGS'];

export function openLines(file: ByteString): LineFile {
  try {
    return openSavedLines(file);
  } catch (error) {
    throw new UserError(`cannot open the tags file "${file}": ${causeOf(error)}`);
  }
}

/** Tells the format by the contents. */
export function openReader(file: ByteString, onMalformed: OnMalformed): TagsReader {
  const lines = openLines(file);
  const isEtags = /^(?:\xef\xbb\xbf)?\f\r?$/.test(lines.lineFrom(0)?.text ?? '');
  return isEtags ? new EtagsReader(lines, onMalformed) : new ViReader(lines, onMalformed);
}

/** The first tags file in the folder or above it. */
export function nearestTagsFile(folder: ByteString): ByteString | undefined {
  const candidates = ancestorsOf(folder).flatMap((ancestor) => USUAL_NAMES.map((name) => path.join(ancestor, name)));
  return candidates.find((file) => statOf(file)?.isFile());
}
