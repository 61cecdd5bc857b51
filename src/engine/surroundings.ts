// What stands in the output besides the tags of this run's files.
import { writeEtagsInclude } from '../formats/etags.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { pseudoTags, sortFlag } from '../formats/pseudo-tags.js';
import { openSavedLines } from '../sources/saved-lines.js';
import { workingFolder } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import { Extra } from '../tags/tag.js';
import type { Job } from './job.js';
import type { Report } from './report.js';
import type { RunBuilder } from './runs.js';
import { Tagger } from './tagger.js';

/** Places in input order, around those of the files. */
const FIRST = -1;
const LAST = Number.MAX_SAFE_INTEGER;
const BLOCK_SIZE = 1024 * 1024;
const SORTED_FLAG = /(?<=^!_TAG_FILE_SORTED\t)\d/gm;

function addLines(builder: RunBuilder, ordinal: number, write: (out: LineBuffer) => void): void {
  const out = new LineBuffer(4096);
  write(out);
  builder.add(out.bytes.subarray(0, out.length), ordinal);
}

export function addPseudoTags(job: Job, report: Report, builder: RunBuilder): void {
  const { settings } = job.groups[0];
  if (!(settings.extras & Extra.Pseudo)) return;
  const { formatter, scanner } = new Tagger(settings);
  const tags = pseudoTags(settings.pseudoTags, {
    format: settings.format,
    order: job.output.order,
    extras: settings.extras,
    encoding: settings.outputEncoding,
    workingFolder: workingFolder(),
    languages: [...report.languages.keys()].flatMap((name) => scanner.language(name) ?? []),
  });
  addLines(builder, FIRST, (out) => {
    for (const tag of tags) formatter.writePseudoTag?.(tag, out);
  });
}

/** The lines of a tags file, which need not be sorted. */
export function addOldLines(job: Job, path: ByteString, builder: RunBuilder, ordinal = FIRST): void {
  const file = openSavedLines(path);
  try {
    for (const { bytes, offset } of file.blocks(0, BLOCK_SIZE)) {
      const isPlain =
        offset > 0 && bytes.at(-1) === 0x0a && !bytes.includes('\r') && !bytes.includes('!_TAG_FILE_SORTED');
      if (isPlain) builder.add(bytes, ordinal);
      else {
        const text = bytes.toString('latin1').replace(offset === 0 ? /^\xef\xbb\xbf|\r?\n$/g : /\r?\n$/, '');
        const lines = text.replaceAll('\r\n', '\n').replace(SORTED_FLAG, `${sortFlag(job.output.order)}`);
        builder.add(Buffer.from(`${lines}\n`, 'latin1'), ordinal);
      }
    }
  } finally {
    file.close();
  }
}

/** What the output refers to or takes in besides. */
export function addOtherFiles(job: Job, builder: RunBuilder): void {
  const { includes, additions = [] } = job.output;
  for (const path of additions) addOldLines(job, path, builder, LAST);
  addLines(builder, LAST, (out) => {
    for (const path of includes) writeEtagsInclude(path, out);
  });
}
