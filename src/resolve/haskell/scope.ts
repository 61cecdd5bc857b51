import type { ByteString } from '../../tags/byte-string.js';
import type { HaskellModule, Import, ListItem } from './module.js';

/** The modules that can be seen. */
export interface ModuleSource {
  moduleIn(file: ByteString): HaskellModule;
  /** The files that may hold a module, the likeliest for that importer first. */
  filesOf(module: ByteString, importer: ByteString): readonly ByteString[];
}

/** A definition: its file, and the type or class that it is a member of. */
interface Origin {
  readonly file: ByteString;
  readonly owner: ByteString | undefined;
}

const PRELUDE: Import = { module: 'Prelude', alias: 'Prelude', isQualified: false, hides: false, items: undefined };

/** Follows one name through imports and re-exports, as the Haskell report's chapter on modules lays down. */
export class NameResolver {
  private readonly exported = new Map<ByteString, Origin[]>();

  constructor(
    private readonly source: ModuleSource,
    private readonly name: ByteString,
  ) {}

  /** The files that define what the name means in the given one. */
  filesDefining(file: ByteString, qualifier: ByteString | undefined): Set<ByteString> {
    return new Set(this.inScope(file, qualifier).map((origin) => origin.file));
  }

  /** What a module that nobody need have imported lets out under the name. */
  filesExporting(module: ByteString, importer: ByteString): Set<ByteString> {
    return new Set(this.fromModule(module, importer).map((origin) => origin.file));
  }

  private inScope(file: ByteString, qualifier: ByteString | undefined, unqualifiedToo = false): Origin[] {
    const module = this.source.moduleIn(file);
    const own = qualifier === undefined || qualifier === module.name ? this.ownDefinitions(file) : [];
    if (own.length > 0) return own;
    const imports = module.imports.some((each) => each.module === PRELUDE.module)
      ? module.imports
      : [...module.imports, PRELUDE];
    return imports
      .filter(({ alias, isQualified }) =>
        qualifier === undefined ? !isQualified : alias === qualifier && !(unqualifiedToo && isQualified),
      )
      .flatMap((each) => this.imported(each, file));
  }

  private ownDefinitions(file: ByteString): Origin[] {
    const definitions = this.source.moduleIn(file).definitions.filter((tag) => tag.name === this.name);
    return definitions.map((tag) => ({ file, owner: tag.parent?.name }));
  }

  private imported({ module, items, hides }: Import, importer: ByteString): Origin[] {
    if (items && !hides && !items.some((item) => this.mayList(item))) return [];
    return this.fromModule(module, importer).filter(
      (origin) => !items || items.some((item) => this.lists(item, origin)) !== hides,
    );
  }

  private fromModule(module: ByteString, importer: ByteString): Origin[] {
    for (const file of this.source.filesOf(module, importer)) {
      const origins = this.exportedBy(file);
      if (origins.length > 0) return origins;
    }
    return [];
  }

  private exportedBy(file: ByteString): Origin[] {
    const known = this.exported.get(file);
    if (known) return known;
    // Modules may import each other.
    this.exported.set(file, []);
    const origins =
      this.source.moduleIn(file).exports?.flatMap((item) => this.exportedAs(item, file)) ?? this.ownDefinitions(file);
    const distinct = [...new Map(origins.map((origin) => [`${origin.file}\0${origin.owner}`, origin])).values()];
    this.exported.set(file, distinct);
    return distinct;
  }

  private exportedAs(item: ListItem, file: ByteString): Origin[] {
    if (item.isModule) return this.inScope(file, item.name, true);
    return this.mayList(item) ? this.inScope(file, item.qualifier).filter((origin) => this.lists(item, origin)) : [];
  }

  private mayList({ name, members }: ListItem): boolean {
    return name === this.name || members.includes(this.name) || members.includes('..');
  }

  private lists({ name, members }: ListItem, { owner }: Origin): boolean {
    return name === this.name || members.includes(this.name) || (name === owner && members.includes('..'));
  }
}
