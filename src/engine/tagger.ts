import { type Formatter, type TaggedFile, taggedFile } from '../formats/format.js';
import { createFormatter } from '../formats/formatters.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { LANGUAGES } from '../languages/index.js';
import { UNKNOWN } from '../languages/unknown.js';
import { decode, openingOf } from '../sources/decode.js';
import { areRivals, isOpenEnded, markedAmong } from '../sources/detect.js';
import { fromUtf8, isUtf8 } from '../sources/encoding.js';
import { isGenerated, isLockFile, isMinified } from '../sources/generated.js';
import { LineDirectives } from '../sources/line-directives.js';
import { type Read, rememberingOnce } from '../sources/read.js';
import { absolutePath, modifiedSeconds, statOf, workingFolder } from '../system/files.js';
import { path, withSystemSeparators } from '../system/paths.js';
import type { ActiveLanguage } from '../tags/active-language.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Language } from '../tags/language.js';
import type { LanguageSetup } from '../tags/setup.js';
import type { Source, StoredForm } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import type { CompiledTagger } from './compiled/tagger.js';
import { toCtagsForms } from './ctags-forms.js';
import { descriptorNamed, isHarmlessDevice } from './destination.js';
import type { Settings } from './job.js';
import {
  BINARY,
  GENERATED,
  LOCK_FILE,
  MINIFIED,
  NO_LANGUAGE,
  type Outcome,
  type Skipped,
  type Tagged,
} from './outcome.js';
import { Scanner } from './scanner.js';
import { selectTags } from './select.js';

interface Scanned extends Tagged {
  readonly file: TaggedFile;
}

const EXECUTABLE = 0o111;
/** One that normalizing would change. */
const IRREGULAR_PATH = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** Turns one file at a time into formatted lines. */
export class Tagger {
  readonly scanner: Scanner;
  readonly formatter: Formatter;
  private readonly out = new LineBuffer();
  private readonly outputFolder: ByteString;
  private readonly writesHere: boolean;
  /** The language of the files that have no other. */
  readonly fallback: LanguageSetup | undefined;

  /** `outputPath` is what relative paths are written relative to, if the settings ask for that. */
  constructor(
    readonly settings: Settings,
    outputPath?: ByteString,
    definitions: readonly Language[] = LANGUAGES,
  ) {
    this.scanner = new Scanner(settings, definitions);
    this.formatter = createFormatter(settings.format);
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
    if (forcedLanguage !== undefined) return languages.find((setup) => setup.name === forcedLanguage && setup.enabled);
    const claimants = this.claimantsOf(file);
    if (areRivals(claimants)) return markedAmong(claimants, file, openingOf(read('opening')));
    const [named] = claimants;
    if (named || !(guessEagerly || (statOf(file)?.mode ?? 0) & EXECUTABLE)) return named;
    return this.scanner.detector.byContent(
      decode(file, read(guessEagerly ? 'whole' : 'head')).source.text,
      guessEagerly,
    );
  }

  /** Throws if the file cannot be read or breaks a limit. With `compiled`, that does the work if it can. */
  tag(file: ByteString, reading: Read, compiled?: CompiledTagger): Outcome {
    const read = rememberingOnce(reading);
    const language = this.languageToScan(file, read);
    if ('skipped' in language) return language;
    return compiled?.tag(this, language, file, read) ?? this.tagUncompiled(file, read, language);
  }

  private tagUncompiled(file: ByteString, read: Read, language: ActiveLanguage): Outcome {
    const { out } = this;
    const { outputEncoding } = this.settings;
    const result = this.scanAs(file, read, language);
    out.length = 0;
    if (result.skipped) return result;
    this.formatter.write(result.file, out);
    const lines = out.bytes.subarray(0, out.length);
    const { bytes, tags, warnings } = result;
    const encoded = outputEncoding && !isUtf8(outputEncoding) ? fromUtf8(lines, outputEncoding) : lines;
    return { bytes, tags, language: language.name, warnings, lines: encoded, isCompiled: false };
  }

  /** Like `tag`, without the formatting. */
  scan(file: ByteString, read: Read): Scanned | Skipped {
    const language = this.languageToScan(file, read);
    return 'skipped' in language ? language : this.scanAs(file, read, language);
  }

  private scanAs(file: ByteString, read: Read, language: ActiveLanguage): Scanned | Skipped {
    const { sourcesOnly, inputEncoding } = this.settings;
    const decoded = decode(file, read('whole'), language.setup.encoding ?? inputEncoding);
    const { source } = decoded;
    if (sourcesOnly && decoded.isBinary) return BINARY;
    if (sourcesOnly && isMinified(source)) return MINIFIED;
    if (sourcesOnly && isGenerated(source, language.name)) return GENERATED;
    const findings = this.scanner.scan(source, language);
    if (this.settings.mimicsCtags) toCtagsForms(findings.tags, source, this.settings.format);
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

  private languageToScan(file: ByteString, read: Read): ActiveLanguage | Skipped {
    const setup = this.languageOf(file, read) ?? this.fallback;
    if (!setup) return NO_LANGUAGE;
    return this.settings.sourcesOnly && isLockFile(file) ? LOCK_FILE : this.scanner.activate(setup);
  }

  /** `A.PY` is Python, but `A.S` is never R, since another language has that very extension, even if it is switched off. */
  private claimantsOf(file: ByteString): readonly LanguageSetup[] {
    const { detector } = this.scanner;
    const exact = detector.claimantsOf(file);
    const extension = exact.every(isOpenEnded) && /\.[^./]*[A-Z][^./]*$/.exec(file)?.[0];
    if (!extension) return exact;
    const found = detector.claimantsOf(file.slice(0, -extension.length) + extension.toLowerCase());
    const isClaimed =
      found.length > 0 && this.settings.languages.some(({ extensions }) => extensions.includes(extension.slice(1)));
    return isClaimed ? exact : found;
  }

  private describe(source: Source, stored: StoredForm, tags: Tag[]): TaggedFile {
    const file = taggedFile(source, stored, tags, this.pathToWrite(source.path), () => modifiedSeconds(source.path));
    if (!this.settings.lineDirectives) return file;
    const directives = new LineDirectives(source, (named) => this.scanner.detector.byFileName(named));
    return {
      ...file,
      pathAt: (offset) => this.pathToWrite(directives.originAt(offset).path),
      lineAt: (offset) => source.lineOf(offset) + directives.originAt(offset).shift,
      languageAt: (offset) => directives.originAt(offset).language,
    };
  }

  pathToWrite(file: ByteString): ByteString {
    const styled = this.inPathStyle(file);
    return this.settings.format.usesBackslashes ? withSystemSeparators(styled) : styled;
  }

  private inPathStyle(file: ByteString): ByteString {
    const { pathStyle } = this.settings;
    if (pathStyle === 'as-given' || (pathStyle === 'relative' && path.isAbsolute(file))) return file;
    if (pathStyle !== 'absolute' && this.writesHere && !IRREGULAR_PATH.test(file) && !path.isAbsolute(file))
      return file;
    const absolute = absolutePath(file);
    return pathStyle === 'absolute' ? absolute : path.relative(this.outputFolder, absolute);
  }
}
