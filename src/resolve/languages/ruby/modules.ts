// Looks for constants, methods and variables along the ancestors of a class or module.
import type { Resolution } from '../../resolution.js';
import { declarationOf } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { foreign, type Meaning, UNKNOWN, type Use, undeclared, useOf, Value } from '../../values.js';
import { CORE_CLASSES, CORE_METHODS, OBJECT_METHODS } from './built-ins.js';
import { isConstant, type Member } from './members.js';
import { contextAt, lastOf, OBJECT, pathIn, type Side } from './nesting.js';
import { isNested, membersOf, partsOf } from './parts.js';

const MAX_ANCESTORS = 60;
const TOP: Side = { path: OBJECT, isStatic: false };
const MODULE: Side = { path: 'Module', isStatic: false };

const isSame = (a: Side, b: Side): boolean => a.path === b.path && a.isStatic === b.isStatic;

export function isAssigned({ field, parent }: Node): boolean {
  return /assignment/.test(parent?.type ?? '') && field !== 'right';
}

/** A class or module, or an object of one. It need not be defined in the project. */
export class RubyModule extends Value implements Side {
  constructor(
    private readonly r: Resolution,
    readonly path: string,
    readonly isStatic: boolean,
  ) {
    super();
  }

  override get typeName(): string {
    return lastOf(this.path);
  }

  override instance(): RubyModule {
    return new RubyModule(this.r, this.path, false);
  }

  override types(): readonly Type[] {
    const bodies = partsOf(this.path, this.r).flatMap((part) => part.bodies);
    return bodies.filter((body) => body.parent).map((body) => new Type(this.r, body, undefined, !this.isStatic));
  }

  override member({ name, arguments: list }: Use): readonly Meaning[] {
    if (name.startsWith('@')) return this.variable(name);
    if (isConstant(name) && !list) return this.constant(name) ?? libraryConstant(pathIn(this.path, name), this.r);
    const found = this.method(name, this.lineage());
    if (name !== 'new' || !this.isStatic) return found;
    const maker = found[0]?.declaration ? found : this.instance().method('initialize', this.instance().lineage());
    return [{ declaration: maker[0]?.declaration, value: () => this.instance() }];
  }

  /** What `super` calls in a method of this. */
  inherited(name: string): readonly Meaning[] {
    const lineage = this.lineage();
    const found = this.method(name, lineage.slice(lineage.findIndex((side) => isSame(side, this)) + 1));
    const isClass = this.types().some(({ node }) => node.type === 'class');
    return found.length === 0 && isClass ? foreign(this.r.origin.rules) : found;
  }

  constant(name: string): readonly Meaning[] | undefined {
    const own = ownConstant(this.path, name, this.r);
    if (own || !isNested(name, this.r)) return own;
    for (const { path } of this.instance().ancestors()) {
      const found = ownConstant(path, name, this.r);
      if (found) return found;
    }
    return undefined;
  }

  /** In the order in which Ruby searches them. */
  private lineage(): readonly Side[] {
    return [...this.ancestors(), ...(this.isStatic ? [MODULE] : []), TOP];
  }

  private ancestors(): readonly Side[] {
    const { r, path, isStatic } = this;
    const key = `ancestors ${path} ${isStatic}`;
    // The guard comes first, since a module's own ancestors are asked for the names of its mixins.
    return r.guard(r, key, [this], () =>
      r.once(key, () => {
        const parts = partsOf(path, r);
        const along = (role: 'superclass' | 'include' | 'prepend' | 'extend'): Side[] =>
          parts
            .flatMap((part) => part[role])
            .flatMap((node) => {
              const base = r.valueOf(node);
              if (!(base instanceof RubyModule)) return [];
              return new RubyModule(r, base.path, isStatic && role === 'superclass').ancestors();
            });
        const own = isStatic ? [this, ...along('extend')] : [...along('prepend'), this, ...along('include')];
        const all = [...own, ...along('superclass')];
        return all.filter((side, i) => all.findLastIndex((other) => isSame(side, other)) === i).slice(0, MAX_ANCESTORS);
      }),
    );
  }

