import { type ByteString, encodeUtf8 } from '../tags/byte-string.js';
import type { Files } from './files.js';
import { byFit, Callable } from './functions.js';
import { distance, familyOf, fileOf, type Project, sortedBy } from './project.js';
import { type Declaration, declarationOf, enclosing, type Scope, Space, scopeAt } from './scope.js';
import type { Node, SyntaxFile } from './syntax.js';
import { Type } from './types.js';
import {
  firstFound,
  firstKnown,
  foreign,
  isDeclared,
  type Meaning,
  Namespace,
  NO_TYPE_ARGUMENTS,
  several,
  type TypeArguments,
  UNKNOWN,
  type Use,
  type Value,
} from './values.js';

/** Bounds on the work for one name. Past them a value counts as unknown. */
const MAX_DEPTH = 120;
const MAX_STEPS = 20_000;
const MAX_FILES = 150;
/** How many of a name's declarations are tried for its value. */
const MAX_TRIED = 8;

/** Follows names through scopes, imports and types, during one request. */
export class Resolution {
  private readonly meanings = new Map<Node, readonly Meaning[]>();
  private readonly underWay = new Map<object, Set<string>>();
  private readonly remembered = new Map<string, unknown>();
  private readonly opened = new Set<ByteString>();
  private depth = 0;
  private steps = 0;

  constructor(
    readonly project: Project,
    readonly files: Files,
    /** The file that the request is about. */
    readonly origin: SyntaxFile,
  ) {}

  /** Parses another file of the language. */
  open(file: ByteString | undefined): SyntaxFile | undefined {
    if (file === undefined || (this.opened.size >= MAX_FILES && !this.opened.has(file))) return undefined;
    const syntax = this.files.syntax(file, this.origin.rules);
    if (syntax) this.opened.add(file);
    return syntax;
  }

  /** The files of the language's family in which the index has a name, the nearest first. */
  filesDefining(name: string, near: SyntaxFile = this.origin): readonly ByteString[] {
    return this.once(`defining ${name} ${near.path}`, () => {
      const { project } = this;
      const family = familyOf(project, near.path);
      const files = new Set(project.lookUp(encodeUtf8(name)).map((entry) => fileOf(project, entry)));
      const parts = near.path.split('/');
      const kin = [...files].filter((file) => familyOf(project, file) === family);
      return sortedBy(kin, (file) => [Number(file !== near.path), distance(parts, file)]);
    });
  }

  /** Computes something once in a request. */
  once<Result>(key: string, compute: () => Result): Result {
    if (!this.remembered.has(key)) this.remembered.set(key, compute());
    return this.remembered.get(key) as Result;
  }

  /** Gives `fallback` if the same question is being answered already, as in a cycle of imports or bases. */
  guard<Result>(subject: object, question: string, fallback: NoInfer<Result>, answer: () => Result): Result {
    const questions = this.underWay.get(subject) ?? new Set();
    if (questions.has(question) || this.depth >= MAX_DEPTH || this.steps++ >= MAX_STEPS) return fallback;
    this.underWay.set(subject, questions.add(question));
    this.depth++;
    try {
      return answer();
    } finally {
      this.depth--;
      questions.delete(question);
    }
  }

  /** Renews the bounds, for another name in the same request. */
  renew(): void {
    this.steps = 0;
    this.opened.clear();
  }

  /** What the name that a node spells means there, the best first. */
  meaningsOf(node: Node): readonly Meaning[] {
    const known = this.meanings.get(node);
    if (known) return known;
    const found = this.guard(node, 'meaning', [], () => this.resolve(node));
    if (found.length > 0) this.meanings.set(node, found);
    return found;
  }

