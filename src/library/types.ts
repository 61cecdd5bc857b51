/** One definition of a name, or with `--extras=+r` a reference to one. */
export interface Tag {
  readonly name: string;
  /** The name behind those of its scopes, or in Haskell behind that of its module. */
  readonly qualifiedName: string;
  /** The kind's name, such as `function`. */
  readonly kind: string;
  /** Not that of the file if the tag comes from a guest or a subparser. */
  readonly language: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
  readonly endLine: number | undefined;
  /** The tag's scope, which need not be among the file's tags. */
  readonly parent: Tag | undefined;
  readonly signature: string | undefined;
  /** The other fields that the tag has, such as `typeref`, `access` and `file`. */
  readonly fields: Readonly<Record<string, string | true>>;
}

export interface TaggedFile {
  readonly path: string;
  /** Undefined if it is not known, or the file could not be tagged. */
  readonly language: string | undefined;
  readonly tags: readonly Tag[];
  /** Why the file has no tags, or what went wrong with your own rules. */
  readonly warnings: readonly string[];
}

export interface TagOptions {
  /** Options of `tagsmith ctags`, such as `--kinds-C=+p` or `--exclude=vendor`. No option files are read unasked. */
  readonly flags?: readonly string[];
}

export interface TagSourceOptions extends TagOptions {
  /** Tells the language, and stands in the output. */
  readonly path?: string;
  /** Overrides what the path tells. */
  readonly language?: string;
}

export interface TagFilesOptions extends TagOptions {
  /** Whether to honour `.gitignore` files, as is the default. */
  readonly ignore?: boolean;
  readonly signal?: AbortSignal;
}

export interface FormatOptions extends TagOptions {
  /** `u-ctags` by default. */
  readonly format?: 'u-ctags' | 'e-ctags' | 'etags' | 'xref' | 'json';
}

/** A tag as a tags file has it. */
export interface TagsEntry {
  readonly name: string;
  /** As written; usually relative to the tags file. */
  readonly path: string;
  readonly line: number | undefined;
  /** The text that its search pattern looks for. */
  readonly text: string | undefined;
  /** A letter or a name, as written. */
  readonly kind: string | undefined;
  readonly fields: Readonly<Record<string, string | true>>;
}

export interface TagsFile {
  /** By their names without `!_`, such as `TAG_FILE_SORTED`. */
  readonly pseudoTags: Readonly<Record<string, string>>;
  /** The malformed lines that queries have met. */
  readonly warnings: readonly string[];
  find(name: string, options?: { readonly prefix?: boolean; readonly ignoreCase?: boolean }): TagsEntry[];
  /** Reads as it goes, in constant memory. */
  entries(): Iterable<TagsEntry>;
  close(): void;
}

/** What the scanner of a registered language reports. */
export interface Definition {
  readonly name: string;
  /** One of the language's kinds. */
  readonly kind: string;
  /** Where the name stands, as an index into the text. */
  readonly index: number;
  /** An index on the definition's last line. */
  readonly end?: number;
  /** A definition reported earlier. */
  readonly parent?: Definition | undefined;
  readonly signature?: string;
}

export interface LanguageDefinition {
  readonly name: string;
  /** Without the dot. */
  readonly extensions: readonly string[];
  /** The letter of each kind, by its name. */
  readonly kinds: Readonly<Record<string, string>>;
  /** The text has no byte-order mark, and its lines end in LF. */
  scan(text: string): Iterable<Definition>;
}
