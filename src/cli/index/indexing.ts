import { asRefreshed, type Refresh, type RefreshReport, refreshIndex } from '../../engine/incremental/refresh.js';
import type { Job } from '../../engine/job.js';
import { type RunHooks, runJob } from '../../engine/run.js';
import { UserError } from '../../system/errors.js';
import { absolutePath, statOf, workingFolder } from '../../system/files.js';
import { pathsNamed } from '../../system/wildcards.js';
import type { ByteString } from '../../tags/byte-string.js';
import { confineOutput } from '../ctags/confinement.js';
import { NO_OPTION_FILES } from '../ctags/flags/input.js';
import { type FlagSection, FlagTable } from '../flags.js';
import { hooksFor } from '../hooks.js';
import { explanationOf, warningFor } from '../notes.js';
import { messageLine, plural, type Terminal, warn } from '../terminal.js';
import { tagDependencies, withDependencies } from './dependencies.js';
import { INDEX_FLAGS, type IndexOptions } from './flags.js';
import { hintsFor } from './hints.js';
import { projectOptions } from './project.js';
import { summarize } from './summary.js';

const CLEAR_LINE = '\r\x1b[K';

/** What `tagsmith lsp` hears from the indexer that it starts. */
export interface ProgressMessage {
  readonly done: number;
  readonly total: number;
}

/** One command line of `index`, read together with today's option files. */
export class Indexing {
  readonly options: IndexOptions;
  readonly job: Job;
  /** The tags files of the dependencies; looked up when they are missing. */
  dependencies: readonly ByteString[] | undefined = undefined;

  constructor(
    private readonly args: readonly ByteString[],
    private readonly terminal: Terminal,
    /** Those of the command that the user has just typed. A line that is run again must work as it did, slips and all. */
    sections?: readonly FlagSection<IndexOptions>[],
  ) {
    const noFiles = args.some((arg, i) => `${arg}=${args[i + 1]}=`.startsWith(`--options=${NO_OPTION_FILES}=`));
    const options: IndexOptions = projectOptions(terminal, noFiles ? undefined : '.', sections !== undefined);
    const paths = new FlagTable(sections ?? [{ title: '', flags: INDEX_FLAGS }], 'gnu')
      .operandsOf(args, options)
      .flatMap(pathsNamed);
    // A mistyped command would otherwise empty the tags file.
    if (paths.length > 0 && !paths.some(statOf)) throw new UserError(`"${paths[0]}" is no command, file or folder`);
    for (const path of paths.length > 0 ? paths : ['.']) options.addPath(path);
    options.append = false;
    this.options = options;
    this.job = options.takeJob();
    confineOutput(options, this.job, 'nothing');
  }

  /** Writes the tags, and prints the warnings. */
  async refresh(how: Omit<Refresh, 'recipe'>): Promise<RefreshReport> {
    const { options, terminal } = this;
    options.printWarnings();
    if (options.withDependencies && !this.dependencies?.every(statOf))
      this.dependencies = await tagDependencies(this.job, terminal);
    const report = await this.showingProgress((hooks) => this.write(hooks, how));
    for (const note of report.notes) {
      const warning = warningFor(note);
      if (warning) warn(terminal, warning);
      else if (options.verbose) terminal.writeError(messageLine(explanationOf(note)));
    }
    if (options.verbose)
      terminal.writeError(
        messageLine(`${plural(report.compiled, 'file')} of ${report.scanned} scanned by compiled code`),
      );
    return report;
  }

  /** Prints the line with which a run ends, and any hints. */
  summarize(report: RefreshReport, seconds: number): void {
    if (this.options.quiet) return;
    const { groups, output } = this.job;
    const hints = output.path === undefined ? [] : [...hintsFor(output.path, groups[0].paths, report)];
    const lines = [summarize(report, output.path, seconds), ...hints.map((hint) => `Hint: ${hint}`)];
    this.terminal.writeError(lines.map(messageLine).join(''));
  }

  private async write(hooks: RunHooks, how: Omit<Refresh, 'recipe'>): Promise<RefreshReport> {
    const { args, dependencies = [] } = this;
    const job = withDependencies(this.job, dependencies);
    const recipe = { folder: workingFolder(), args, roots: job.groups[0].paths.map(absolutePath), dependencies };
    if (job.output.path !== undefined) return refreshIndex(job.output.path, job, hooks, { ...how, recipe });
    const report = await runJob(job, hooks);
    return asRefreshed(report);
  }

  private showingProgress(work: (hooks: RunHooks) => Promise<RefreshReport>): Promise<RefreshReport> {
    const { options, terminal } = this;
    let isShowing = false;
    const clear = (): void => {
      if (isShowing) terminal.writeError(CLEAR_LINE);
      isShowing = false;
    };
    return work({
      ...hooksFor(terminal),
      // The progress display must be cleared before the first line.
      outputDescriptor: undefined,
      writeOutput(block) {
        clear();
        terminal.write(block);
      },
      progress(done, total) {
        terminal.tellParent?.({ done, total } satisfies ProgressMessage);
        isShowing = !options.quiet && terminal.isWatched('errors');
        if (isShowing) terminal.writeError(`${CLEAR_LINE}Tagging: ${done} of ${total} files`);
      },
    }).finally(clear);
  }
}
