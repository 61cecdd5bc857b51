import type { DecodedBytes } from '../../sources/decode.js';
import { isUtf8 } from '../../sources/encoding.js';
import { modifiedSeconds } from '../../system/files.js';
import type { ActiveLanguage } from '../../tags/active-language.js';
import type { ByteString } from '../../tags/byte-string.js';
import { hasRules } from '../../tags/rules.js';
import type { LanguageSetup } from '../../tags/setup.js';
import { PADDING } from '../../tags/source.js';
import { Extra } from '../../tags/tag.js';
import type { Settings } from '../job.js';
import type { Scanner } from '../scanner.js';
import type { Task, tagText } from './entry.js';
import { type Exported, Instance, MAX_MEMORY } from './instance.js';
import { Result } from './result.js';
import { NOTHING } from './value-writer.js';

/** The memory that one file may take, and some more for each of its bytes. */
const BASE_BUDGET = 32 * 1024 * 1024;
const BUDGET_PER_BYTE = 48;
/** Memory cannot shrink, so an instance that has grown past this is replaced. */
const BLOATED = 256 * 1024 * 1024;

type TaggingInstance = Instance<{ tagText: Exported<typeof tagText> }>;

export interface CompiledOutput {
  /** Valid until the next file is tagged. */
  readonly lines: Uint8Array;
  readonly tags: number;
}

export function canCompile({
  format,
  references,
  etagsRules,
  lineDirectives,
  outputEncoding = 'UTF-8',
}: Settings): boolean {
  const isKnownFormat = format.view
    ? format.view.tool === 'hasktags'
    : format.name !== 'json' && format.name !== 'xref';
  return isKnownFormat && !references && etagsRules.length === 0 && !lineDirectives && isUtf8(outputEncoding);
}

/** One thread's instance of the module that tags, for any settings that `canCompile`. */
export class CompiledTagger {
  private instance: TaggingInstance | undefined = undefined;
  /** The address of each language's task. A language that the module does not cover has none. */
  private readonly tasks = new Map<ActiveLanguage, number | undefined>();
  /** Where the tasks end, and each file's memory begins. */
  private mark = 0;

  constructor(private readonly instantiate: () => TaggingInstance | undefined = () => Instance.of('tagging')) {}

  /** Undefined if the JavaScript must tag the file: also after a trap, since that then has the tags or the message. */
  tag(
    scanner: Scanner,
    settings: Settings,
    language: ActiveLanguage,
    path: ByteString,
    pathToWrite: ByteString,
    file: DecodedBytes,
  ): CompiledOutput | 'minified' | undefined {
    try {
      if (this.instance && this.instance.memory().length > BLOATED) this.discard();
      if (!this.tasks.has(language)) this.tasks.set(language, this.newTask(scanner, settings, language));
      const task = this.tasks.get(language);
      const { instance } = this;
      if (task === undefined || !instance) return undefined;
      const { exports, values } = instance;
      const { length, skipped, storedStarts } = file;
      exports.rewind(this.mark, Math.min(MAX_MEMORY, BASE_BUDGET + BUDGET_PER_BYTE * length));
      const bytes = instance.newArray(length + PADDING);
      file.bytes.copy(instance.memory(), bytes, 0, length + PADDING);
      const starts = storedStarts ? values.typed(storedStarts) : NOTHING;
      const modified = settings.extras & Extra.InputFile ? modifiedSeconds(path) : 0;
      if (modified !== (modified | 0)) return undefined;
      const result = instance.newArray(Result.Count, 4);
      const given = values.text(path);
      const written = pathToWrite === path ? given : values.text(pathToWrite);
      const lines = exports.tagText(task, given, written, bytes, length, skipped, starts, modified, result);
      if (lines === NOTHING) return 'minified';
      const size = instance.item(result, Result.Bytes);
      return { lines: new Uint8Array(instance.memory().buffer, lines, size), tags: instance.item(result, Result.Tags) };
    } catch (error) {
      // A stack that overflows gives a RangeError.
      if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  private newTask(scanner: Scanner, settings: Settings, language: ActiveLanguage): number | undefined {
    const family = scanner.familyOf(language);
    if (family.some(({ definition, setup }) => !definition.compiled || hasRules(setup.rules))) return undefined;
    if (!this.instance) {
      this.instance = this.instantiate();
      if (!this.instance) return undefined;
      this.mark = this.instance.exports.heapTop();
    }
    const { exports, values } = this.instance;
    // Scanners ask for their subparsers, and for the parameters of others.
    const isNeeded = (setup: LanguageSetup): boolean =>
      setup.parameters.length > 0 || family.some(({ name }) => name === setup.name || name === setup.base?.name);
    const languages = settings.languages.filter(isNeeded);
    exports.rewind(this.mark, MAX_MEMORY);
    const task = values.write({ ...settings, languages, language: language.setup } satisfies Task);
    this.mark = exports.heapTop();
    return task;
  }

  private discard(): void {
    this.instance = undefined;
    this.tasks.clear();
  }
}