  private method(name: string, lineage: readonly Side[]): readonly Meaning[] {
    const { r } = this;
    for (const { path, isStatic } of lineage) {
      const found = membersOf(path, name, r).filter((member) => member.isStatic === isStatic);
      // A script's top-level method is private, and seldom loaded with another file's classes.
      const isHidden = path === OBJECT && OBJECT_METHODS.has(name) && found[0]?.node.file !== r.origin;
      if (found.length > 0 && !isHidden) return found.map((member) => this.meaningOf(member));
    }
    const mayHaveIt = ({ path }: Side): boolean => {
      if (path === 'Enumerable' || path === 'Comparable') return CORE_METHODS.has(name);
      return path !== OBJECT && path !== 'Module' && (CORE_CLASSES.has(path) || partsOf(path, r).length === 0);
    };
    const isBuiltIn = OBJECT_METHODS.has(name) || (this.isStatic && name === 'name');
    return isBuiltIn || lineage.some(mayHaveIt) ? undeclared(UNKNOWN) : [];
  }

  /** A method's value is its result, since naming it calls it. */
  private meaningOf(member: Member): Meaning {
    const { r } = this;
    const { standsFor, value } = member;
    const result = (): Value => (standsFor ? r.valueOfMeanings(this.member(useOf(standsFor))) : r.valueOf(value));
    return { declaration: member, value: () => r.guard(member, 'result', UNKNOWN, result) };
  }

  /** The assignments to `@name` or `@@name`, those of `initialize` first. */
  private variable(name: string): readonly Meaning[] {
    const { r } = this;
    const isShared = name.startsWith('@@');
    const assignments = (isShared ? this.instance() : this).ancestors().flatMap((side) =>
      partsOf(side.path, r)
        .flatMap(({ bodies }) => bodies.flatMap((body) => [...body.occurrences(name)]))
        .filter((node) => node.type.endsWith('_variable') && isAssigned(node))
        .filter((node) => isSame(contextAt(node).self, side) || (isShared && contextAt(node).self.path === side.path)),
    );
    const isEarly = (node: Node): boolean =>
      (node.inside('method', 'singleton_method')?.get('name')?.text ?? 'initialize') === 'initialize';
    if (assignments.length === 0) {
      const writers = membersOf(this.path, `${name.slice(1)}=`, r).filter(({ standsFor }) => standsFor === name);
      return writers.map((declaration) => ({ declaration, value: () => UNKNOWN }));
    }
    return [...assignments.filter(isEarly), ...assignments.filter((node) => !isEarly(node))].map(assignmentMeaning(r));
  }
}

export const assignmentMeaning =
  (r: Resolution) =>
  (node: Node): Meaning => ({ declaration: declarationOf(node), value: () => r.valueOf(node.parent?.get('right')) });

const libraryConstant = (path: string, r: Resolution): readonly Meaning[] => undeclared(new RubyModule(r, path, true));

function ownConstant(owner: string, name: string, r: Resolution): readonly Meaning[] | undefined {
  if (owner === OBJECT && CORE_CLASSES.has(name)) return libraryConstant(name, r);
  const members = membersOf(owner, name, r).filter(({ isStatic }) => isStatic === undefined);
  const meanings = members.map((declaration) => ({
    declaration,
    value: () => (declaration.path ? new RubyModule(r, declaration.path, true) : r.valueOf(declaration.value)),
  }));
  return meanings.length > 0 ? meanings : undefined;
}

export function selfAt(node: Node, r: Resolution): RubyModule {
  const { path, isStatic } = contextAt(node).self;
  return new RubyModule(r, path, isStatic);
}

/** By the modules that are open, then the innermost one's ancestors, then the top level. */
export function constantAt(name: string, node: Node, r: Resolution): readonly Meaning[] {
  const { nesting } = contextAt(node);
  for (const path of nesting) {
    const found = ownConstant(path, name, r);
    if (found) return found;
  }
  const inherited = nesting.length > 0 ? new RubyModule(r, nesting[0], true).constant(name) : undefined;
  const found = inherited ?? new RubyModule(r, OBJECT, true).constant(name);
  // Where the code does not parse, its nesting is not known.
  return found ?? (node.inside('ERROR') ? [] : libraryConstant(name, r));
}
