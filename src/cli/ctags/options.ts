import { defaultSettings, type InputGroup, type Job, type PathStyle, type Settings } from '../../engine/job.js';
import { type FormatName, holdsEmptyNames, type SortOrder } from '../../formats/format.js';
import { isKnownElsewhere, UNKNOWN } from '../../languages/unknown.js';
import type { Origin } from '../../optlib/definitions.js';
import { UserError } from '../../system/errors.js';
import { statOf } from '../../system/files.js';
import { IS_WINDOWS, portable } from '../../system/paths.js';
import { pathsNamed } from '../../system/wildcards.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { LanguageSetup } from '../../tags/setup.js';
import { Extra } from '../../tags/tag.js';
import type { Flag, FlagSection, FlagTable, FlagUse } from '../flags.js';
import { suggestion } from '../suggest.js';
import { type Terminal, warn } from '../terminal.js';

export type CtagsFlag = Flag<Options>;
export type CtagsSection = FlagSection<Options>;

const COMMAND_LINE: Origin = { file: '(command line)', line: 1 };

/** What the flags of ctags have said so far. */
export class Options {
  readonly settings: Settings = defaultSettings();
  formatName: FormatName = 'u-ctags';
  outputPath: ByteString | undefined = undefined;
  append = false;
  order: SortOrder = 'bytes';
  includes: ByteString[] = [];
  threads: number | undefined = undefined;
  /** Undefined until the user chooses, since the defaults depend on the format and the output. */
  pathStyle: PathStyle | undefined = undefined;
  withPseudoTags: boolean | undefined = undefined;
  usesSlashes: boolean | undefined = undefined;
  listFile: ByteString | undefined = undefined;
  mode: 'tags' | 'filter' | 'print-language' | 'interactive' = 'tags';
  filterTerminator: ByteString = '';
  /** Whether interactive requests may name files to read. */
  readsFiles = true;
  optionFolders: ByteString[] = [];
  quiet = false;
  verbose = false;
  totals = false;
  fatalWarnings = false;
  /** Whether a slip in `--languages` is an error, which it is not in ctags. */
  rejectsUnknownLanguages = false;
  /** Whether the command line is that of `ctags`, which fails where ctags does. */
  failsAsCtags = false;
  machinable = false;
  listHeader = true;
  /** Held back until it is known where they go. */
  readonly warnings: ByteString[] = [];
  /** The option files and lists that were read. */
  readonly filesRead: ByteString[] = [];
  /** The option files being read, outermost first. */
  readonly openFiles: ByteString[] = [];
  /** Where the option being read stands. */
  origin: Origin = COMMAND_LINE;
  /** Whether the option being read is the project's, which is not trusted as the user's own are. */
  isReadingProject = false;
  /** What the project chose last, each with the place where it did. */
  readonly projectChoices = new Map<'output' | 'template' | 'list', ByteString>();
  private groups: InputGroup[] = [];
  private paths: ByteString[] = [];

  constructor(
    readonly terminal: Terminal,
    readonly table: FlagTable<Options>,
  ) {}

  /** The origin as a prefix for messages. */
  get place(): ByteString {
    return this.origin === COMMAND_LINE ? '' : `${this.origin.file}:${this.origin.line}: `;
  }

  /** Applies one flag, as another flag that stands for it does. */
  apply(flag: ByteString): void {
    this.table.operandsOf([flag], this);
  }

  /** Notes who made a choice that decides what is written, or where. */
  choose(subject: 'output' | 'template' | 'list'): void {
    if (this.isReadingProject) this.projectChoices.set(subject, this.place);
    else this.projectChoices.delete(subject);
  }

  warn(message: ByteString): void {
    if (this.fatalWarnings) throw new UserError(message);
    this.warnings.push(this.place + message);
  }

  /** False in option files and in an index's recipe: a slip that is stored there must not stop every later run. */
  get refusesSlips(): boolean {
    return this.failsAsCtags && this.openFiles.length === 0;
  }

  /** For a slip on which ctags fails, though the run can go on. */
  refuse(message: ByteString): void {
    if (this.refusesSlips) throw new UserError(message);
    this.warn(message);
  }

  printWarnings(): void {
    for (const message of this.warnings.splice(0)) warn(this.terminal, message);
  }

