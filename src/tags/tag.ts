import type { ActiveLanguage } from './active-language.js';
import type { ByteString } from './byte-string.js';
import type { Kind } from './setup.js';

/** Reasons for which a tag is written only on request. Bits, in the order in which the `extras` field lists them. */
export const enum Extra {
  FileScope = 1,
  InputFile = 2,
  Pseudo = 4,
  Qualified = 8,
  Reference = 16,
  Guest = 32,
  Subparser = 64,
  Anonymous = 128,
  Null = 256,
}

/** Stands for an offset or number that is not known. */
export const NONE = -1;

/** One definition of a name, or one reference to it. Scanners get tags from a `TagSink` and fill in what they know. */
export class Tag {
  /** `Extra` bits. */
  extras = 0;
  /** The language's own extra that this tag belongs to. */
  ownExtra: string | undefined = undefined;
  /** Extras that a script has named. They show in the `extras` field, and never keep the tag from being written. */
  markedExtras: string[] | undefined = undefined;
  /** A tag with roles is a reference. */
  roles: string[] | undefined = undefined;
  /** An offset on the last line of the definition. */
  end: number = NONE;
  /** An offset on the line that ctags gives the tag, where that can be another than the name's. */
  ctagsOffset: number = NONE;
  /** Where to cut the search pattern short, for lines whose tail is noise, such as a macro's body. */
  patternEnd: number = NONE;
  /** Where the search pattern begins, for a guest whose region begins in mid-line. */
  patternStart = 0;
  /** Whether the mixed style of addresses gives it a line number, since many lines are like its own. */
  prefersLine = false;
  /** Whether the `file` field is written. */
  isPrivate = false;
  /** The type as `kind:name`, such as `typename:int` or `struct:point`. */
  typeref: ByteString | undefined = undefined;
  signature: ByteString | undefined = undefined;
  access: string | undefined = undefined;
  inherits: ByteString | undefined = undefined;
  implementation: string | undefined = undefined;
  /** The position among its parent's members or parameters, from 0. */
  nth: number = NONE;
  /** The values of the language's own fields, in the order in which they are written, and of the rare `xpath`. */
  fields: Map<string, ByteString> | undefined = undefined;
  /** For a tag of etags' `--regex`: its text in a TAGS file is never cut short, and it may go without a name. */
  etagsForm: 'whole text' | 'nameless' | undefined = undefined;
  /** Kept by `qualifiedName`. A scanner may set it, to name a scope without those around it. */
  cachedPath: ByteString | undefined = undefined;

  constructor(
    readonly language: ActiveLanguage,
    public kind: Kind,
    public name: ByteString,
    /** Where the name stands in the source; it decides the tag's line. */
    public offset: number,
    /** The tag's scope. It need not be recorded itself. */
    public parent: Tag | undefined,
  ) {}

  copy(): Tag {
    const copy = new Tag(this.language, this.kind, this.name, this.offset, this.parent);
    copy.extras = this.extras;
    copy.ownExtra = this.ownExtra;
    copy.markedExtras = this.markedExtras;
    copy.roles = this.roles;
    copy.end = this.end;
    copy.patternEnd = this.patternEnd;
    copy.patternStart = this.patternStart;
    copy.prefersLine = this.prefersLine;
    copy.isPrivate = this.isPrivate;
    copy.typeref = this.typeref;
    copy.signature = this.signature;
    copy.access = this.access;
    copy.inherits = this.inherits;
    copy.implementation = this.implementation;
    copy.nth = this.nth;
    copy.fields = this.fields;
    copy.etagsForm = this.etagsForm;
    copy.cachedPath = this.cachedPath;
    return copy;
  }

  /** Marks the name as not visible from other files, which also lets `--extras=-F` leave it out. */
  markFileScope(): this {
    this.extras |= Extra.FileScope;
    this.isPrivate = true;
    return this;
  }

  /** Makes this a reference tag, or gives it a further role. */
  addRole(role: string): this {
    this.extras |= Extra.Reference;
    if (!this.roles?.includes(role)) this.roles = [...(this.roles ?? []), role];
    return this;
  }

  /** Sets one of the language's own fields. A boolean field needs no value. */
  setField(name: string, value: ByteString = ''): this {
    this.fields ??= new Map();
    this.fields.set(name, value);
    return this;
  }
}

/** The tag's name behind those of its scopes. The result is remembered, so call it only once they are settled. */
export function qualifiedName(tag: Tag): ByteString {
  const { parent } = tag;
  if (!parent) return tag.language.rootPrefix(tag.kind) + tag.name;
  tag.cachedPath ??= qualifiedName(parent) + tag.language.separator(parent.kind, tag.kind) + tag.name;
  return tag.cachedPath;
}
