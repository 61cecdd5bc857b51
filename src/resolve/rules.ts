// What a language tells the resolver. The keys of its tables are tree-sitter's node types.
import type { ByteString } from '../tags/byte-string.js';
import type { Resolution } from './resolution.js';
import type { Declaration, Scope, ScopeKind, Space } from './scope.js';
import type { Node, SyntaxFile } from './syntax.js';
import type { Type } from './types.js';
import type { Meaning, TypeArguments, Use, Value } from './values.js';

export type Table<Item> = ReadonlyMap<string, Item>;

/** A key may list several node types, with spaces between them. */
export function table<Item>(rows: Readonly<Record<string, Item>>): Table<Item> {
  return new Map(Object.entries(rows).flatMap(([keys, item]) => [...words(keys)].map((key) => [key, item] as const)));
}

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export type Declare = (node: Node, scope: Scope) => void;
export type Evaluate = (node: Node, r: Resolution, given: TypeArguments) => Value;

export interface Parameter {
  readonly type?: Node | undefined;
  readonly isOptional?: boolean | undefined;
  /** Takes any number of arguments. */
  readonly isRest?: boolean | undefined;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** The declared type of the result. Without one, what the function returns is evaluated. */
  readonly result?: Node | undefined;
}

export interface Rules {
  /** All that a request may need. */
  readonly grammars: readonly string[];
  grammarOf?(file: ByteString): string;
  /** Blanks what the grammar cannot read. Offsets must stay as they are. */
  prepare?(text: string, file: ByteString): string;

  /** The nodes that are names. */
  readonly names: ReadonlySet<string>;
  readonly scopes: Table<ScopeKind>;
  /** A node is given the scope around it, even if it opens one of its own. */
  readonly declarations: Table<Declare>;
  /** For what a node declares in the scope that it opens, where no child's type tells that. */
  readonly heads?: Table<Declare>;
  /** The fields of the receiver and the name in `a.b`. Without fields, they are the first and last child. */
  readonly members: Table<readonly [receiver: string, name: string] | readonly []>;
  /** The fields of the function and the argument list. */
  readonly calls: Table<readonly [callee: string, list: string]>;
  /** The other expressions and types. A node that opens a scope stands for its type, function or namespace. */
  readonly values: Table<Evaluate>;

  /** Where a type's members can be used without a receiver: in all that it holds, or only in its own body. */
  readonly bareMembers?: 'within' | 'directly';
  /** Whether a variable belongs to its scope even above its first assignment. */
  readonly assignmentsAreHoisted?: boolean;
  /** Whether arguments choose among a name's functions, the inherited ones too. */
  readonly overloads?: boolean;
  /** Whether a library's function may return anything, so that members of its result are guessed. */
  readonly isDynamic?: boolean;
  /** The member that calling an object calls. */
  readonly callMember?: string;
  /** Members of the built-in types. Where the receiver is unknown, they lead nowhere. */
  readonly builtInMembers?: ReadonlySet<string>;
  /** The members of a library's containers that give an element, such as `get` and `pop`. */
  readonly elementMembers?: ReadonlySet<string>;

  spaceOf?(name: Node): Space;
  signatureOf(functionNode: Node): Signature;
  /** The types that a type inherits from, or stands for. */
  basesOf(typeNode: Node, r: Resolution): readonly (Node | Value)[];
  /** Members that are declared outside the type's own list: by assignments, or in other blocks and files. */
  moreMembers?(type: Type, use: Use, r: Resolution): readonly (Declaration | Meaning)[];
  /** What a name means if no scope of its file declares it. */
  global(use: Use, file: SyntaxFile, r: Resolution): readonly Meaning[];
  /** For what follows neither scopes nor a receiver: a module's path, a key, a label. It is asked of any node. */
  special?(node: Node, r: Resolution): readonly Meaning[] | undefined;
  /** The result of a function without a declared one, where comments or conventions tell it. */
  resultOf?(functionNode: Node, r: Resolution): Value | undefined;
  /** The types that implement one, where the language does not spell that among their bases. */
  implementersOf?(type: Type, r: Resolution): readonly Type[];
}
