// What stands in the output besides the tags of this run's files.
import { writeEtagsInclude } from '../formats/etags.js';
import { pseudoTags, sortFlag } from '../formats/pseudo-tags.js';
import { openSavedLines } from '../sources/saved-lines.js';
import { workingFolder } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import { Extra } from '../tags/tag.js';
import type { Job } from './job.js';
import type { Report } from './report.js';
import { type Run, RunBuilder } from './runs.js';
import { Tagger } from './tagger.js';

/** In input order, ties go to the earlier run, so the first file's ordinal puts these before it. */
const FIRST = 0;
const LAST = 0xffffffff;
const SORTED_FLAG = /(?<=^!_TAG_FILE_SORTED\t)\d/;

export function pseudoTagRuns(job: Job, report: Report, budget: number): Run[] {
  const { settings } = job.groups[0];
  if (!(settings.extras & Extra.Pseudo)) return [];
  const { formatter, scanner } = new Tagger(settings);
  const builder = new RunBuilder(job.output.order, budget);
  const tags = pseudoTags(settings.pseudoTags, {
    format: settings.format,
    order: job.output.order,
    extras: settings.extras,
    encoding: settings.outputEncoding,
    workingFolder: workingFolder(),
    languages: [...report.languages.keys()].flatMap((name) => scanner.language(name) ?? []),
  });
  for (const tag of tags) formatter.writePseudoTag?.(tag, builder.lines);
  builder.commit(FIRST);
  return builder.finish();
}

/** The lines of a tags file, which need not be sorted. */
export function oldLineRuns(job: Job, path: ByteString, budget: number): Run[] {
  const { order } = job.output;
  const builder = new RunBuilder(order, budget);
  const file = openSavedLines(path);
  try {
    for (const { bytes, offset } of file.blocks()) {
      const text = bytes.toString('latin1').replace(offset === 0 ? /^\xef\xbb\xbf|\r?\n$/g : /\r?\n$/, '');
      for (const line of text.split(/\r?\n/)) {
        builder.lines.putLine(line[0] === '!' ? line.replace(SORTED_FLAG, `${sortFlag(order)}`) : line);
      }
      builder.commit(FIRST);
    }
  } finally {
    file.close();
  }
  return builder.finish();
}

export function includeRuns(job: Job, budget: number): Run[] {
  if (job.output.includes.length === 0) return [];
  const builder = new RunBuilder('input', budget);
  for (const path of job.output.includes) writeEtagsInclude(path, builder.lines);
  builder.commit(LAST);
  return builder.finish();
}
