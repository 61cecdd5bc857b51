import path from 'node:path';
import { type Formatter, type TaggedFile, taggedFile } from '../formats/format.js';
import { createFormatter } from '../formats/formatters.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { isIndexOfTags } from '../formats/recognize.js';
import { LANGUAGES } from '../languages/index.js';
import { UNKNOWN } from '../languages/lacking.js';
import { type DecodedBytes, decode, decodeBytes } from '../sources/decode.js';
import { Detector } from '../sources/detect.js';
import { fromUtf8, isUtf8 } from '../sources/encoding.js';
import { isLockFile, isMinified } from '../sources/generated.js';
import { LineDirectives } from '../sources/line-directives.js';
import type { Read } from '../sources/read.js';
import { absolutePath, modifiedSeconds, statOf, workingFolder } from '../system/files.js';
import type { ActiveLanguage } from '../tags/active-language.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Language } from '../tags/language.js';
import { canScan, type LanguageSetup } from '../tags/setup.js';
import { Source, type StoredForm } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import { type CompiledTagger, canCompile } from './compiled/tagger.js';
import { descriptorNamed, isHarmlessDevice } from './destination.js';
import type { Settings } from './job.js';
import { type ReferenceSearch, writeReferences } from './references.js';
import type { SkipReason } from './report.js';
import { Scanner } from './scanner.js';
import { selectTags } from './select.js';

interface Tagged {
  readonly skipped?: undefined;
  readonly bytes: number;
  readonly tags: number;
  readonly language: string;
  readonly warnings: readonly ByteString[];
}

interface Skipped {
  readonly skipped: SkipReason;
  readonly detail: ByteString;
}

interface Opened {
  readonly skipped?: undefined;
  readonly language: ActiveLanguage;
  readonly decoded: DecodedBytes;
}

interface Scanned extends Tagged {
  readonly file: TaggedFile;
}

interface Formatted extends Tagged {
  /** Valid until the next file is tagged. */
  readonly lines: Uint8Array;
  readonly isCompiled: boolean;
}

export type Outcome = Formatted | Skipped;

const EXECUTABLE = 0o111;
/** One that is absolute, or that normalizing would change. */
const IRREGULAR_PATH = /(?:^|\/)\.{0,2}(?:\/|$)/;
const NO_WARNINGS: readonly ByteString[] = [];
const MINIFIED: Skipped = { skipped: 'minified', detail: 'minified code' };
const BINARY: Skipped = { skipped: 'binary', detail: 'a binary file' };

/** Turns one file at a time into formatted lines. */
export class Tagger {
  readonly scanner: Scanner;
  readonly formatter: Formatter;
  private readonly out = new LineBuffer();
  private readonly isCompilable: boolean;
  private readonly outputFolder: ByteString;
  private readonly writesHere: boolean;
  private readonly fallback: LanguageSetup | undefined;
  private lacking: Detector<LanguageSetup> | undefined = undefined;

  /** `outputPath` is what relative paths are written relative to, if the settings ask for that. */
  constructor(
    readonly settings: Settings,
    outputPath?: ByteString,
    definitions: readonly Language[] = LANGUAGES,
  ) {
    this.scanner = new Scanner(settings, definitions);
    this.formatter = createFormatter(settings.format);
    this.isCompilable = canCompile(settings);
    const isStream =
      outputPath === undefined || descriptorNamed(outputPath) !== undefined || isHarmlessDevice(outputPath);
    this.outputFolder = absolutePath(isStream ? '.' : path.dirname(outputPath));
    this.writesHere = this.outputFolder === workingFolder();
    this.fallback = settings.languages.find(
      ({ name, enabled }) => enabled && name === (settings.fallbackLanguage ?? UNKNOWN.name),
    );
  }

  /** Calls `read` only if the name does not settle it. */
  languageOf(file: ByteString, read: Read): LanguageSetup | undefined {
    const { forcedLanguage, guessEagerly, languages } = this.settings;
    if (forcedLanguage !== undefined)
      return languages.find((setup) => setup.name === forcedLanguage && setup.enabled && canScan(setup));
    const named = this.scanner.detector.byFileName(file) ?? this.byLowerCaseName(file);
    if (named || !(guessEagerly || (statOf(file)?.mode ?? 0) & EXECUTABLE)) return named;
    return this.scanner.detector.byContent(
      decode(file, read(guessEagerly ? 'whole' : 'head')).source.text,
      guessEagerly,
    );
  }

  /** Throws if the file cannot be read or breaks a limit. With `compiled`, that does the work if it can. */
  tag(file: ByteString, read: Read, compiled?: CompiledTagger): Outcome {
    const { settings, scanner, out } = this;
    const { references, outputEncoding } = settings;
    out.length = 0;
    if (references) return this.search(file, read, references);
    const opened = this.open(file, read);
    if (opened.skipped) return opened;
    const { language, decoded } = opened;
    const output =
      this.isCompilable && compiled?.tag(scanner, settings, language, file, this.pathToWrite(file), decoded);
    if (output === 'minified') return MINIFIED;
    if (output)
      return {
        bytes: decoded.length,
        tags: output.tags,
        language: language.name,
        warnings: NO_WARNINGS,
        lines: output.lines,
        isCompiled: true,
      };
    const result = this.scanOpened(file, opened);
    if (result.skipped) return result;
    this.formatter.write(result.file, out);
    const lines = out.bytes.subarray(0, out.length);
    const { bytes, tags, warnings } = result;
    const encoded = outputEncoding && !isUtf8(outputEncoding) ? fromUtf8(lines, outputEncoding) : lines;
    return { bytes, tags, language: language.name, warnings, lines: encoded, isCompiled: false };
  }

