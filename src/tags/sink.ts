import type { ActiveLanguage } from './active-language.js';
import type { ByteString } from './byte-string.js';
import { MAX_NESTING } from './limits.js';
import { isEnabled, type Kind } from './setup.js';
import type { Source } from './source.js';
import { Extra, Tag } from './tag.js';

/** What scanners may know of the run. */
export interface ScanOptions {
  /** The common fields that will be written, by name. */
  readonly fields: ReadonlySet<string>;
  /** The common extras that will be written, as `Extra` bits. */
  readonly extras: number;
  /** Whether a path is that of a header file, in which nothing has file scope. */
  isHeader(path: ByteString): boolean;
  /** The language with exactly this name, enabled or not. */
  language(name: string): ActiveLanguage | undefined;
}

/** A part of a file that is written in another language. */
export interface GuestRegion {
  /** A language's name or alias, in any case, or else a file name or extension that tells the language. */
  readonly language: ByteString;
  readonly start: number;
  readonly end: number;
  /** What the guest reads in place of the region, such as a copy with the host's lines blanked. It is just as long. */
  readonly text: ByteString | undefined;
  /** Only for a region whose tags count as the host's own: which of them do. */
  readonly keeps: ((tag: Tag) => boolean) | undefined;
}

/** All that scanning one source yields. */
export class Findings {
  readonly tags: Tag[] = [];
  readonly guests: GuestRegion[] = [];
  readonly warnings: { readonly message: ByteString; offset: number }[] = [];
  /** The limit that the source broke. The file then gets no tags. */
  refusal: string | undefined = undefined;
  anonymousCount = 0;
  /** The index of the first tag of the source that is being scanned. Those before it are a host's or other guests'. */
  sourceStart = 0;
}

export interface Checkpoint {
  readonly tags: number;
  readonly guests: number;
  readonly anonymousCount: number;
}

/** For one file. */
const MAX_WARNINGS = 10;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/** The part of a made-up name that tells the file. */
export function pathHash(text: ByteString): string {
  let hash = 5381;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 33) + text.charCodeAt(i)) | 0;
  return hex(hash >>> 0, 8);
}

/**
 * Takes a scanner's tags. A scanner reports all that it finds, wanted or not, since an unwanted tag can still be a
 * scope; the `wants` methods are for skipping work. Unsorted output keeps the order of recording.
 */
export class TagSink<KindName extends string = string> {
  constructor(
    readonly source: Source,
    readonly language: ActiveLanguage,
    private readonly options: ScanOptions,
    private readonly findings: Findings,
  ) {}

  /** Records the name that stands in the source from `start` to `end`. */
  add(kind: KindName, start: number, end: number, parent?: Tag): Tag {
    return this.addNamed(kind, this.source.text.slice(start, end), start, parent);
  }

  /** Records a name that is not spelled that way in the source. */
  addNamed(kind: KindName | Kind, name: ByteString, offset: number, parent?: Tag): Tag {
    return this.record(this.unrecorded(kind, name, offset, parent));
  }

  /** Records a definition that has no name, under a made-up one. */
  addAnonymous(kind: KindName | Kind, offset: number, parent?: Tag, prefix = '__anon'): Tag {
    const tag = this.addNamed(kind, this.anonymousName(kind, prefix), offset, parent);
    tag.extras |= Extra.Anonymous;
    return tag;
  }

  /** The next made-up name: the prefix, a hash of the path, a counter and the kind's index. */
  anonymousName(kind: KindName | Kind, prefix = '__anon'): ByteString {
    return this.numberedName(kind, prefix, ++this.findings.anonymousCount);
  }

  numberedName(kind: KindName | Kind, prefix: ByteString, number: number): ByteString {
    const index = this.language.setup.kinds.indexOf(this.kind(kind));
    return prefix + pathHash(this.source.path) + hex(number, 2) + hex(index, 2);
  }

  /** A tag to `record` later, or one that only serves as a scope, such as `A` in `void A::f() {}`. */
  unrecorded(kind: KindName | Kind, name: ByteString, offset: number, parent?: Tag): Tag {
    return new Tag(this.language, this.kind(kind), name, offset, parent);
  }

  record(tag: Tag): Tag {
    this.findings.tags.push(tag);
    return tag;
  }

  /** For changing a tag's kind once more is known. */
  kind(name: KindName | Kind): Kind {
    if (typeof name !== 'string') return name;
    const kind = this.language.kind(name);
    if (!kind) throw new Error(`${this.language.name} has no kind ${name}`);
    return kind;
  }

