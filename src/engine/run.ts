import { type Visitor, Walker } from '../sources/walk.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Job } from './job.js';
import { Lane, type Workload } from './lane.js';
import { planOf } from './plan.js';
import { MAIN_LANE, Pool } from './pool.js';
import { combineReports, emptyReport, type Note, type Report } from './report.js';
import { closeRuns, type Run, runSizes } from './runs.js';
import { addOldLines, addOtherFiles, addPseudoTags } from './surroundings.js';
import { type Producer, TagsFile } from './tags-file.js';

/** How a run reaches the world, besides through the tags file. */
export interface RunHooks {
  writeOutput(block: Uint8Array): void;
  /** The same place as that of `writeOutput`, if other threads may write to it. */
  readonly outputDescriptor?: number | undefined;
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
  try {
    const { files, groupEnds, notes } = listed ?? listFiles(job, { counted: (count) => pool.expect(count) });
    pool.prepareFor(files);
    const workload = {
      job,
      files,
      groupEnds,
      runSizes: runSizes(pool.threads),
      next: sharedIntegers(1),
      owners: sharedIntegers(files.length),
    };
    const lane = new Lane(workload, MAIN_LANE);
    const { builder } = lane;
    const others = await pool.tag(workload, lane, (done) => hooks.progress?.(done, files.length));
    runs.push(...others.flatMap((result) => result.runs));
    const report = combineReports([{ ...emptyReport(), notes }, lane.report, ...others.map((result) => result.report)]);

    const appending = output.append && tagsFile?.isIntact ? tagsFile : undefined;
    if (appending) addOldLines(job, appending.target, builder);
    else addPseudoTags(job, report, builder);
    addOtherFiles(job, builder);
    runs.push(...builder.finish(runs.length === 0));
    const dropped = others.reduce((sum, { duplicates }) => sum + duplicates, builder.sorter.duplicates);
    const produce: Producer = async (write, descriptor) => {
      const duplicates = await pool.write(planOf(runs, output.order), builder.sorter, write, descriptor);
      if (!appending) report.tags -= dropped + duplicates;
    };
    await (tagsFile ? tagsFile.replace(produce) : produce(hooks.writeOutput, hooks.outputDescriptor));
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
    : useOutput(path, job, hooks, (file) => tagInto(file, job, hooks));
}

/** Calls `work` with the job's file, and with no other writer at it. */
export function useOutput<Result>(
  path: ByteString,
  job: Job,
  hooks: RunHooks,
  work: (file: TagsFile) => Promise<Result>,
): Promise<Result> {
  return TagsFile.use(path, hooks.notify, (file) => {
    file.spareOtherEditor(job.groups.some(({ settings }) => settings.format.name === 'etags'));
    return work(file);
  });
}
