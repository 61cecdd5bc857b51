import path from 'node:path';
import type { Formatter, TaggedFile } from '../formats/format.js';
import { createFormatter } from '../formats/formatters.js';
import type { LineBuffer } from '../formats/line-buffer.js';
import { isIndexOfTags } from '../formats/recognize.js';
import { UNKNOWN } from '../languages/lacking.js';
import { type DecodedFile, decode } from '../sources/decode.js';
import { Detector } from '../sources/detect.js';
import { fromUtf8, isUtf8 } from '../sources/encoding.js';
import { isLockFile, isMinified } from '../sources/generated.js';
import { LineDirectives } from '../sources/line-directives.js';
import type { Read } from '../sources/read.js';
import { absolutePath, statOf } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Language } from '../tags/language.js';
import { canScan, type LanguageSetup } from '../tags/setup.js';
import { Extra, type Tag } from '../tags/tag.js';
import { descriptorNamed, isHarmlessDevice } from './destination.js';
import type { Settings } from './job.js';
import { type ReferenceSearch, writeReferences } from './references.js';
import type { SkipReason } from './report.js';
import { Scanner } from './scanner.js';
import { fileTag, selectTags } from './select.js';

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
  readonly setup: LanguageSetup;
  readonly decoded: DecodedFile;
}

interface Scanned extends Tagged {
  readonly file: TaggedFile;
}

export type Outcome = Tagged | Skipped;

const EXECUTABLE = 0o111;
const BINARY: Skipped = { skipped: 'binary', detail: 'a binary file' };

/** Turns one file at a time into formatted lines. */
export class Tagger {
  readonly scanner: Scanner;
  readonly formatter: Formatter;
  private readonly outputFolder: ByteString;
  private readonly fallback: LanguageSetup | undefined;
  private lacking: Detector<LanguageSetup> | undefined = undefined;

  /** `outputPath` is what relative paths are written relative to, if the settings ask for that. */
  constructor(
    readonly settings: Settings,
    outputPath?: ByteString,
    definitions?: readonly Language[],
  ) {
    this.scanner = new Scanner(settings, definitions);
    this.formatter = createFormatter(settings.format);
    const isStream =
      outputPath === undefined || descriptorNamed(outputPath) !== undefined || isHarmlessDevice(outputPath);
    this.outputFolder = absolutePath(isStream ? '.' : path.dirname(outputPath));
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

  /** Throws if the file cannot be read or breaks a limit; `out` may then hold a part of its lines. */
  tag(file: ByteString, read: Read, out: LineBuffer): Outcome {
    const { references, outputEncoding } = this.settings;
    if (references) return this.search(file, read, references, out);
    const result = this.scan(file, read);
    if (result.skipped) return result;
    const firstLine = out.count;
    this.formatter.write(result.file, out);
    if (outputEncoding && !isUtf8(outputEncoding)) transcode(out, firstLine, outputEncoding);
    return result;
  }

  /** Like `tag`, without the formatting. */
  scan(file: ByteString, read: Read): Scanned | Skipped {
    const { settings, scanner } = this;
    const opened = this.open(file, read);
    if (opened.skipped) return opened;
    const { source } = opened.decoded;
    const language = scanner.activate(opened.setup);
    const findings = scanner.scan(source, language);
    if (findings.refusal) throw new Error(findings.refusal);
    const tags = selectTags(findings.tags, settings.extras);
    if (settings.extras & Extra.InputFile) tags.push(fileTag(source, language));
    const warnings = findings.warnings.map(({ message, offset }) => `${file}:${source.lineOf(offset)}: ${message}`);
    return {
      bytes: source.length,
      tags: tags.length,
      language: language.name,
      warnings,
      file: this.describe(opened.decoded, tags),
    };
  }

  private search(file: ByteString, read: Read, references: ReferenceSearch, out: LineBuffer): Outcome {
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
    return { bytes: source.length, tags, language: setup.name, warnings: [] };
  }

  private open(file: ByteString, read: Read): Opened | Skipped {
    const { settings } = this;
    const setup = this.languageOf(file, read) ?? this.fallback;
    if (!setup) return this.whyNoLanguage(file);
    if (settings.sourcesOnly && isLockFile(file))
      return { skipped: 'generated', detail: "a package manager's lock file" };
    const decoded = decode(file, read('whole'), setup.encoding ?? settings.inputEncoding);
    if (settings.sourcesOnly && decoded.isBinary) return BINARY;
    if (settings.sourcesOnly && isMinified(decoded.source)) return { skipped: 'minified', detail: 'minified code' };
    return { setup, decoded };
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

  private describe({ source, storedLineStart }: DecodedFile, tags: Tag[]): TaggedFile {
    const written = this.pathToWrite(source.path);
    const directives = this.settings.lineDirectives ? new LineDirectives(source) : undefined;
    return {
      source,
      tags,
      path: written,
      pathAt: (offset) => (directives ? this.pathToWrite(directives.originAt(offset).path) : written),
      lineAt: (offset) => source.lineOf(offset) + (directives ? directives.originAt(offset).shift : 0),
      storedLineStart,
      modified: () => Math.floor((statOf(source.path)?.mtimeMs ?? 0) / 1000),
    };
  }

  pathToWrite(file: ByteString): ByteString {
    const { pathStyle } = this.settings;
    if (pathStyle === 'as-given' || (pathStyle === 'relative' && path.isAbsolute(file))) return file;
    const absolute = absolutePath(file);
    return pathStyle === 'absolute' ? absolute : path.relative(this.outputFolder, absolute);
  }
}

function transcode(out: LineBuffer, firstLine: number, encoding: string): void {
  const lines: Buffer[] = [];
  for (let i = firstLine; i < out.count; i++) {
    lines.push(fromUtf8(out.bytes.subarray(out.bounds[i], out.bounds[i + 1] - 1), encoding));
  }
  out.truncate(firstLine);
  for (const line of lines) out.putLine(line.toString('latin1'));
}
