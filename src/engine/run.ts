import { type Visitor, Walker } from '../sources/walk.js';
import { nextTurn } from '../system/turn.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Job } from './job.js';
import type { Workload } from './lane.js';
import { Merger } from './merge.js';
import { Pool } from './pool.js';
import { combineReports, emptyReport, type Note, type Report } from './report.js';
import { closeRuns, type Run } from './runs.js';
import { includeRuns, oldLineRuns, pseudoTagRuns } from './surroundings.js';
import { type Producer, TagsFile } from './tags-file.js';

const MiB = 1024 * 1024;
/** The output that all threads together hold in memory, and the least that each may. */
const TOTAL_BUDGET = 200 * MiB;
const MIN_BUDGET = 15 * MiB;
const MANY_FILES = 100;
const RECORDS_PER_TURN = 20_000;

/** How a run reaches the world, besides through the tags file. */
export interface RunHooks {
  writeOutput(block: Uint8Array): void;
  /** Called once, if the job turns out to have many files. */
  manyFiles?(): void;
  /** Tells the user what a long wait is for. */
  notify?(message: ByteString): void;
  progress?(done: number, total: number): void;
}

const sharedIntegers = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));

/** The files that a job's walk found, and what it passed over. */
export interface Listing extends Pick<Workload, 'files' | 'groupEnds'> {
  readonly notes: Note[];
}

export function listFiles(
  job: Job,
  observer: Pick<Visitor, 'admits' | 'folder' | 'entered'> & { counted?(files: number): void },
): Listing {
  const files: ByteString[] = [];
  const notes: Note[] = [];
  const note = (path: ByteString, skipped: Note['skipped'], detail: ByteString): void => {
    notes.push({ ordinal: files.length, path, skipped, detail });
  };
  const groupEnds = job.groups.map(({ paths, settings, content }) => {
    if (content) return files.push(paths[0]);
    const walker = new Walker(settings.walk, {
      ...observer,
      file(path) {
        files.push(path);
        observer.counted?.(files.length);
      },
      skip: note,
      fail: (path, cause) => note(path, 'unreadable', cause),
      warn: (message) => note('', undefined, message),
    });
    for (const path of paths) walker.walk(path);
    return files.length;
  });
  return { files, groupEnds, notes };
}

/** Scans, sorts, merges and writes. Without a listing it walks first, and without a file it writes to the hooks. */
export async function tagInto(
  tagsFile: TagsFile | undefined,
  job: Job,
  hooks: RunHooks,
  listed?: Listing,
): Promise<Report> {
  const { output } = job;
  const pool = new Pool(job.threads);
  const runs: Run[] = [];
  let isLarge = false;
  const counted = (files: number): void => {
    if (files >= MANY_FILES && !isLarge) hooks.manyFiles?.();
    isLarge ||= files >= MANY_FILES;
    pool.expect(files);
  };
  try {
    const { files, groupEnds, notes } = listed ?? listFiles(job, { counted });
    counted(files.length);
    pool.prepareFor(files);
    const runBudget = Math.max(MIN_BUDGET, TOTAL_BUDGET / Math.max(pool.threads, 2));
    const workload = {
      job,
      files,
      groupEnds,
      runBudget,
      next: sharedIntegers(1),
      owners: sharedIntegers(files.length),
    };
    const results = await pool.run(workload, (done) => hooks.progress?.(done, files.length));
    const report = combineReports([{ ...emptyReport(), notes }, ...results.map((result) => result.report)]);

    runs.push(...results.flatMap((result) => result.runs), ...includeRuns(job, runBudget));
    runs.push(...(output.additions ?? []).flatMap((path) => oldLineRuns(job, path, runBudget)));
    const appending = output.append && tagsFile?.isIntact ? tagsFile : undefined;
    runs.unshift(
      ...(appending ? oldLineRuns(job, appending.target, runBudget) : pseudoTagRuns(job, report, runBudget)),
    );
    const produce: Producer = async (write) => {
      const merger = new Merger(runs, output.order, write);
      while (merger.step(RECORDS_PER_TURN)) await nextTurn();
      if (!appending) report.tags -= merger.duplicates;
    };
    await (tagsFile ? tagsFile.replace(produce) : produce(hooks.writeOutput));
    return report;
  } finally {
    pool.close();
    closeRuns(runs);
  }
}

/** Does a whole job. Throws a `UserError` if the output cannot be written. */
export function runJob(job: Job, hooks: RunHooks): Promise<Report> {
  const { path } = job.output;
  return path === undefined
    ? tagInto(undefined, job, hooks)
    : TagsFile.use(path, hooks.notify, (file) => tagInto(file, job, hooks));
}
