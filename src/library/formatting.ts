import { Turns, writeParts } from '../engine/merge.js';
import { planOf } from '../engine/plan.js';
import { emptyReport } from '../engine/report.js';
import { RunBuilder, runSizes } from '../engine/runs.js';
import { Scanner } from '../engine/scanner.js';
import { Sorter } from '../engine/sorter.js';
import { addOtherFiles, addPseudoTags } from '../engine/surroundings.js';
import { createFormatter } from '../formats/formatters.js';
import { LineBuffer } from '../formats/line-buffer.js';
import type { Tag } from '../tags/tag.js';
import { optionsFrom } from './options.js';
import { allDefinitions } from './registry.js';
import { origins } from './results.js';
import type { FormatOptions, TaggedFile } from './types.js';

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
  const builder = new RunBuilder(job.output.order, { ...runSizes(1), kept: Number.POSITIVE_INFINITY }, new Sorter());
  const out = new LineBuffer();
  const report = emptyReport();
  for (const { tags, language } of files) {
    const sources = tags.map(
      (tag) => origins.get(tag) ?? fail(`the tag "${tag.name}" was not made by tagSource or tagFiles`),
    );
    if (sources.some(({ file }) => file !== sources[0].file)) fail('a file holds tags of another');
    if (sources.length > 0)
      formatter.write({ ...sources[0].file, tags: sources.map(({ found }) => restyled(found)) }, out);
    if (language) report.languages.set(language, 0);
    builder.add(out.bytes.subarray(0, out.length), 0);
    out.length = 0;
  }
  const blocks: Buffer[] = [];
  addPseudoTags(job, report, builder);
  addOtherFiles(job, builder);
  const plan = planOf(builder.finish(true), job.output.order);
  for (const _ of writeParts(plan, new Turns(), builder.sorter, (block) => blocks.push(Buffer.from(block))));
  return Buffer.concat(blocks);
}

function fail(message: string): never {
  throw new TypeError(message);
}
