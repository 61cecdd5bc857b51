import type { Job } from '../../engine/job.js';
import type { Report } from '../../engine/report.js';
import { runJob } from '../../engine/run.js';
import { Tagger } from '../../engine/tagger.js';
import { FileReader } from '../../sources/read.js';
import { Walker } from '../../sources/walk.js';
import { UserError } from '../../system/errors.js';
import type { ByteString } from '../../tags/byte-string.js';
import { shownName } from '../../tags/setup.js';
import { Extra } from '../../tags/tag.js';
import { FlagTable } from '../flags.js';
import { hooksFor } from '../hooks.js';
import { Input } from '../input.js';
import { explanationOf, warningFor } from '../notes.js';
import { messageLine, plural, type Terminal } from '../terminal.js';
import { confineOutput } from './confinement.js';
import { CTAGS_FLAGS, USAGE } from './flags/index.js';
import { NO_OPTION_FILES } from './flags/input.js';
import { serve } from './interactive.js';
import { loadStandardOptions, parseArguments, parseLines, readingAs, readOptionInput } from './option-files.js';
import { Options } from './options.js';

export const usage = USAGE;
export const help = CTAGS_FLAGS;

const trimEnd = (line: ByteString): ByteString => line.replace(/(?<![ \t])[ \t]+$/, '');

function readOptions(options: Options, args: readonly ByteString[]): void {
  const none = args.indexOf(`--options=${NO_OPTION_FILES}`);
  if (none < 0) loadStandardOptions(options);
  else if (!args.slice(0, none).some((arg) => /^--quiet(?:=yes)?$/.test(arg))) {
    options.terminal.writeError(messageLine('Notice: No options will be read from files or environment'));
  }
  parseArguments(options, args);
  const { listFile } = options;
  if (listFile === undefined) return;
  readingAs(options, options.projectChoices.has('list'), () => {
    const lines = listFile === '-' ? new Input(options.terminal).allLines() : readOptionInput(options, listFile);
    parseLines(options, listFile, lines.map(trimEnd), (path) => options.addPath(path));
  });
}

async function tag(options: Options, job: Job): Promise<Report> {
  const { terminal } = options;
  confineOutput(options, job, 'tags files');
  const report = await runJob(job, hooksFor(terminal));
  for (const note of report.notes) {
    const warning = warningFor(note);
    if (warning) options.warn(warning);
    else if (options.verbose) terminal.writeError(messageLine(explanationOf(note)));
  }
  return report;
}

async function filter(options: Options): Promise<void> {
  const { terminal } = options;
  const input = new Input(terminal);
  const tagEach = async (terminator: ByteString): Promise<void> => {
    const job = options.takeJob();
    for (const { paths, settings } of job.groups) {
      for (const path of paths) {
        await tag(options, { ...job, groups: [{ paths: [path], settings }] });
        options.printWarnings();
        terminal.write(terminator);
      }
    }
  };
  await tagEach('');
  for (let line = input.line(); line !== undefined; line = input.line()) {
    if (trimEnd(line) !== '') parseArguments(options, [trimEnd(line)]);
    await tagEach(options.filterTerminator);
  }
}

function printLanguages(options: Options): void {
  const reader = new FileReader();
  for (const { paths, settings } of options.takeJob().groups) {
    const tagger = new Tagger(settings);
    const walker = new Walker(settings.walk, {
      file(path) {
        const language = tagger.languageOf(path, (extent) => reader.read(path, extent));
        options.terminal.write(`${path}: ${language ? shownName(language) : 'NONE'}\n`);
      },
      skip() {},
      fail: (path, detail) => options.warn(warningFor({ ordinal: 0, path, skipped: 'unreadable', detail }) ?? detail),
      warn: (message) => options.warn(message),
    });
    for (const path of paths) walker.walk(path);
  }
}

function printTotals(terminal: Terminal, report: Report): void {
  const size = `${Math.floor(report.bytes / 1024)} kB`;
  terminal.writeError(`${plural(report.files, 'file')} (${size}) scanned in ${process.uptime().toFixed(1)} seconds\n`);
  terminal.writeError(`${plural(report.tags, 'tag')} added to tag file\n`);
  terminal.writeError(`${plural(report.compiled, 'file')} tagged by compiled code\n`);
}

/** Speaks up about options that cancel each other. */
function checkCombinations(options: Options): void {
  const { settings, formatName, mode, outputPath } = options;
  const { fields } = settings.format;
  if (options.append && outputPath === '-') throw new UserError('cannot append to the standard output');
  if (settings.languages.some(({ name, enabled }) => name === settings.forcedLanguage && !enabled)) {
    throw new UserError(`${settings.forcedLanguage} is forced, but switched off`);
  }
  if (mode === 'filter' && (options.totals || (outputPath ?? '-') !== '-'))
    options.warn('--filter ignores -f and --totals');
  if (formatName === 'xref' && settings.format.template === undefined && settings.extras & Extra.InputFile)
    options.warn('xref output has no file tags without --_xformat');
  if (formatName !== 'u-ctags' && formatName !== 'e-ctags') return;
  if (fields.has('kind') && !fields.has('k') && !fields.has('K')) options.warn('the field z needs k or K, so K is on');
  if (fields.has('scope') && !fields.has('s')) options.warn('the field Z needs s, so s is on');
}

async function perform(options: Options): Promise<number> {
  checkCombinations(options);
  if (options.mode === 'interactive') return serve(options, options.warnings.splice(0));
  options.printWarnings();
  if (options.mode === 'filter') {
    await filter(options);
    return 0;
  }
  if (!options.hasPaths && options.listFile === undefined) {
    if (options.settings.walk.recurse) options.addPath('.');
    else if (options.includes.length === 0) throw new UserError('No files specified. Try "tagsmith ctags --help".');
  }
  if (options.mode === 'print-language') printLanguages(options);
  else {
    const report = await tag(options, options.takeJob());
    options.printWarnings();
    if (options.totals) printTotals(options.terminal, report);
  }
  return 0;
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const options = new Options(terminal, new FlagTable(CTAGS_FLAGS, 'ctags'));
  options.failsAsCtags = true;
  try {
    readOptions(options, args);
    return await perform(options);
  } finally {
    options.printWarnings();
  }
}