  findLanguage(name: ByteString): LanguageSetup | undefined {
    const folded = name.toLowerCase();
    const { languages } = this.settings;
    return (
      languages.find(({ pretends }) => pretends?.toLowerCase() === folded) ??
      languages.find((candidate) => candidate.name.toLowerCase() === folded)
    );
  }

  /** For the flags on which ctags fails if the language is unknown. */
  requireLanguage(name: ByteString, use: FlagUse): LanguageSetup {
    const setup = this.findLanguage(name);
    if (!setup) throw new UserError(this.unknownLanguage(name, use));
    return setup;
  }

  /** For the flags on which ctags only warns. Takes `all` too. A decisive name is one without which files go untagged. */
  languagesNamed(name: ByteString, use: FlagUse, isDecisive = false): LanguageSetup[] {
    if (name.toLowerCase() === 'all') return this.settings.languages;
    const setup = this.findLanguage(name);
    if (setup) return [setup];
    if (this.rejectsUnknownLanguages && isDecisive && !isKnownElsewhere(name))
      throw new UserError(this.unknownLanguage(name, use));
    this.warn(this.unknownLanguage(name, use));
    return [];
  }

  unknownLanguage(name: ByteString, use: FlagUse): ByteString {
    const names = isKnownElsewhere(name) ? [] : this.settings.languages.map((setup) => setup.name);
    return `Unknown language "${name}" in ${use.name}${suggestion(name, names)}`;
  }

  addPath(path: ByteString): void {
    for (const each of pathsNamed(path)) this.paths.push(each);
  }

  /** Adds a file whose contents come from elsewhere than its path. */
  addContent(path: ByteString, content: Uint8Array): void {
    this.closeGroup();
    this.groups.push({ paths: [portable(path)], settings: structuredClone(this.settings), content });
  }

  get hasPaths(): boolean {
    return this.paths.length > 0 || this.groups.length > 0;
  }

  /** Called before each flag, since a flag applies only to the files that follow it. */
  closeGroup(): void {
    if (this.paths.length > 0) this.groups.push({ paths: this.paths, settings: structuredClone(this.settings) });
    this.paths = [];
  }

  /** The job for the paths given since the last call. */
  takeJob(): Job {
    const groups = [...this.groups, { paths: this.paths, settings: this.settings }];
    this.groups = [];
    this.paths = [];
    const isEtags = this.formatName === 'etags';
    const path = this.destination();
    return {
      groups: groups.map((group) => ({ ...group, settings: this.completed(group.settings, path !== undefined) })),
      output: {
        path,
        append: this.append,
        order: isEtags ? 'input' : this.order,
        includes: isEtags ? this.includes : [],
      },
      threads: this.threads,
    };
  }

  private destination(): ByteString | undefined {
    const { outputPath, formatName } = this;
    if (this.mode !== 'tags' || outputPath === '-') return undefined;
    if (outputPath !== undefined || formatName === 'xref' || formatName === 'json') return outputPath;
    const usual = formatName === 'etags' ? 'TAGS' : 'tags';
    // Many projects have a folder of that name, in one case or another.
    return this.settings.sourcesOnly && statOf(usual)?.isDirectory() ? `.${usual}` : usual;
  }

  /** Fills in the defaults that depend on the format and on where the output goes. */
  private completed(settings: Settings, toFile: boolean): Settings {
    const isEtags = this.formatName === 'etags';
    const { format, languages } = settings;
    const extras = holdsEmptyNames(this.formatName) ? settings.extras : settings.extras & ~Extra.Null;
    const usesBackslashes = IS_WINDOWS && !(this.usesSlashes ?? this.formatName === 'u-ctags');
    const listsEveryFile = isEtags && !settings.sourcesOnly;
    return {
      ...settings,
      languages: languages.map((setup) =>
        listsEveryFile && setup.name === UNKNOWN.name ? { ...setup, enabled: true } : setup,
      ),
      extras: (this.withPseudoTags ?? toFile) ? extras | Extra.Pseudo : extras & ~Extra.Pseudo,
      pathStyle: this.pathStyle ?? (isEtags ? 'relative' : 'as-given'),
      format: { ...format, name: this.formatName, ...(usesBackslashes && { usesBackslashes }) },
    };
  }
}
