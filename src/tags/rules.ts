// Users' regular expressions and what to do on a match, as plain data.
import type { ByteString } from './byte-string.js';
import type { Kind } from './setup.js';

export interface Pattern {
  readonly source: ByteString;
  /** POSIX extended or basic, with the GNU escapes, or the syntax of Emacs or of Perl. */
  readonly syntax: 'extended' | 'basic' | 'emacs' | 'perl';
  readonly ignoreCase: boolean;
  /** Whether `^` and `$` match at newlines. */
  readonly multiline: boolean;
  /** What does not match a newline. */
  readonly stopsAtNewline: 'nothing' | 'dot' | 'dot and negated lists';
}

/** The start or the end of a group of the match. */
export interface Edge {
  readonly group: number;
  readonly side: 'start' | 'end';
}

/** Several rules may each give a part; the guest runs once all three are known. */
export interface GuestParts {
  /** A language's name, or a file name; `\1` and so on stand for groups. */
  readonly language: ByteString | undefined;
  readonly start: Edge | undefined;
  readonly end: Edge | undefined;
}

export type TableAction =
  | { readonly type: 'enter'; readonly table: string; readonly continuation: string | undefined }
  | { readonly type: 'jump' | 'reset'; readonly table: string }
  | { readonly type: 'leave' | 'quit' };

export type ScopeAction = 'ref' | 'push' | 'pop' | 'clear' | 'replace' | 'intervaltab';

/** The optscript between `{{` and `}}`. */
export interface Script {
  readonly text: ByteString;
  /** Where it begins. */
  readonly file: ByteString;
  readonly line: number;
}

export type RuleType = 'line' | 'multiline' | 'table';

export interface Rule {
  readonly type: RuleType;
  pattern: Pattern;
  /** The tag's name, in which `\1` to `\9` stand for groups. */
  name: ByteString;
  /** Undefined in a rule that makes no tag. */
  kind: Kind | undefined;
  /** The language that the tag, its kind, its fields and its extra belong to, if not the rule's own. */
  language?: string;
  /** Whether it waits for all other rules of its language. */
  postrun?: boolean;
  /** Whether a match hides the line from the rules that follow. */
  exclusive?: boolean;
  /** Whether the tag is only pushed as a nameless scope, and not written. */
  placeholder?: boolean;
  scope: ScopeAction[];
  roles: string[];
  fields: [name: string, template: ByteString][];
  /** The language's own extra that must be on for the rule to apply. */
  extra?: string;
  /** The prefix of the made-up name that a tag gets when its own comes out empty. */
  anonymous?: ByteString;
  /** The group whose line is the tag's; the whole match unless given. */
  lineGroup?: number;
  /** Where matching goes on; behind the match unless given. */
  advanceTo?: Edge;
  guest?: GuestParts;
  table?: TableAction;
  message?: { readonly text: ByteString; readonly fatal: boolean };
  script?: Script;
}

/** A `--regex` of etags. */
export interface EtagsRule {
  readonly pattern: Pattern;
  /** Without one, Emacs takes the name from the text. */
  readonly name: ByteString | undefined;
  readonly spansLines: boolean;
  /** The only language that it applies to. */
  readonly language: string | undefined;
}

export interface RuleSet {
  /** Tried on each line. */
  line: Rule[];
  /** Searched for in the whole file. */
  multiline: Rule[];
  /** Matched at a position that moves through the file, beginning with the first table. */
  tables: Map<string, Rule[]>;
  /** Run before the rules, for each file. */
  prelude: Script[];
  /** Run after them. */
  sequel: Script[];
}

export function emptyRuleSet(): RuleSet {
  return { line: [], multiline: [], tables: new Map(), prelude: [], sequel: [] };
}

export function hasRules({ line, multiline, tables, prelude, sequel }: RuleSet): boolean {
  return line.length + multiline.length + tables.size + prelude.length + sequel.length > 0;
}
