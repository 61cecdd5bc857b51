import { FatalMatch } from '../optlib/actions.js';
import { padded } from '../sources/decode.js';
import { FileReader, type Read } from '../sources/read.js';
import { causeOf, isSystemError, UserError } from '../system/errors.js';
import type { ByteString } from '../tags/byte-string.js';
import { Instance } from './compiled/instance.js';
import { CompiledTagger } from './compiled/tagger.js';
import type { Job } from './job.js';
import type { Outcome } from './outcome.js';
import { ReferenceFinder } from './references.js';
import { emptyReport, type Report } from './report.js';
import { type Run, RunBuilder, type RunSizes } from './runs.js';
import { Sorter } from './sorter.js';
import { Tagger } from './tagger.js';

/** The files of a job, and the shared memory through which threads divide them. */
export interface Workload {
  readonly job: Job;
  readonly files: readonly ByteString[];
  /** For each of the job's groups, the number of files up to its end. */
  readonly groupEnds: readonly number[];
  readonly runSizes: RunSizes;
  /** One counter: the ordinal of the next file to take. */
  readonly next: Int32Array;
  /** For each file, the lane that took it. */
  readonly owners: Int32Array;
}

export interface LaneResult {
  readonly runs: Run[];
  /** How many duplicate lines the runs have dropped. */
  readonly duplicates: number;
  readonly report: Report;
  /** How many files the lane took, tagged or not. */
  readonly taken: number;
}

/** One thread's share of a job: it takes file after file, and ends with sorted runs. */
export class Lane {
  readonly report = emptyReport();
  taken = 0;
  readonly builder: RunBuilder;
  private readonly reader = new FileReader();
  private readonly compiled = new CompiledTagger();
  private group = 0;
  private tagger: Tagger | undefined = undefined;
  private finder: ReferenceFinder | undefined = undefined;

  constructor(
    private readonly workload: Workload,
    private readonly id: number,
  ) {
    this.builder = new RunBuilder(
      workload.job.output.order,
      workload.runSizes,
      new Sorter(workload.job.output.order === 'input' ? undefined : Instance.of('sort')),
    );
  }

  /** Returns false when no file is left. */
  tagNext(): boolean {
    const { next, owners, files } = this.workload;
    const ordinal = Atomics.add(next, 0, 1);
    if (ordinal >= files.length) return false;
    owners[ordinal] = this.id;
    this.tag(ordinal);
    return true;
  }

  tag(ordinal: number): void {
    const { builder, report } = this;
    const path = this.workload.files[ordinal];
    let outcome: Outcome;
    try {
      outcome = this.tagFile(ordinal);
    } catch (error) {
      if (error instanceof FatalMatch) throw new UserError(error.message);
      outcome = { skipped: isSystemError(error) ? 'unreadable' : 'failed', detail: causeOf(error) };
    }
    this.taken++;
    if (outcome.skipped) {
      report.notes.push({ ordinal, path, ...outcome });
      return;
    }
    for (const detail of outcome.warnings) report.notes.push({ ordinal, path, skipped: undefined, detail });
    report.files++;
    report.bytes += outcome.bytes;
    report.tags += outcome.tags;
    if (!report.languages.has(outcome.language)) report.languages.set(outcome.language, ordinal);
    if (outcome.isCompiled) report.compiled++;
    builder.add(outcome.lines, ordinal);
  }

  finish(): LaneResult {
    const runs = this.builder.finish();
    return { runs, duplicates: this.builder.sorter.duplicates, report: this.report, taken: this.taken };
  }

  private tagFile(ordinal: number): Outcome {
    const { job, groupEnds, files } = this.workload;
    // A lane takes its files in order.
    while (ordinal >= groupEnds[this.group]) this.group++;
    const { settings, content } = job.groups[this.group];
    const path = files[ordinal];
    if (this.tagger?.settings !== settings) {
      this.tagger = new Tagger(settings, job.output.path);
      this.finder = job.references && new ReferenceFinder(job.references, this.tagger);
    }
    const read: Read = (extent, into) => (content ? padded(content) : this.reader.read(path, extent, into));
    return this.finder?.find(path, read) ?? this.tagger.tag(path, read, this.compiled);
  }
}
