import { sourceRootOf } from '../../sources/haskell/modules.js';
import { isHaskellFile } from '../../sources/words.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../../tags/byte-string.js';
import type { Files } from '../files.js';
import { ranked } from '../guess.js';
import { type Answer, type Definition, Lines, type Place } from '../places.js';
import { distance, fileOf, type Project, sortedBy } from '../project.js';
import { codeOf } from './code.js';
import {
  type HaskellModule,
  type Import,
  isCapitalized,
  type Namespace,
  namespaceOf,
  PRELUDE,
  splitQualified,
} from './module.js';
import { type Position, positionAt } from './position.js';
import { PreludeRule } from './prelude.js';
import type { ScannedModules } from './scanned.js';
import { type Defined, isDefined, type Missing, type ModuleSource, NameResolver, type Origin } from './scope.js';

const UNKNOWN: Answer = { definitions: [], isResolved: false };

/** Follows Haskell's imports, during one request. */
export class HaskellResolver implements ModuleSource {
  private readonly modules = new Map<ByteString, HaskellModule>();
  private readonly imports = new Map<ByteString, readonly Import[]>();
  private readonly holders = new Map<ByteString, readonly ByteString[]>();
  private readonly prelude: PreludeRule;

  constructor(
    private readonly project: Project,
    private readonly files: Files,
    private readonly scanned: ScannedModules,
  ) {
    this.prelude = new PreludeRule(files);
  }

  /** What a name, which may be qualified, means at the place where it begins, or with line 0 in a file. */
  answer(text: ByteString, place: Place): Answer {
    const { file } = place;
    const { qualifier, name } = splitQualified(text);
    const isVariable = /^[a-z_]/.test(name);
    const position = isVariable ? 'value' : this.positionOf(place);
    if (position === 'module') return this.moduleOrAlias(text, file);
    // Without a tag or a qualifier, it is most often a local name; only an import list can say otherwise.
    const isListed = ({ items }: Import): boolean => items?.some((item) => item.name === name) ?? false;
    if (!qualifier && this.project.lookUp(name).length === 0 && !this.moduleIn(file).imports.some(isListed))
      return UNKNOWN;

    const namespaces: Namespace[] = isCapitalized(name) ? ['type', 'value'] : ['value', 'type'];
    const meaning = (wanted: readonly Namespace[]): Origin[] =>
      wanted.flatMap((namespace) => new NameResolver(this, name, namespace).meaningIn(file, qualifier));
    let origins = meaning(position ? [position] : namespaces);
    // A constructor may be promoted to a type, and the position may be misjudged.
    if (origins.length === 0 && position && !isVariable) origins = meaning(namespaces);
    if (origins.length === 0 && qualifier !== undefined)
      origins = namespaces
        .flatMap((namespace) => new NameResolver(this, name, namespace).exportOf(qualifier, file))
        .filter(isDefined);
    const definitions = this.definitionsOf(origins.filter(isDefined), name, file);
    if (definitions.length > 0) return { definitions, isResolved: true };
    if (origins.some(isDefined)) return UNKNOWN;
    // What looks qualified may be the name of a module.
    const module = qualifier !== undefined && !position ? this.moduleNamed(text, file) : undefined;
    return module ?? notIndexed(origins as Missing[], qualifier !== undefined);
  }

  moduleIn(file: ByteString): HaskellModule {
    const module = this.modules.get(file) ?? this.scanned.moduleIn(file);
    this.modules.set(file, module);
    return module;
  }

  importsOf(file: ByteString): readonly Import[] {
    let imports = this.imports.get(file);
    if (!imports) {
      imports = this.moduleIn(file).imports;
      if (!imports.some(({ module }) => module === PRELUDE.module) && this.prelude.isImpliedIn(file))
        imports = [...imports, PRELUDE];
      this.imports.set(file, imports);
    }
    return imports;
  }

  filesOf(module: ByteString, importer: ByteString): ByteString[] {
    const files = this.holders.get(module) ?? this.filesHolding(module);
    this.holders.set(module, files);
    const parts = importer.split('/');
    return sortedBy(files, (file) => [Number(file.endsWith('-boot')), distance(parts, file)]);
  }

