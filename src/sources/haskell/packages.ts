// Finds the packages that a project imports from, and their sources.
import fs from 'node:fs';
import { makeFolder, newFolderIn, userCache } from '../../system/cache.js';
import { causeOf } from '../../system/errors.js';
import { absolutePath, ancestorsOf, environmentPath, homeFolder, lstatOf, native, statOf } from '../../system/files.js';
import { IS_WINDOWS, path } from '../../system/paths.js';
import { runProgram } from '../../system/programs.js';
import { rename } from '../../system/rename.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';

export interface Package {
  readonly name: ByteString;
  readonly version: ByteString;
  /** A folder of tarballs that the build plan takes it from. */
  readonly repository?: ByteString | undefined;
  /** Those that it exposes. A build plan does not tell them. */
  readonly modules?: ReadonlySet<ByteString>;
  /** The packages that it is built against. */
  needs(): Package[];
}

export interface Toolchain {
  readonly useStack: boolean;
  readonly stackArguments: readonly ByteString[];
  readonly ghcPkgArguments: readonly ByteString[];
  trace(message: ByteString): void;
}

interface PlanUnit {
  id: string;
  'pkg-name': string;
  'pkg-version': string;
  style?: string;
  depends?: string[];
  components?: Record<string, { depends?: string[] }>;
  'pkg-src'?: { repo?: { path?: string } };
}

export const idOf = ({ name, version }: Package): ByteString => `${name}-${version}`;

/** Names come from files, and go into paths and command lines. */
const isWellFormed = ({ name, version }: Package): boolean =>
  /^[A-Za-z0-9][A-Za-z0-9-]*$/.test(name) && /^\d+(?:\.\d+)*$/.test(version);

function distinct(packages: readonly Package[]): Package[] {
  return [...new Map(packages.filter(isWellFormed).map((each) => [idOf(each), each])).values()];
}

function run(toolchain: Toolchain, command: readonly ByteString[], cwd?: ByteString): ByteString {
  toolchain.trace(`> ${command.join(' ')}`);
  return runProgram(command, cwd === undefined ? {} : { cwd }).toString('latin1');
}

export function findPlan(folder: ByteString): ByteString | undefined {
  return ancestorsOf(folder)
    .map((each) => path.join(each, 'dist-newstyle/cache/plan.json'))
    .find((file) => statOf(file)?.isFile());
}

/** The direct dependencies of the project's own packages, by cabal's build plan. */
export function packagesInPlan(plan: ByteString): Package[] {
  const units: PlanUnit[] = JSON.parse(fs.readFileSync(native(plan), 'utf8'))['install-plan'];
  const neededBy = (users: readonly PlanUnit[]): Package[] => {
    const needed = new Set(
      users.flatMap((unit) => [unit, ...Object.values(unit.components ?? {})].flatMap(({ depends }) => depends ?? [])),
    );
    const direct = units.filter((unit) => needed.has(unit.id) && unit.style !== 'local');
    return distinct(
      direct.map((unit) => ({
        name: unit['pkg-name'],
        version: unit['pkg-version'],
        repository: unit['pkg-src']?.repo?.path && encodeUtf8(unit['pkg-src'].repo.path),
        // A package may be built as several units, one for each of its libraries.
        needs: () =>
          neededBy(
            units.filter(
              (each) => each['pkg-name'] === unit['pkg-name'] && each['pkg-version'] === unit['pkg-version'],
            ),
          ),
      })),
    );
  };
  return neededBy(units.filter(({ style }) => style === 'local'));
}

/** The installed packages that expose the modules, by one call of ghc-pkg. */
export function packagesExposing(modules: readonly ByteString[], toolchain: Toolchain): Package[] {
  const { useStack, stackArguments, ghcPkgArguments } = toolchain;
  const program = useStack ? ['stack', 'exec', 'ghc-pkg', ...stackArguments, '--'] : ['ghc-pkg'];
  const records = run(toolchain, [...program, ...ghcPkgArguments, 'dump']).split(/^---\r?$/m);
  const installed: (Package & { id: ByteString; isExposed: boolean })[] = records.map((record) => {
    const words = (key: string): ByteString[] =>
      new RegExp(`^${key}:(.*(?:\\r?\\n[ \\t].*)*)`, 'm').exec(record)?.[1].match(/[^\s,]+/g) ?? [];
    return {
      id: words('id')[0] ?? '',
      name: words('name')[0] ?? '',
      version: words('version')[0] ?? '',
      isExposed: words('exposed')[0] === 'True',
      modules: new Set(words('exposed-modules')),
      needs: () => {
        const needed = new Set(words('depends'));
        return distinct(installed.filter(({ id }) => needed.has(id)));
      },
    };
  });
  installed.sort(
    (a, b) => Number(b.isExposed) - Number(a.isExposed) || b.version.localeCompare(a.version, 'en', { numeric: true }),
  );
  return distinct(
    modules.flatMap((module) => {
      const found = installed.find((each) => each.modules?.has(module));
      toolchain.trace(`${module} is ${found ? `in ${idOf(found)}` : 'in no installed package'}`);
      return found ?? [];
    }),
  );
}

function cachedTarball(wanted: Package): ByteString | undefined {
  const file = `${idOf(wanted)}.tar.gz`;
  const homes = [
    environmentPath('CABAL_DIR'),
    `${homeFolder()}/.cabal`,
    `${userCache()}/cabal`,
    IS_WINDOWS ? `${environmentPath('APPDATA')}/cabal` : undefined,
  ];
  const repositories = homes.flatMap((home) => {
    const folder = `${home}/packages`;
    return home && statOf(folder)?.isDirectory()
      ? fs.readdirSync(native(folder), 'latin1').map((name) => `${folder}/${name}`)
      : [];
  });
  const candidates = repositories.map((repository) => path.join(repository, wanted.name, wanted.version, file));
  return [...(wanted.repository ? [path.join(wanted.repository, file)] : []), ...candidates].find((each) =>
    statOf(each)?.isFile(),
  );
}

/** The package's folder in `parent`, unpacked there if need be. Throws if it cannot be had. */
export function unpack(wanted: Package, parent: ByteString, toolchain: Toolchain): ByteString {
  const id = idOf(wanted);
  const folder = path.join(parent, id);
  if (statOf(folder)) return folder;
  // Unpacking elsewhere first means that half a package is never taken for a whole one.
  let work: ByteString | undefined;
  try {
    makeFolder(parent);
    work = newFolderIn(parent, '.unpacking-');
    const tarball = cachedTarball(wanted);
    run(
      toolchain,
      tarball ? ['tar', '-xzf', absolutePath(tarball)] : [toolchain.useStack ? 'stack' : 'cabal', 'unpack', id],
      work,
    );
    if (!lstatOf(path.join(work, id))?.isDirectory()) throw new Error('its archive lacks a folder of that name');
    rename(path.join(work, id), folder);
  } catch (error) {
    if (!statOf(folder)) throw new Error(`Can't unpack ${id}: ${causeOf(error)}`);
  } finally {
    // The folder is new and private, so all that is in it was unpacked just now. Links in it are not followed.
    if (work) fs.rmSync(native(work), { recursive: true, force: true });
  }
  return folder;
}
