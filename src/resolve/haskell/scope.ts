import type { ByteString } from '../../tags/byte-string.js';
import type { Tag } from '../../tags/tag.js';
import { type HaskellModule, type Import, type ListItem, type Namespace, namespaceOf } from './module.js';

/** The modules that can be seen. */
export interface ModuleSource {
  moduleIn(file: ByteString): HaskellModule;
  /** With the Prelude, where that is implied. */
  importsOf(file: ByteString): readonly Import[];
  /** The files that may hold a module, the likeliest for that importer first. */
  filesOf(module: ByteString, importer: ByteString): readonly ByteString[];
}

export interface Defined {
  readonly file: ByteString;
  readonly tag: Tag;
  /** The type or class that it is a member of, or is bundled with. */
  readonly owner: ByteString | undefined;
}

/** A module that is not indexed, from which the name may come. */
export interface Missing {
  readonly module: ByteString;
  /** Whether an import or export list on the way there spells the name. */
  readonly isListed: boolean;
}

export type Origin = Defined | Missing;

export const isDefined = (origin: Origin): origin is Defined => 'file' in origin;

const identityOf = (origin: Origin): string =>
  isDefined(origin) ? `${origin.file}\0${origin.tag.offset}` : origin.module;
const keyOf = (origin: Origin): string =>
  `${identityOf(origin)}\0${isDefined(origin) ? origin.owner : origin.isListed}`;

/** Follows one name through imports and re-exports, as the Haskell report's chapter on modules lays down. */
export class NameResolver {
  private readonly exported = new Map<ByteString, Origin[]>();
  /** The files that this round has come to, and whether it is done with each. */
  private readonly visited = new Map<ByteString, boolean>();
  private metCycle = false;
  private hasGrown = false;

  constructor(
    private readonly source: ModuleSource,
    private readonly name: ByteString,
    private readonly namespace: Namespace,
  ) {}

  /** What the name means in a file. */
  meaningIn(file: ByteString, qualifier: ByteString | undefined): Origin[] {
    return this.settled(() => this.inScope(file, qualifier));
  }

  /** What a module that nobody need have imported lets out under the name. */
  exportOf(module: ByteString, importer: ByteString): Origin[] {
    return this.settled(() => this.fromModule(module, importer));
  }

  /** Modules may import each other. What they export is then the least fixed point, so rounds go on while it grows. */
  private settled(round: () => Origin[]): Origin[] {
    for (;;) {
      this.visited.clear();
      this.metCycle = this.hasGrown = false;
      const origins = round();
      if (!(this.metCycle && this.hasGrown)) return origins;
    }
  }

  private inScope(file: ByteString, qualifier: ByteString | undefined): Origin[] {
    const own = this.ownDefinitions(file, qualifier);
    if (own.length > 0) return own;
    const origins = this.throughImports(file, (each) =>
      qualifier === undefined ? !each.isQualified : each.alias === qualifier,
    );
    // In a valid program, any other way leads to the same definition.
    return origins.some(isDefined) ? origins.filter(isDefined) : origins;
  }

  private ownDefinitions(file: ByteString, qualifier?: ByteString): Origin[] {
    const { name, definitions } = this.source.moduleIn(file);
    if (qualifier !== undefined && qualifier !== name) return [];
    return definitions
      .filter((tag) => tag.name === this.name && namespaceOf(tag.kind.name) === this.namespace)
      .map((tag) => ({ file, tag, owner: tag.parent?.name }));
  }

  private throughImports(file: ByteString, counts: (each: Import) => boolean): Origin[] {
    return this.source
      .importsOf(file)
      .filter(counts)
      .flatMap((each) => this.imported(each, file));
  }

  private imported({ module, items, hides }: Import, importer: ByteString): Origin[] {
    if (!items) return this.fromModule(module, importer);
    if (!hides) return items.flatMap((item) => this.listed(item, () => this.fromModule(module, importer)));
    if (items.some((item) => this.hidesByName(item))) return [];
    return this.fromModule(module, importer).filter(
      (origin) =>
        !isDefined(origin) || !items.some((item) => item.name === origin.owner && item.members.includes('..')),
    );
  }

