import type { ByteString } from './byte-string.js';
import type { TagSink } from './sink.js';
import type { Source } from './source.js';
import type { Tag } from './tag.js';

/** Something that users can switch on and off: a kind, a role, a field or an extra. */
export interface Feature {
  readonly description: string;
  /** Not written unless asked for. */
  readonly off?: boolean;
}

export type Features = Readonly<Record<string, Feature>>;

export interface KindDefinition extends Feature {
  readonly letter: string;
  /** The ways in which a name of this kind can be referred to, by name. */
  readonly roles?: Features;
  readonly referenceOnly?: boolean;
  /** The language whose kind of the same name is switched together with this one. */
  readonly master?: string;
}

/** Kinds by name. Their order is that of listings, and their index is a part of anonymous names. */
export type Kinds = Readonly<Record<string, KindDefinition>>;

export interface FieldDefinition extends Feature {
  /** A boolean field has no value; it is there or it is not. */
  readonly type?: 'string' | 'boolean';
}

/**
 * When a subparser runs: on every file of its base language (shared), on its own files together with its base
 * (dedicated), or both.
 */
export type Direction = 'shared' | 'dedicated' | 'bidirectional';

/** All that there is to know about a built-in language. */
export interface Language {
  readonly name: string;
  /** Not used unless asked for. */
  readonly off?: boolean;
  /** Whether bulk jobs run it as WebAssembly. Its code must then keep to the subset that the compiler takes. */
  readonly compiled?: boolean;
  /** Without the dot. */
  readonly extensions?: readonly string[];
  /** Shell patterns for whole file names. */
  readonly patterns?: readonly string[];
  /** Shell patterns for the names that `#!` lines, modelines and code fences use. */
  readonly aliases?: readonly string[];
  /**
   * What tells its files from those of other languages with the same extension. The language whose marks come first in
   * the opening of a file gets it. If none do, a language without marks does. It must not have the `g` or `y` flag.
   */
  readonly marks?: RegExp;
  /** Takes the place of `marks` for files with one extension. */
  readonly marksFor?: { readonly extension: string; readonly marks: RegExp };
  readonly kinds: Kinds;
  readonly fields?: Readonly<Record<string, FieldDefinition>>;
  readonly extras?: Features;
  /** The description of each `--param-LANG` name. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** What stands between the name of a scope and a name inside it; a dot unless given. */
  readonly separator?: string | ((parentKind: string, kind: string) => string);
  /** What stands before the qualified name of a tag that has no scope, by the letter of its kind. */
  readonly rootPrefixes?: Readonly<Record<string, string>>;
  /** The name of the further tag that the `qualified` extra adds, if any. `qualifiedName` is the usual choice. */
  readonly qualify?: (tag: Tag) => ByteString | undefined;
  /** The kinds to which ctags gives no scope. The `ctags` command then writes theirs only with `--fields=+Z`. */
  readonly flatKinds?: readonly string[];
  /** What the `ctags` and `etags` commands put behind a name in a TAGS file. */
  readonly etagsSuffix?: (tag: Tag, source: Source) => string;
  /** The older language that had its files. That keeps them where users' options have changed it and not this one. */
  readonly succeeds?: string;
  /** Makes this a subparser. */
  readonly base?: { readonly name: string; readonly direction: Direction };
  /** Absent in a subparser whose tags come from its base's scanner, through `TagSink.subparser`. */
  scan?(source: Source, tags: TagSink): void;
}
