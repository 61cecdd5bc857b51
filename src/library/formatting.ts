import { Merger } from '../engine/merge.js';
import { emptyReport } from '../engine/report.js';
import { RunBuilder } from '../engine/runs.js';
import { Scanner } from '../engine/scanner.js';
import { includeRuns, pseudoTagRuns } from '../engine/surroundings.js';
import { createFormatter } from '../formats/formatters.js';
import type { Tag } from '../tags/tag.js';
import { optionsFrom } from './options.js';
import { allDefinitions } from './registry.js';
import { origins } from './results.js';
import type { FormatOptions, TaggedFile } from './types.js';

const IN_MEMORY = Number.POSITIVE_INFINITY;

/** The contents of a tags file. The files may be copies with fewer tags, but the tags must be the ones handed out. */
export function formatTags(files: Iterable<TaggedFile>, options: FormatOptions = {}): Uint8Array {
  const { format = 'u-ctags', flags = [] } = options;
  const header = format.endsWith('ctags') ? ['--extras=+p'] : [];
  const job = optionsFrom([`--output-format=${format}`, ...header, ...flags]).takeJob();
  const { settings } = job.groups[0];
  const formatter = createFormatter(settings.format);
  const scanner = new Scanner(settings, allDefinitions());
  // Which of a language's own fields are written is up to these flags, not to those with which it was scanned.
  const restyled = (tag: Tag): Tag =>
    Object.assign(tag.copy(), { language: scanner.language(tag.language.name) ?? tag.language });
  const builder = new RunBuilder(job.output.order, IN_MEMORY);
  const report = emptyReport();
  for (const { tags, language } of files) {
    const sources = tags.map(
      (tag) => origins.get(tag) ?? fail(`the tag "${tag.name}" was not made by tagSource or tagFiles`),
    );
    if (sources.some(({ file }) => file !== sources[0].file)) fail('a file holds tags of another');
    if (sources.length > 0)
      formatter.write({ ...sources[0].file, tags: sources.map(({ found }) => restyled(found)) }, builder.lines);
    if (language) report.languages.set(language, 0);
    builder.commit(0);
  }
  const blocks: Buffer[] = [];
  const runs = [...pseudoTagRuns(job, report, IN_MEMORY), ...builder.finish(), ...includeRuns(job, IN_MEMORY)];
  new Merger(runs, job.output.order, (block) => blocks.push(Buffer.from(block))).step(Number.POSITIVE_INFINITY);
  return Buffer.concat(blocks);
}

function fail(message: string): never {
  throw new TypeError(message);
}
