import fs from 'node:fs';
import { readLines } from '../../sources/read.js';
import { causeOf, UserError } from '../../system/errors.js';
import {
  absolutePath,
  configFolder,
  environmentPath,
  homeFolder,
  native,
  realPath,
  statOf,
} from '../../system/files.js';
import { IS_WINDOWS, path } from '../../system/paths.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Options } from './options.js';

/** An error whose message already says in which file and line it arose. */
class PlacedError extends UserError {}

export function readNamedFile(file: ByteString): ByteString[] {
  try {
    return readLines(file);
  } catch (error) {
    throw new UserError(`cannot read "${file}": ${causeOf(error)}`);
  }
}

/** A file that an option names. A project may not make the run wait on a pipe, or read a device without end. */
export function readOptionInput(options: Options, file: ByteString): ByteString[] {
  const stats = options.isReadingProject ? statOf(file) : undefined;
  if (stats && !stats.isFile() && file !== '/dev/null')
    throw new UserError(`cannot read "${file}": not a regular file`);
  options.filesRead.push(file);
  return readNamedFile(file);
}

/** Runs `read` with the options in it counting as the project's, if they are or if those around them are. */
export function readingAs<Result>(options: Options, isProjects: boolean, read: () => Result): Result {
  const outer = options.isReadingProject;
  options.isReadingProject ||= isProjects;
  try {
    return read();
  } finally {
    options.isReadingProject = outer;
  }
}

/** Reads flags and paths from the command line. */
export function parseArguments(options: Options, args: readonly ByteString[]): void {
  options.table.parse(args, options, {
    operand: (operand) => options.addPath(operand),
    aroundFlag(_, handle) {
      options.closeGroup();
      handle();
    },
  });
}

/** Reads one argument from each line of a file, and says where any fault is. */
export function parseLines(
  options: Options,
  file: ByteString,
  lines: ByteString[],
  operand: (value: ByteString) => void,
): void {
  const numbered = lines.map((text, index) => ({ text, line: index + 1 })).filter(({ text }) => text !== '');
  const outer = options.origin;
  const args = numbered.map(({ text }) => text);
  options.table.parse(args, options, {
    operand,
    aroundFlag(index, handle) {
      options.closeGroup();
      options.origin = { file, line: numbered[index].line };
      try {
        handle();
      } catch (error) {
        if (error instanceof PlacedError || !(error instanceof UserError)) throw error;
        throw new PlacedError(options.place + error.message);
      } finally {
        options.origin = outer;
      }
    },
  });
}

const isIgnored = (line: ByteString): boolean => /^[ \t]*(?:#|\r?$)/.test(line);

/** Procedures inside a script may close with `}}` too, so an indented one only counts if an option follows, or none. */
function closesScript(lines: ByteString[], index: number): boolean {
  if (lines[index].startsWith('}}')) return true;
  if (!trim(lines[index]).startsWith('}}')) return false;
  let next = index + 1;
  while (next < lines.length && isIgnored(lines[next])) next++;
  return next === lines.length || /^[ \t]*-[-A-Za-z]/.test(lines[next]);
}

/** The option on each line. The lines of a script join the one that ends in `{{`, and leave empty ones behind. */
function optionsByLine(lines: ByteString[]): ByteString[] {
  const joined = lines.map((): ByteString => '');
  for (let index = 0; index < lines.length; index++) {
    if (isIgnored(lines[index])) continue;
    const first = index;
    joined[first] = trim(lines[first]);
    if (!joined[first].endsWith('{{')) continue;
    while (++index < lines.length && !closesScript(lines, index)) joined[first] += `\n${lines[index]}`;
    if (index < lines.length) joined[first] += `\n${trim(lines[index])}`;
  }
  return joined;
}

function loadFile(options: Options, file: ByteString): void {
  const lines = optionsByLine(readOptionInput(options, file));
  const identity = statOf(file)?.isFile() ? realPath(file) : absolutePath(file);
  if (options.openFiles.includes(identity)) {
    options.warn(`"${file}" includes itself`);
    return;
  }
  options.openFiles.push(identity);
  parseLines(options, file, lines, (operand) => options.warn(`${file}: ignoring "${operand}", which is not an option`));
  options.openFiles.pop();
}

function loadFolder(options: Options, folder: ByteString): void {
  let names: ByteString[];
  try {
    names = fs.readdirSync(native(folder), 'latin1');
  } catch (error) {
    options.warn(`cannot list "${folder}": ${causeOf(error)}`);
    return;
  }
  for (const name of names.filter((each) => /\.ctags$/i.test(each)).sort()) {
    const file = path.join(folder, name);
    if (statOf(file)?.isFile()) loadFile(options, file);
  }
}

/** Loads the file or folder that `--options` names. Returns false if there is none. */
export function loadOptions(options: Options, name: ByteString): boolean {
  const folders = name.startsWith('.') || path.isAbsolute(name) ? [] : options.optionFolders;
  const found = [...folders.map((folder) => path.join(folder, name)), name].find(statOf);
  if (found === undefined) return false;
  // Unless the command line spells out its path, a file that is found from the current folder is the project's.
  const isProjects = (options.openFiles.length > 0 || found !== name) && !path.isAbsolute(found);
  readingAs(options, isProjects, () => (statOf(found)?.isDirectory() ? loadFolder : loadFile)(options, found));
  return true;
}

function windowsOptionFolder(): ByteString | undefined {
  const [drive, folder] = IS_WINDOWS ? ['HOMEDRIVE', 'HOMEPATH'].map(environmentPath) : [];
  return drive && folder && path.join(drive + folder, 'ctags.d');
}

/** Loads the user's option files, and then the project's. */
export function loadStandardOptions(options: Options, root: ByteString = '.'): void {
  const home = homeFolder();
  const config = configFolder();
  const own = [config && `${config}/ctags`, home && `${home}/.ctags.d`, windowsOptionFolder()];
  const folders = [...own, path.join(root, '.ctags.d'), path.join(root, 'ctags.d')];
  // In the home folder, two of them are one.
  const loaded = new Set<ByteString>();
  for (const folder of folders) {
    if (!folder || !statOf(folder)?.isDirectory() || loaded.has(realPath(folder))) continue;
    loaded.add(realPath(folder));
    readingAs(options, !own.includes(folder), () => loadFolder(options, folder));
  }
}