  /** What a name would mean if it stood alone at a node. */
  lookUp(use: Use, at: Node, innermost = scopeAt(at)): readonly Meaning[] {
    const { rules } = at.file;
    let inLibrary: readonly Meaning[] = [];
    for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
      const found = this.inScope(scope, use, at, scope === innermost.owner);
      if (found.some(isDeclared) || (found.length > 0 && scope.declared(use).length > 0)) return found;
      // A library's base class or wildcard may have any name, so the outer scopes are asked too.
      if (inLibrary.length === 0) inLibrary = found;
    }
    const global = rules.global(use, at.file, this);
    return global.length > 0 ? global : inLibrary;
  }

  /** What a name means to the file as a whole. */
  lookUpAtEnd(use: Use): readonly Meaning[] {
    const { root, rules } = this.origin;
    const own = this.memberOf(scopeAt(root), use);
    return own.length > 0 ? own : rules.global(use, this.origin, this);
  }

  isName(node: Node): boolean {
    return node.file.rules.names.has(node.type);
  }

  /** What a namespace or file has under a name, seen from outside. */
  memberOf(scope: Scope, use: Use): readonly Meaning[] {
    return this.guard(scope, use.name, [], () => {
      const declared = scope.declared(use);
      // The last assignment is the one that lasts.
      if (scope.node.file.rules.assignmentsAreHoisted) declared.reverse();
      if (declared.length > 0) return this.meaningsFor(declared, use);
      return firstFound(scope.wildcards, (wildcard) => wildcard(this, use));
    });
  }

  /** Follows those that are other names for something. */
  meaningsFor(declarations: readonly Declaration[], use: Use, given = NO_TYPE_ARGUMENTS): readonly Meaning[] {
    return declarations.flatMap((declaration) => {
      const { target } = declaration;
      const targets = target ? this.guard(declaration, 'target', [], () => target(this, use)) : [];
      return targets.length > 0 ? targets : { declaration, value: () => this.valueOfDeclared(declaration, given) };
    });
  }

  /** The meaning of a name that no scope lists, such as a label. */
  declaredAt(name: Node | undefined): readonly Meaning[] {
    return name ? [{ declaration: declarationOf(name), value: () => UNKNOWN }] : [];
  }

  bestFirst(meanings: readonly Meaning[], use: Use): readonly Meaning[] {
    return meanings.length > 1 ? byFit(meanings, use) : meanings;
  }

  /** What an expression or a type stands for. */
  valueOf(node: Node | undefined, given = NO_TYPE_ARGUMENTS): Value {
    return node ? this.guard(node, 'value', UNKNOWN, () => this.evaluate(node, given)) : UNKNOWN;
  }

  /** An object of the type that a node spells. */
  typeOf(node: Node | undefined, given = NO_TYPE_ARGUMENTS): Value {
    return this.valueOf(node, given).instance();
  }

  valueOfMeanings(meanings: readonly Meaning[], given = NO_TYPE_ARGUMENTS): Value {
    const declaration = meanings[0]?.declaration;
    const argument = declaration && given.get(declaration);
    if (argument) return argument;
    const tried = meanings.slice(0, MAX_TRIED);
    // A type or namespace that is declared several times has the members of all.
    const opensType = ({ declaration }: Meaning): boolean =>
      /type|namespace/.test(declaration?.node.file.rules.scopes.get(declaration.value?.type ?? '') ?? '');
    if (tried.length > 1 && tried.some(opensType)) return several(tried.map((meaning) => meaning.value()));
    return firstKnown(tried, (meaning) => meaning.value());
  }

  /** The object that `this` is at a node. */
  selfAt(node: Node): Type | undefined {
    const scope = enclosing(node, 'type');
    return scope && new Type(this, scope.node, NO_TYPE_ARGUMENTS, true);
  }

  /** What the function that an expression is passed to expects of it. */
  expectedOf(argument: Node): Value {
    const list = argument.parent;
    const call = list?.parent;
    const fields = call && argument.file.rules.calls.get(call.type);
    if (!fields || list?.field !== fields[1]) return UNKNOWN;
    return this.valueOf(call?.get(fields[0])).parameter(list.named.indexOf(argument), list.named);
  }

  /** The `a` of the name `b` in `a.b`. */
  receiverOf(name: Node): Node | undefined {
    const { parent, previous } = name;
    const fields = parent && name.file.rules.members.get(parent.type);
    if (fields?.length) return name.field === fields[1] ? parent?.get(fields[0]) : undefined;
    if (fields) return parent?.named.at(-1) === name && parent.named.length > 1 ? parent.named[0] : undefined;
    // Half-written code leaves the parts side by side.
    return parent?.type === 'ERROR' && /^(?:\??\.|->|::)$/.test(previous?.type ?? '') ? previous?.previous : undefined;
  }

  useAt(name: Node): Use {
    const { calls, spaceOf } = name.file.rules;
    const isCallee = (node: Node | undefined): boolean => calls.get(node?.parent?.type ?? '')?.[0] === node?.field;
    const callee = isCallee(name) || !this.receiverOf(name) ? name : name.parent;
    const call = isCallee(callee) ? callee?.parent : undefined;
    const list = call && (call.get(calls.get(call.type)?.[1] ?? '')?.named ?? []);
    return { name: name.text, space: spaceOf?.(name) ?? Space.Any, arguments: list };
  }

  private resolve(node: Node): readonly Meaning[] {
    const { rules } = node.file;
    scopeAt(node);
    const special = rules.special?.(node, this);
    if (special || !rules.names.has(node.type)) return special ?? [];
    const use = this.useAt(node);
    const { declaration } = node;
    if (declaration) return this.meaningsFor([declaration], { ...use, space: declaration.space ?? use.space });
    const receiver = this.receiverOf(node);
    if (!receiver) return this.bestFirst(this.lookUp(use, node), use);
    const found = this.bestFirst(this.valueOf(receiver).member(use), use);
    return found.length === 0 && rules.builtInMembers?.has(use.name) ? foreign(rules) : found;
  }

  private inScope(scope: Scope, use: Use, at: Node, isInnermost: boolean): readonly Meaning[] {
    const { bareMembers, assignmentsAreHoisted } = at.file.rules;
    const parameters = use.space & Space.Type ? scope.typeParameters.filter(({ name }) => name === use.name) : [];
    if (parameters.length > 0) return this.meaningsFor(parameters, use);
    if (scope.kind === 'type' && bareMembers === 'within')
      return new Type(this, scope.node, NO_TYPE_ARGUMENTS, true).member(use);
    if (scope.kind === 'type' && !(bareMembers === 'directly' && isInnermost)) return [];
    const declared = scope.declared(use);
    const above = declared.filter(({ from }) => from !== undefined && from <= at.start).reverse();
    const throughout = declared.filter(({ from }) => from === undefined);
    // A class's body reads the outer variable until it has assigned its own.
    const isHoisted = assignmentsAreHoisted && scope.kind !== 'type';
    const below = isHoisted ? declared.filter(({ from = 0 }) => from > at.start) : [];
    const visible = [...(assignmentsAreHoisted ? above : above.slice(0, 1)), ...throughout, ...below];
    if (visible.length > 0) return this.meaningsFor(visible, use);
    return this.guard(scope, `* ${use.name}`, [], () => firstFound(scope.wildcards, (wildcard) => wildcard(this, use)));
  }

  private valueOfDeclared(declaration: Declaration, given: TypeArguments): Value {
    const { derive, type, value } = declaration;
    const ways = [
      () => derive?.(this, given) ?? UNKNOWN,
      () => (type ? this.typeOf(type, given) : this.valueOf(value, given)),
    ];
    return this.guard(declaration, 'value', UNKNOWN, () => firstKnown(ways, (way) => way()));
  }

  private evaluate(node: Node, given: TypeArguments): Value {
    const { values, calls, members, names, scopes } = node.file.rules;
    const rule = values.get(node.type);
    if (rule) return rule(node, this, given);
    if (names.has(node.type)) return this.valueOfMeanings(this.meaningsOf(node), given);
    const call = calls.get(node.type);
    if (call) return this.valueOf(node.get(call[0])).call(node.get(call[1])?.named ?? []);
    const member = members.get(node.type);
    if (member) return this.valueOf(member.length ? node.get(member[1]) : node.named.at(-1));
    const kind = scopes.get(node.type);
    if (kind === 'type') return new Type(this, node, given);
    if (kind === 'function') return new Callable(this, node, given);
    return kind === 'namespace' ? new Namespace((use) => this.memberOf(scopeAt(node), use)) : UNKNOWN;
  }
}