  /** Like `tag`, without the formatting. */
  scan(file: ByteString, read: Read): Scanned | Skipped {
    const opened = this.open(file, read);
    return opened.skipped ? opened : this.scanOpened(file, opened);
  }

  private scanOpened(file: ByteString, { language, decoded }: Opened): Scanned | Skipped {
    const source = new Source(file, decoded.bytes, decoded.length);
    if (this.settings.sourcesOnly && isMinified(source)) return MINIFIED;
    const findings = this.scanner.scan(source, language);
    const tags = selectTags(findings, source, language, this.settings.extras);
    const warnings = findings.warnings.map(({ message, offset }) => `${file}:${source.lineOf(offset)}: ${message}`);
    return {
      bytes: source.length,
      tags: tags.length,
      language: language.name,
      warnings,
      file: this.describe(source, decoded, tags),
    };
  }

  private search(file: ByteString, read: Read, references: ReferenceSearch): Outcome {
    const { out } = this;
    const setup = this.languageOf(file, read) ?? this.fallback;
    if (!setup || references.skippedLanguages?.includes(setup.name)) return this.whyNoLanguage(file);
    const encoding = setup.encoding ?? this.settings.inputEncoding;
    // A look at its head spares reading a large binary file.
    if (setup === this.fallback && decode(file, read('head'), encoding).isBinary) return BINARY;
    const { source, isBinary } = decode(file, read('whole'), encoding);
    if (isBinary) return BINARY;
    if (setup === this.fallback && isIndexOfTags(file, source.text))
      return { skipped: 'generated', detail: 'a tags file' };
    const tags = writeReferences(references, source, this.pathToWrite(file), out);
    return {
      bytes: source.length,
      tags,
      language: setup.name,
      warnings: NO_WARNINGS,
      lines: out.bytes.subarray(0, out.length),
      isCompiled: false,
    };
  }

  private open(file: ByteString, read: Read): Opened | Skipped {
    const { settings } = this;
    const setup = this.languageOf(file, read) ?? this.fallback;
    if (!setup) return this.whyNoLanguage(file);
    if (settings.sourcesOnly && isLockFile(file))
      return { skipped: 'generated', detail: "a package manager's lock file" };
    const decoded = decodeBytes(read('whole'), setup.encoding ?? settings.inputEncoding);
    if (settings.sourcesOnly && decoded.isBinary) return BINARY;
    return { language: this.scanner.activate(setup), decoded };
  }

  /** `A.PY` is Python, but `A.S` is not R, since a language that is lacking or switched off has that very extension. */
  private byLowerCaseName(file: ByteString): LanguageSetup | undefined {
    const extension = /\.[^./]*[A-Z][^./]*$/.exec(file)?.[0];
    if (!extension) return undefined;
    const found = this.scanner.detector.byFileName(file.slice(0, -extension.length) + extension.toLowerCase());
    const isClaimed =
      found && this.settings.languages.some(({ extensions }) => extensions.includes(extension.slice(1)));
    return isClaimed ? undefined : found;
  }

  private whyNoLanguage(file: ByteString): Skipped {
    const { languages, forcedLanguage } = this.settings;
    const lacking = (): LanguageSetup[] => languages.filter((setup) => setup.enabled && !canScan(setup));
    this.lacking ??= new Detector(lacking());
    const setup = forcedLanguage
      ? lacking().find(({ name }) => name === forcedLanguage)
      : this.lacking.byFileName(file);
    if (setup) return { skipped: 'unsupported language', detail: `${setup.name} is not supported` };
    return { skipped: 'unknown language', detail: 'its language is unknown or switched off' };
  }

  private describe(source: Source, stored: StoredForm, tags: Tag[]): TaggedFile {
    const file = taggedFile(source, stored, tags, this.pathToWrite(source.path), () => modifiedSeconds(source.path));
    if (!this.settings.lineDirectives) return file;
    const directives = new LineDirectives(source);
    return {
      ...file,
      pathAt: (offset) => this.pathToWrite(directives.originAt(offset).path),
      lineAt: (offset) => source.lineOf(offset) + directives.originAt(offset).shift,
    };
  }

  pathToWrite(file: ByteString): ByteString {
    const { pathStyle } = this.settings;
    if (pathStyle === 'as-given' || (pathStyle === 'relative' && path.isAbsolute(file))) return file;
    if (pathStyle !== 'absolute' && this.writesHere && !IRREGULAR_PATH.test(file)) return file;
    const absolute = absolutePath(file);
    return pathStyle === 'absolute' ? absolute : path.relative(this.outputFolder, absolute);
  }
}
