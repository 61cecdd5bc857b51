import { ModuleScanner } from '../../engine/haskell.js';
import { moduleOf } from '../../resolve/haskell/module.js';
import { sourceRootOf } from '../../sources/haskell/modules.js';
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
    skips: (_, name) => name === '.git',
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

/** The sources of the packages that provide the modules. A package that cannot be had costs a warning. */
export function dependenciesFor(modules: readonly ByteString[], lookup: Lookup): Dependency[] {
  const { terminal } = lookup;
  const orWarn = <Item>(get: () => Item[]): Item[] => {
    try {
      return get();
    } catch (error) {
      warn(terminal, causeOf(error));
      return [];
    }
  };
  if (modules.length === 0) return [];
  const planned = plannedPackages(lookup);
  return (planned ?? orWarn(() => packagesExposing(modules, lookup))).flatMap((each) => {
    const files = orWarn(() => sourcesBelow(terminal, unpack(each, lookup.folder, lookup)));
    // A plan does not say which modules a package has, but its sources do.
    const isImported = files.some(
      (file) => !planned || modules.some((module) => sourceRootOf(file, module) !== undefined),
    );
    return isImported ? { id: idOf(each), files } : [];
  });
}