  private filesHolding(module: ByteString): ByteString[] {
    // Some generators name a module by its last part.
    const names = new Set([module, module.slice(module.lastIndexOf('.') + 1)]);
    const entries = [...names].flatMap((name) => this.project.lookUp(name));
    const files = entries.flatMap((entry) => {
      const file = fileOf(this.project, entry);
      const isIt =
        sourceRootOf(file, module) !== undefined || (entry.name === module && /^m(?:odule)?$/i.test(entry.kind ?? ''));
      const isHaskell = isHaskellFile(file) || /\.l?[xy]$/.test(file);
      return isIt && isHaskell && this.moduleIn(file).name === module ? file : [];
    });
    return [...new Set(files)];
  }

  private positionOf(place: Place): Position | undefined {
    if (place.line === 0) return undefined;
    const text = this.files.textOfAnySize(place.file);
    return positionAt(codeOf(text, place.file), new Lines(text).offsetOf(place));
  }

  private moduleOrAlias(name: ByteString, file: ByteString): Answer {
    const { name: own, imports } = this.moduleIn(file);
    const isModule = name === own || imports.some(({ module }) => module === name);
    const module = isModule ? name : (imports.find(({ alias }) => alias === name)?.module ?? name);
    return this.moduleNamed(module, file) ?? { definitions: [], isResolved: true, unindexed: [module] };
  }

  private moduleNamed(name: ByteString, from: ByteString): Answer | undefined {
    const { project } = this;
    const entries = project
      .lookUp(name)
      .filter((entry) => (project.describer.describe(entry).kind ?? 'module') === 'module');
    if (entries.length > 0) return { definitions: ranked(project, entries, from, {}), isResolved: true };
    return this.filesOf(name, from).length > 0 ? UNKNOWN : undefined;
  }

  /** The index's entries for the origins, in their order. */
  private definitionsOf(origins: readonly Defined[], name: ByteString, from: ByteString): Definition[] {
    const { project } = this;
    const entries = ranked(project, project.lookUp(name), from, {});
    const found = origins.flatMap((origin) => {
      const { line, column } = this.placeOf(origin);
      const inFile = entries.filter((entry) => fileOf(project, entry) === origin.file);
      const namespace = namespaceOf(origin.tag.kind.name);
      const fitting = inFile.filter((entry) => {
        const { kind } = project.describer.describe(entry);
        return kind === undefined || (kind !== 'module' && namespaceOf(kind) === namespace);
      });
      // Other generators have other kinds, and an index may be out of date.
      const candidates = fitting.length > 0 ? fitting : inFile;
      const onLine = candidates.find((entry) => entry.line === line);
      return onLine
        ? [[onLine, atColumn(onLine, column)] as const]
        : candidates.map((entry) => [entry, entry] as const);
    });
    return [...new Map<unknown, Definition>(found).values()];
  }

  /** A type and its constructor often share a line, so the column matters. */
  private placeOf({ file, tag }: Defined): { line: number; column: number } {
    const bytes = encodeUtf8(this.files.textOfAnySize(file));
    if (!bytes.startsWith(tag.name, tag.offset)) return { line: 0, column: 0 };
    const lines = bytes.slice(0, tag.offset).split('\n');
    return { line: lines.length, column: decodeUtf8(lines.at(-1) ?? '').length };
  }
}

/** A reader's entries compute their fields on demand, so they cannot be spread. */
function atColumn({ name, path, line, needle, kind, isFileScoped, fields }: Definition, column: number): Definition {
  return { name, path, line, needle, kind, isFileScoped, fields, column };
}

/** A bare name that no list spells may as well be local or generated, so it is left to guesses. */
function notIndexed(missing: readonly Missing[], isQualified: boolean): Answer {
  if (missing.length === 0) return UNKNOWN;
  const listed = missing.filter(({ isListed }) => isListed);
  const unindexed = [...new Set((listed.length > 0 ? listed : missing).map(({ module }) => module))];
  return { definitions: [], isResolved: isQualified || listed.length > 0, unindexed };
}