  /** Only behind `hiding` may a constructor stand without its type. */
  private hidesByName({ name, keyword, namespace, members }: ListItem): boolean {
    const isValue = this.namespace === 'value';
    if (isValue && members.includes(this.name)) return true;
    return name === this.name && (namespace === this.namespace || (isValue && !keyword && members.length === 0));
  }

  private fromModule(module: ByteString, importer: ByteString): Origin[] {
    const files = this.source.filesOf(module, importer);
    if (files.length === 0) return [{ module, isListed: false }];
    const missing: Origin[] = [];
    for (const file of files) {
      const origins = this.exportedBy(file);
      if (origins.some(isDefined)) return origins;
      missing.push(...origins);
    }
    return missing;
  }

  private exportedBy(file: ByteString): Origin[] {
    const known = this.exported.get(file) ?? [];
    if (this.visited.has(file)) {
      this.metCycle ||= !this.visited.get(file);
      return known;
    }
    this.visited.set(file, false);
    const found =
      this.source.moduleIn(file).exports?.flatMap((item) => this.exportedAs(item, file)) ?? this.ownDefinitions(file);
    const origins = [...new Map([...known, ...found].map((origin) => [keyOf(origin), origin])).values()];
    this.hasGrown ||= origins.length > known.length;
    this.exported.set(file, origins);
    this.visited.set(file, true);
    return origins;
  }

  private exportedAs(item: ListItem, file: ByteString): Origin[] {
    if (item.keyword === 'module') return this.exportedWhole(item.name, file);
    if (item.name === this.name && item.namespace === this.namespace)
      return this.listed(item, () => this.inScope(file, item.qualifier));
    return this.listed(item, () => {
      const isMember = (origin: Origin): boolean => isDefined(origin) && origin.owner === item.name;
      const own = this.ownDefinitions(file).filter(isMember);
      const ownsType = this.source
        .moduleIn(file)
        .definitions.some((tag) => tag.name === item.name && namespaceOf(tag.kind.name) === 'type');
      if (own.length > 0 || (ownsType && item.qualifier === undefined && !this.spells(item))) return own;
      // A member may be in scope under any qualifier.
      const imported = this.throughImports(file, () => true).filter(isMember);
      return imported.length > 0 ? imported : this.inScope(file, item.qualifier);
    });
  }

  /** `module M` stands for what is in scope both as `M.name` and as `name`. */
  private exportedWhole(alias: ByteString, file: ByteString): Origin[] {
    const through = (isQualified: boolean): Origin[] =>
      this.throughImports(file, (each) => each.alias === alias && each.isQualified === isQualified);
    const qualified = through(true);
    const bare = new Set(qualified.length > 0 ? this.inScope(file, undefined).map(identityOf) : []);
    return [
      ...this.ownDefinitions(file, alias),
      ...through(false),
      ...qualified.filter((origin) => bare.has(identityOf(origin))),
    ];
  }

  /** Those of the candidates that an item lets through. They are not looked for unless it can. */
  private listed(item: ListItem, candidates: () => Origin[]): Origin[] {
    if (this.spells(item)) {
      const isMember = item.name !== this.name || item.namespace !== this.namespace;
      return candidates().flatMap((origin): Origin | [] => {
        // A member is seldom a type: only if a class has it as an associated one.
        if (isMember && this.namespace === 'type' && !(isDefined(origin) && origin.owner === item.name)) return [];
        return isDefined(origin)
          ? { ...origin, owner: isMember ? item.name : origin.owner }
          : { ...origin, isListed: true };
      });
    }
    if (!item.members.includes('..')) return [];
    return candidates().filter((origin) =>
      isDefined(origin) ? origin.owner === item.name : this.namespace === 'value',
    );
  }

  private spells({ name, namespace, members }: ListItem): boolean {
    if (name === this.name && namespace === this.namespace) return true;
    return members.includes(this.name);
  }
}
