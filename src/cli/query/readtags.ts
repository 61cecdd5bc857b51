import { escapeName, escapeValue } from '../../formats/escape.js';
import type { SortOrder } from '../../formats/format.js';
import type { ViEntry } from '../../formats/vi-entry.js';
import { compileFilter, compileFormatter, compileSorter, type Filter } from '../../query/expression/compile.js';
import { ExpressionError } from '../../query/expression/syntax.js';
import { CONSTANTS, OPERATORS, SPECIAL_FORMS, VARIABLES } from '../../query/expression/terms.js';
import { openLines } from '../../query/open.js';
import { ViReader } from '../../query/vi-reader.js';
import { linesInMemory } from '../../sources/saved-lines.js';
import { UserError } from '../../system/errors.js';
import type { LineFile } from '../../system/line-file.js';
import { path, portable } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { Exit } from '../command.js';
import { type FlagSection, FlagTable, invalidValue, switchFlag } from '../flags.js';
import { commandHelp, helpFlag, versionFlag } from '../help.js';
import { Input } from '../input.js';
import { writeLines } from '../output.js';
import { messageLine, type Terminal, warn } from '../terminal.js';

const SORT_METHODS = new Map<string, SortOrder>([
  ['0', 'input'],
  ['unsorted', 'input'],
  ['1', 'bytes'],
  ['sorted', 'bytes'],
  ['2', 'foldcase'],
  ['foldcase', 'foldcase'],
]);

type PathForm = 'canonical' | 'absolute';

/** Resolves `.` and `..`. A canonical path stays relative if it was, and lies in the folder that the tagger ran in. */
function* withPaths(entries: Iterable<ViEntry>, reader: ViReader, form: PathForm): Generator<ViEntry> {
  const stated = portable(reader.header.get('TAG_PROC_CWD') ?? '');
  const folder = stated.replace(/\/?$/, '/');
  if (!path.isAbsolute(stated)) throw new UserError(`${reader.path} has no absolute path in !_TAG_PROC_CWD`);
  for (const entry of entries) {
    const whole = path.resolve(folder, entry.rawPath);
    const staysRelative = form === 'canonical' && !path.isAbsolute(entry.rawPath) && whole.startsWith(folder);
    yield entry.at(staysRelative ? whole.slice(folder.length) : whole);
  }
}

/** The options so far. Each action is carried out where it stands among them. */
class Session {
  path: ByteString = 'tags';
  order: SortOrder | undefined = undefined;
  filter: Filter | undefined = undefined;
  sorter: ((a: ViEntry, b: ViEntry) => number) | undefined = undefined;
  formatter: ((entry: ViEntry) => ByteString) | undefined = undefined;
  paths: PathForm | undefined = undefined;
  withPseudoTags = false;
  prefix = false;
  ignoreCase = false;
  escapes = false;
  withFields = false;
  withLine = false;
  debug = false;
  acted = false;
  private piped: LineFile | undefined = undefined;

  constructor(readonly terminal: Terminal) {}

  readonly trace = (line: ByteString): void => this.terminal.writeError(`${line}\n`);

  /** Calls `use` with the tags file, once `-P` has been served. */
  act(description: ByteString, use: (reader: ViReader) => void): void {
    const { terminal } = this;
    this.acted = true;
    if (this.debug) terminal.writeError(messageLine(`${description} in "${this.path}"`));
    const reader = new ViReader(this.open(), (message) => warn(terminal, message));
    reader.order = this.order ?? reader.order;
    try {
      if (this.withPseudoTags) this.print(reader.pseudoTags, undefined);
      this.withPseudoTags = false;
      use(reader);
    } finally {
      reader.close();
    }
  }

  private open(): LineFile {
    if (this.path !== '-') return openLines(this.path);
    this.piped ??= linesInMemory('-', new Input(this.terminal).bytes(Number.POSITIVE_INFINITY));
    return this.piped;
  }

  /** Prints the tags that `select` finds, with their paths as asked. */
  list(description: ByteString, select: (reader: ViReader) => Iterable<ViEntry>): void {
    this.act(description, (reader) => {
      const entries = select(reader);
      this.print(this.paths ? withPaths(entries, reader, this.paths) : entries, this.filter);
    });
  }

  print(entries: Iterable<ViEntry>, filter: Filter | undefined): void {
    const { sorter, formatter = (entry): ByteString => this.format(entry) } = this;
    const produce = (write: (text: ByteString) => void): void => {
      const kept: ViEntry[] = [];
      for (const entry of entries) {
        if (filter && !filter.accepts(entry)) continue;
        if (sorter) kept.push(entry);
        else write(formatter(entry));
      }
      for (const entry of kept.sort(sorter)) write(formatter(entry));
    };
    writeLines(this.terminal, produce, this.formatter ? '' : '\n');
  }

  private format(entry: ViEntry): ByteString {
    const value = this.escapes ? escapeValue : String;
    const name = this.escapes && !entry.rawName.startsWith('!_') ? escapeName(entry.name) : entry.name;
    const line = `${name}\t${value(entry.rawPath)}\t${entry.address}`;
    if (!this.withFields) return line;
    let fields = entry.kind === undefined ? '' : `\tkind:${value(entry.kind)}`;
    if (entry.isFileScoped) fields += '\tfile:';
    if (this.withLine && entry.line) fields += `\tline:${entry.line}`;
    for (const [key, text] of entry.fields) fields += `\t${key}:${value(text)}`;
    return fields ? `${line};"${fields}` : line;
  }
}