  /** False also for a kind that this language lacks, which lets related languages share a scanner. */
  wants(kind: KindName): boolean {
    return this.language.kind(kind)?.enabled ?? false;
  }

  /** Takes the name of a common field, such as `signature`, or of one of the language's own. */
  wantsField(name: string): boolean {
    return this.options.fields.has(name) || isEnabled(this.language.setup.fields, name);
  }

  wantsExtra(extra: Extra): boolean {
    return (this.options.extras & extra) !== 0;
  }

  get inHeader(): boolean {
    return this.options.isHeader(this.source.path);
  }

  /** Every value that the user gave a parameter of this or the named language, in order. */
  parameter(name: string, language: string = this.language.name): readonly ByteString[] {
    const parameters = this.options.language(language)?.setup.parameters;
    return parameters?.find((parameter) => parameter.name === name)?.values ?? [];
  }

  /** A sink for the tags of a subparser, unless it is switched off or a user's has replaced it. */
  subparser<SubKind extends string>(name: string): TagSink<SubKind> | undefined {
    const sink = this.foreign<SubKind>(name);
    return sink?.language.setup.enabled && sink.language.setup.origin === 'built-in' ? sink : undefined;
  }

  /** A sink for tags in another language, whether or not that is switched on. */
  foreign<OtherKind extends string>(name: string): TagSink<OtherKind> | undefined {
    const language = this.options.language(name);
    return language ? new TagSink(this.source, language, this.options, this.findings) : undefined;
  }

  /** The tags of this source so far, in all languages. */
  recorded(): Tag[] {
    return this.findings.tags.slice(this.findings.sourceStart);
  }

  /** Has another language scan a region afterwards, if guests are wanted and the language is known. */
  guest(language: ByteString, start: number, end: number, text?: ByteString): void {
    if (start < end && this.wantsExtra(Extra.Guest))
      this.findings.guests.push({ language, start, end, text, keeps: undefined });
  }

  /** Like `guest`, for a language that is made of others. The tags need no extra, nor the language be switched on. */
  embed(language: ByteString, start: number, end: number, text?: ByteString, keeps = (_: Tag): boolean => true): void {
    if (start < end) this.findings.guests.push({ language, start, end, text, keeps });
  }

  /** A sink whose tags go nowhere, for a subparser that has its base's scanner read the source again. */
  scratch(): TagSink<KindName> {
    return new TagSink(this.source, this.language, this.options, new Findings());
  }

  /** Tells the user of a fault in their own rules. Faults in the source are not worth a word. */
  warn(message: ByteString, offset = 0): void {
    if (this.findings.warnings.length < MAX_WARNINGS) this.findings.warnings.push({ message, offset });
  }

  /** Gives up on a source that breaks one of the limits. */
  refuse(limit: string): void {
    this.findings.refusal ??= limit;
  }

  /** Gives each tag of this language that has no scope the innermost definition in whose extent it stands. */
  nestByExtent(): void {
    const open: Tag[] = [];
    const own = this.recorded().filter(({ language }) => language === this.language);
    for (const tag of own.sort((a, b) => a.offset - b.offset)) {
      while (open.length > 0 && open[open.length - 1].end < tag.offset) open.pop();
      const outer = open.length > 0 ? open[open.length - 1] : undefined;
      if (outer?.offset === tag.offset) continue;
      tag.parent ??= outer;
      if (tag.end > tag.offset && open.length < MAX_NESTING) open.push(tag);
    }
  }

  /** For a subparser that scans by itself: puts its tags among its base's, as if both had read the source together. */
  sortByPlace(): void {
    const { tags, sourceStart } = this.findings;
    for (const tag of tags.splice(sourceStart).sort((a, b) => a.offset - b.offset)) tags.push(tag);
  }

  checkpoint(): Checkpoint {
    const { tags, guests, anonymousCount } = this.findings;
    return { tags: tags.length, guests: guests.length, anonymousCount };
  }

  /** Forgets all that was recorded since the checkpoint. */
  rewind(checkpoint: Checkpoint): void {
    this.findings.tags.length = checkpoint.tags;
    this.findings.guests.length = checkpoint.guests;
    this.findings.anonymousCount = checkpoint.anonymousCount;
  }

  /** Forgets the tags recorded since the checkpoint, but for those that stand from `start` to `end`. */
  keepWithin(checkpoint: Checkpoint, start: number, end: number): void {
    const { tags } = this.findings;
    let kept = checkpoint.tags;
    for (let index = kept; index < tags.length; index++) {
      if (tags[index].offset >= start && tags[index].offset < end) tags[kept++] = tags[index];
    }
    tags.length = kept;
  }
}
