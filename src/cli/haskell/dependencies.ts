import { ModuleScanner } from '../../engine/haskell.js';
import { moduleOf } from '../../resolve/haskell/module.js';
import { reexportedBy } from '../../resolve/haskell/reexports.js';
import { cabalFieldIn } from '../../sources/haskell/cabal-files.js';
import { BUILD_FOLDERS, sourceRootOf } from '../../sources/haskell/modules.js';
import {
  findPlan,
  idOf,
  type Package,
  packagesExposing,
  packagesInPlan,
  type Toolchain,
  unpack,
} from '../../sources/haskell/packages.js';
import { causeOf } from '../../system/errors.js';
import { baseName } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import { type Terminal, warn } from '../terminal.js';
import { DEFAULT_SUFFIXES } from './hasktags.js';
import { filesBelow } from './shared.js';

export interface Dependency {
  /** Its name and version. */
  readonly id: ByteString;
  readonly files: readonly ByteString[];
}

export function sourcesBelow(terminal: Terminal, folder: ByteString): ByteString[] {
  const files = filesBelow(terminal, folder, {
    suffixes: DEFAULT_SUFFIXES,
    followLinks: false,
    skips: (_, name) => name === '.git' || BUILD_FOLDERS.includes(name),
  });
  return files.filter((file) => baseName(file) !== 'Setup.hs');
}

/** The modules that the files, and the text if there is one, import and do not define. */
export function foreignImports(files: readonly ByteString[], text?: Uint8Array): ByteString[] {
  const scanner = new ModuleScanner();
  const own = new Set<ByteString>();
  const imported = new Set<ByteString>();
  for (const file of text ? [...files, ''] : files) {
    const { name, imports } = moduleOf(scanner.tagsOf(file, file === '' ? text : undefined));
    own.add(name);
    for (const { module } of imports) imported.add(module);
  }
  return [...imported].filter((module) => !own.has(module)).sort();
}

export interface Lookup extends Toolchain {
  readonly terminal: Terminal;
  /** Where to look for a build plan, and upwards; undefined to ask ghc-pkg in any case. */
  readonly project: ByteString | undefined;
  /** Where packages are unpacked. */
  readonly folder: ByteString;
  /** Whether to add the packages that the modules pass names on from. */
  readonly followsReexports?: boolean;
}

function plannedPackages({ project, terminal }: Lookup): Package[] | undefined {
  const plan = project === undefined ? undefined : findPlan(project);
  try {
    return plan === undefined ? undefined : packagesInPlan(plan);
  } catch (error) {
    warn(terminal, `cannot use "${plan}": ${causeOf(error)}`);
    return undefined;
  }
}

function orWarn<Item>(terminal: Terminal, get: () => Item[]): Item[] {
  try {
    return get();
  } catch (error) {
    warn(terminal, causeOf(error));
    return [];
  }
}

/** Unpacks each package once. One that cannot be had costs a warning. */
class Sources {
  private readonly files = new Map<ByteString, readonly ByteString[]>();

  constructor(private readonly lookup: Lookup) {}

  filesOf(wanted: Package): readonly ByteString[] {
    const { lookup } = this;
    const { terminal, folder } = lookup;
    const files =
      this.files.get(idOf(wanted)) ?? orWarn(terminal, () => sourcesBelow(terminal, unpack(wanted, folder, lookup)));
    this.files.set(idOf(wanted), files);
    return files;
  }

  holding(module: ByteString, wanted: Package): ByteString[] {
    return this.filesOf(wanted).filter((file) => sourceRootOf(file, module) !== undefined);
  }

  /** Also by the `reexported-modules` of its description, since a plan does not list modules. */
  provides(module: ByteString, wanted: Package): boolean {
    if (wanted.modules) return wanted.modules.has(module);
    if (this.holding(module, wanted).length > 0) return true;
    const listed = cabalFieldIn(`${this.lookup.folder}/${idOf(wanted)}`, 'reexported-modules');
    return listed.some((word) => word.replace(/^.*:/, '') === module);
  }

  /** The package in which a module of another one finds an import. Those that are at hand are tried first. */
  providerOf(module: ByteString, importer: Package): Package | undefined {
    if (this.holding(module, importer).length > 0) return importer;
    // The runtime system has no Haskell sources, and the compiler itself makes up GHC.Prim.
    const needs = module === 'GHC.Prim' ? [] : importer.needs().filter(({ name }) => name !== 'rts');
    const isAtHand = (each: Package): number => Number(this.files.has(idOf(each)));
    return needs.sort((a, b) => isAtHand(b) - isAtHand(a)).find((each) => this.provides(module, each));
  }
}

/** The packages that the modules of the given ones pass names on from, however indirectly. */
function reexported(modules: readonly ByteString[], direct: readonly Package[], sources: Sources): Package[] {
  const scanner = new ModuleScanner();
  const reached = new Map<ByteString, readonly [ByteString, Package]>();
  const reach = (module: ByteString, owner: Package | undefined): unknown =>
    owner && reached.set(`${idOf(owner)} ${module}`, [module, owner]);
  for (const owner of direct) for (const module of modules) if (sources.provides(module, owner)) reach(module, owner);
  for (const [module, owner] of reached.values()) {
    if (sources.filesOf(owner).length === 0) continue;
    const files = sources.holding(module, owner);
    const passedOn =
      files.length > 0 ? files.flatMap((file) => reexportedBy(moduleOf(scanner.tagsOf(file)))) : [module];
    for (const each of passedOn) reach(each, sources.providerOf(each, owner));
  }
  return [...reached.values()].map(([, owner]) => owner);
}

/** The sources of the packages that provide the modules. */
export function dependenciesFor(modules: readonly ByteString[], lookup: Lookup): Dependency[] {
  if (modules.length === 0) return [];
  const sources = new Sources(lookup);
  const candidates = plannedPackages(lookup) ?? orWarn(lookup.terminal, () => packagesExposing(modules, lookup));
  const direct = candidates.filter((each) => modules.some((module) => sources.provides(module, each)));
  const all = lookup.followsReexports ? [...direct, ...reexported(modules, direct, sources)] : direct;
  return [...new Map(all.map((each) => [idOf(each), sources.filesOf(each)]))]
    .filter(([, files]) => files.length > 0)
    .map(([id, files]) => ({ id, files }));
}