function expressionHelp(isSorter: boolean): string {
  const operators = [...OPERATORS].filter(([, { sorterOnly }]) => isSorter || !sorterOnly);
  const variables = (isSorter ? ['$', '&'] : ['$']).flatMap((sigil) =>
    [...VARIABLES.keys()].map((name) => sigil + name),
  );
  const rows = [
    ...Object.entries(SPECIAL_FORMS),
    ...operators.map(([name, { usage }]) => [name, usage]),
    ...[...CONSTANTS.keys()].map((name) => [name, 'a constant']),
    ...variables.map((name) => [name, `a field of the ${name[0] === '$' ? 'entry' : 'other entry'}, or #f`]),
  ];
  return rows.map(([name, text]) => `${name.padStart(15)}: ${text}\n`).join('');
}

export const usage = '[OPTION]... (-l | -D | [-] NAME...)';

export const help: readonly FlagSection<Session>[] = [
  {
    title: 'Options',
    flags: [
      {
        names: ['-l', '--list'],
        help: 'List all tags.',
        apply: (session) =>
          session.list('listing the tags', (reader) => reader.all(session.paths ? '' : session.filter?.requiredText)),
      },
      {
        names: ['-D', '--list-pseudo-tags'],
        help: 'List the pseudo-tags.',
        apply: (session) =>
          session.act('listing the pseudo-tags', (reader) => session.print(reader.pseudoTags, session.filter)),
      },
      switchFlag(['-P', '--with-pseudo-tags'], 'List the pseudo-tags first, whatever the filter.', 'withPseudoTags'),
      {
        names: ['-t', '--tag-file'],
        takes: '<file>',
        help: 'Read this file (default: tags), or the standard input for -.',
        apply: (session, file) => Object.assign(session, { path: file }),
      },
      {
        names: ['-s', '--override-sort-detection'],
        takes: '(0|1|2|unsorted|sorted|foldcase)',
        help: 'Take the file to be in this order, whatever it says.',
        apply: (session, value, use) => {
          session.order = SORT_METHODS.get(value);
          if (!session.order) throw invalidValue(use, value, [...SORT_METHODS.keys()].join(', '));
        },
      },
      switchFlag(['-p', '--prefix-match'], 'Match the names that begin with NAME.', 'prefix'),
      switchFlag(['-i', '--icase-match'], 'Ignore case in NAME.', 'ignoreCase'),
      switchFlag(['-e', '--extension-fields'], 'Print the fields.', 'withFields'),
      switchFlag(['-n', '--line-number'], 'With -e, print the line too.', 'withLine'),
      switchFlag(['-E', '--escape-output'], 'Escape tabs and the like, as a tags file does.', 'escapes'),
      switchFlag(['-d', '--debug'], 'Say what is being done.', 'debug'),
      {
        names: ['-C', '--canonicalize-input'],
        help: 'Resolve . and .. in paths, against the folder in TAG_PROC_CWD.',
        apply: (session) => Object.assign(session, { paths: 'canonical' }),
      },
      {
        names: ['-A', '--absolute-input'],
        help: 'The same, and make the paths absolute.',
        apply: (session) => Object.assign(session, { paths: 'absolute' }),
      },
      {
        names: ['-F', '--formatter'],
        takes: '<expression>',
        help: "Print the expression's value for each tag: #t as a newline, #f as nothing, a list element by element.",
        apply: (session, source) => Object.assign(session, { formatter: compileFormatter(source, session.trace) }),
      },
      {
        names: ['-Q', '--filter'],
        takes: '<expression>',
        help: 'Print only the tags for which the expression is not #f.',
        apply: (session, source) => Object.assign(session, { filter: compileFilter(source, session.trace) }),
      },
      {
        names: ['-S', '--sorter'],
        takes: '<expression>',
        help: 'Sort by an expression that compares two tags and gives -1, 0 or 1.',
        apply: (session, source) => Object.assign(session, { sorter: compileSorter(source, session.trace) }),
      },
      {
        names: ['-H', '--help-expression'],
        takes: '(filter|sorter|formatter)',
        help: 'List what an expression can use.',
        apply: ({ terminal }, value, use) => {
          if (!/^(?:filter|sorter|formatter)$/.test(value))
            throw invalidValue(use, value, 'filter, sorter or formatter');
          terminal.write(expressionHelp(value === 'sorter'));
          throw new Exit();
        },
      },
      versionFlag('-v', '--version'),
      helpFlag(() => commandHelp('readtags', usage, help)),
    ],
  },
];

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const session = new Session(terminal);
  const lookUp = (name: ByteString): void =>
    session.list(`searching for "${name}"`, (reader) =>
      reader.lookUp({ name, prefix: session.prefix, ignoreCase: session.ignoreCase }),
    );
  try {
    new FlagTable(help, 'gnu').parse(args, session, { operand: lookUp, endOfFlags: '-' });
    if (session.withPseudoTags) session.act('listing the pseudo-tags', () => {});
  } catch (error) {
    throw error instanceof ExpressionError ? new UserError(`bad expression: ${error.message}`) : error;
  }
  if (!session.acted) throw new UserError('nothing to do: give a NAME, -l or -D. Try "tagsmith readtags --help".');
  return 0;
}
