import { type Job, plainJson } from '../../engine/job.js';
import { listFiles, runJob } from '../../engine/run.js';
import { PRODUCT } from '../../product.js';
import { findPlan } from '../../sources/haskell/packages.js';
import { isHaskellFile } from '../../sources/words.js';
import { cachePath, keyOf } from '../../system/cache.js';
import { ancestorsOf, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { isOnPath } from '../../system/programs.js';
import type { ByteString } from '../../tags/byte-string.js';
import { Extra } from '../../tags/tag.js';
import { dependenciesFor, foreignImports } from '../haskell/dependencies.js';
import { hooksFor } from '../hooks.js';
import type { Terminal } from '../terminal.js';

/** A tags file for each package that the job's Haskell files import. Each version is tagged once for each set of options. */
export async function tagDependencies(job: Job, terminal: Terminal): Promise<ByteString[]> {
  const { paths, settings } = job.groups[0];
  const project = statOf(paths[0])?.isDirectory() ? paths[0] : '.';
  const usesStack =
    !findPlan(project) && ancestorsOf(project).some((folder) => statOf(path.join(folder, 'stack.yaml')));
  const sources = listFiles(job, {}).files.filter((file) => isHaskellFile(file) || /\.l?[xy]$/.test(file));
  // Hardly any module imports the Prelude by name.
  const implied = sources.some(isHaskellFile) ? ['Prelude'] : [];
  const dependencies = dependenciesFor([...foreignImports(sources), ...implied], {
    terminal,
    project,
    folder: cachePath('packages'),
    followsReexports: true,
    useStack: usesStack && isOnPath('stack'),
    stackArguments: [],
    ghcPkgArguments: [],
    trace() {},
  });
  const own = { ...settings, extras: settings.extras & ~Extra.Pseudo, pathStyle: 'absolute' as const };
  const key = keyOf(
    plainJson([PRODUCT.version, own.format, own.extras, own.languages.filter(({ name }) => name.endsWith('Haskell'))]),
  );
  const tagsFiles: ByteString[] = [];
  for (const { id, files } of dependencies) {
    const file = cachePath('packages', `${id}.${key}.tags`);
    const output = { path: file, append: false, order: job.output.order, includes: [] };
    if (!statOf(file)) await runJob({ ...job, groups: [{ paths: files, settings: own }], output }, hooksFor(terminal));
    tagsFiles.push(file);
  }
  return tagsFiles;
}

/** Emacs can follow references to other files; for vi they are merged in. */
export function withDependencies(job: Job, tagsFiles: readonly ByteString[]): Job {
  const { output } = job;
  const isEtags = job.groups[0].settings.format.name === 'etags';
  return {
    ...job,
    output: isEtags ? { ...output, includes: [...output.includes, ...tagsFiles] } : { ...output, additions: tagsFiles },
  };
}
