import { transcoded } from '../../sources/decode.js';
import { isUtf8 } from '../../sources/encoding.js';
import { type Read, USUAL_CAPACITY } from '../../sources/read.js';
import { modifiedSeconds } from '../../system/files.js';
import type { ActiveLanguage } from '../../tags/active-language.js';
import type { ByteString } from '../../tags/byte-string.js';
import { hasRules } from '../../tags/rules.js';
import type { LanguageSetup } from '../../tags/setup.js';
import { PADDING } from '../../tags/source.js';
import { Extra } from '../../tags/tag.js';
import type { Settings } from '../job.js';
import { BINARY, MINIFIED, NO_WARNINGS, type Outcome } from '../outcome.js';
import type { Tagger } from '../tagger.js';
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

function canCompile({ format, etagsRules, lineDirectives, outputEncoding = 'UTF-8' }: Settings): boolean {
  const isKnownFormat = format.view
    ? format.view.tool === 'hasktags'
    : format.name !== 'json' && format.name !== 'xref';
  return isKnownFormat && etagsRules.length === 0 && !lineDirectives && isUtf8(outputEncoding);
}

/** An instance, with what stays in its memory from file to file. */
class Workspace {
  private readonly inputAddress: number;
  private readonly result: number;
  /** Where the tasks end, and each file's memory begins. */
  private mark: number;
  private inputView: Buffer = Buffer.alloc(0);

  constructor(private readonly instance: TaggingInstance) {
    this.inputAddress = instance.newArray(USUAL_CAPACITY + PADDING);
    this.result = instance.newArray(Result.Count, 4);
    this.mark = instance.exports.heapTop();
  }

  get isBloated(): boolean {
    return this.instance.memory().length > BLOATED;
  }

  addTask(task: Task): number {
    const { exports, values } = this.instance;
    exports.rewind(this.mark, MAX_MEMORY);
    const address = values.write(task);
    this.mark = exports.heapTop();
    return address;
  }

  tag(task: number, tagger: Tagger, language: ActiveLanguage, path: ByteString, read: Read): Outcome | undefined {
    const { instance, result } = this;
    const { exports, values } = instance;
    const { inputEncoding, extras } = tagger.settings;
    const modified = extras & Extra.InputFile ? modifiedSeconds(path) : 0;
    if (modified !== (modified | 0)) return undefined;
    if (this.inputView.length === 0) this.inputView = instance.memory().subarray(this.inputAddress, this.result - 4);
    const { bytes, length } = transcoded(read('whole', this.inputView), language.setup.encoding ?? inputEncoding);
    exports.rewind(this.mark, Math.min(MAX_MEMORY, BASE_BUDGET + BUDGET_PER_BYTE * length));
    const input = bytes === this.inputView ? this.inputAddress : instance.newArray(length + PADDING);
    if (input !== this.inputAddress) bytes.copy(instance.memory(), input, 0, length);
    const pathToWrite = tagger.pathToWrite(path);
    const given = values.text(path);
    const written = pathToWrite === path ? given : values.text(pathToWrite);
    const lines = exports.tagText(task, given, written, input, length, modified, result);
    const words = instance.words();
    if (lines === NOTHING) return words[result / 4 + Result.IsBinary] ? BINARY : MINIFIED;
    return {
      bytes: words[result / 4 + Result.SourceBytes],
      tags: words[result / 4 + Result.Tags],
      language: language.name,
      warnings: NO_WARNINGS,
      lines: new Uint8Array(words.buffer, lines, words[result / 4 + Result.OutputBytes]),
      isCompiled: true,
    };
  }
}

/** One thread's use of the module that tags. */
export class CompiledTagger {
  private workspace: Workspace | undefined = undefined;
  /** The address of each language's task, or 0 for a language that the module does not cover. */
  private readonly tasks = new Map<ActiveLanguage, number>();

  constructor(private readonly instantiate: () => TaggingInstance | undefined = () => Instance.of('tagging')) {}

  /** Undefined if the JavaScript must tag the file: also after a trap, since that then has the tags or the message. */
  tag(tagger: Tagger, language: ActiveLanguage, path: ByteString, read: Read): Outcome | undefined {
    try {
      if (this.workspace?.isBloated) {
        this.workspace = undefined;
        this.tasks.clear();
      }
      const task = this.tasks.get(language) ?? this.addTask(tagger, language);
      return task === 0 ? undefined : this.workspace?.tag(task, tagger, language, path, read);
    } catch (error) {
      // A stack that overflows gives a RangeError.
      if (this.workspace && (error instanceof WebAssembly.RuntimeError || error instanceof RangeError))
        return undefined;
      throw error;
    }
  }

  private addTask({ settings, scanner }: Tagger, language: ActiveLanguage): number {
    const family = scanner.familyOf(language);
    const isCovered =
      canCompile(settings) && family.every(({ definition, setup }) => definition.compiled && !hasRules(setup.rules));
    const instance = isCovered && !this.workspace && this.instantiate();
    if (instance) this.workspace = new Workspace(instance);
    // Scanners ask for their subparsers, and for the parameters of others.
    const isNeeded = (setup: LanguageSetup): boolean =>
      setup.parameters.length > 0 || family.some(({ name }) => name === setup.name || name === setup.base?.name);
    const task =
      isCovered &&
      this.workspace?.addTask({
        ...settings,
        languages: settings.languages.filter(isNeeded),
        language: language.setup,
      });
    this.tasks.set(language, task || 0);
    return task || 0;
  }
}
