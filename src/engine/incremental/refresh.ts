import { fileURLToPath } from 'node:url';
import { escapeStructure, escapeValue } from '../../formats/escape.js';
import { PSEUDO_TAGS } from '../../formats/pseudo-tags.js';
import { PRODUCT } from '../../product.js';
import { isUtf8 } from '../../sources/encoding.js';
import type { Visitor } from '../../sources/walk.js';
import { causeOf } from '../../system/errors.js';
import { absolutePath, baseName, statOf, workingFolder } from '../../system/files.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';
import { Extra } from '../../tags/tag.js';
import { compareBytes, compareFolded } from '../compare.js';
import { type Job, plainJson } from '../job.js';
import { emptyReport, type Note, type Report } from '../report.js';
import { listFiles, type RunHooks, tagInto, useOutput } from '../run.js';
import { Tagger } from '../tagger.js';
import type { TagsFile } from '../tags-file.js';
import { Changes } from './changes.js';
import { spliceEtags } from './splice-etags.js';
import { spliceVi } from './splice-vi.js';
import { Stamps } from './stamps.js';
import { type IndexState, loadState, type Recipe, saveState } from './state.js';

/** New tags are held in memory, so past this much changed source the index is rebuilt. */
const MAX_SPLICED_SOURCE = 32 * 1024 * 1024;
/** A TAGS file is held in memory as well. */
const MAX_SPLICED_ETAGS = 512 * 1024 * 1024;

export interface Refresh {
  readonly recipe: Recipe;
  /** Whether to disregard what is remembered. */
  readonly full?: boolean | undefined;
  /** Absolute paths; if given, the other files are taken to be unchanged. */
  readonly only?: readonly ByteString[] | undefined;
  readonly observer?: Pick<Visitor, 'folder' | 'entered'>;
}

/** Describes the whole index, but for its warnings, which are those of this run. */
export interface RefreshReport extends Report {
  readonly scanned: number;
  readonly isWritten: boolean;
  /** Whether there was no tags file before. */
  readonly isNew: boolean;
  /** The files of the last index, if that had other settings or inputs. */
  readonly formerFiles: readonly ByteString[];
}

export function asRefreshed(report: Report): RefreshReport {
  return { ...report, scanned: report.files, isWritten: true, isNew: false, formerFiles: [] };
}

function fingerprintOf({ groups, output }: Job): string {
  // Two builds may share a version.
  const build = statOf(encodeUtf8(fileURLToPath(import.meta.url)));
  return plainJson([PRODUCT.version, build?.size, build?.mtimeMs, workingFolder(), groups, output]);
}

/** Whether each line of the output depends on one file alone, and can be found by that file's path. */
function canSplice({ groups: [{ settings }], output }: Job, file: TagsFile): boolean {
  const { format, pseudoTags, lineDirectives, outputEncoding = 'UTF-8' } = settings;
  if (lineDirectives || !isUtf8(outputEncoding)) return false;
  if (format.name === 'etags') return (file.old?.size ?? 0) <= MAX_SPLICED_ETAGS;
  const describesLanguages = PSEUDO_TAGS.some((tag) => tag.languageEntries && pseudoTags.has(tag.name));
  return format.name.endsWith('ctags') && output.order !== 'input' && !describesLanguages;
}

async function splice(
  file: TagsFile,
  job: Job,
  hooks: RunHooks,
  changes: Changes,
): Promise<{ report: Report; removed: number; isChanged: boolean }> {
  const { settings } = job.groups[0];
  const files = changes.changed.map((index) => changes.files[index]);
  const blocks: Buffer[] = [];
  const report = await tagInto(
    undefined,
    {
      ...job,
      groups: [{ paths: [], settings: { ...settings, extras: settings.extras & ~Extra.Pseudo } }],
      output: { ...job.output, includes: [], additions: [] },
    },
    { ...hooks, outputDescriptor: undefined, writeOutput: (block) => blocks.push(Buffer.from(block)) },
    { files, groupEnds: [files.length], notes: [] },
  );
  const tagger = new Tagger(settings, job.output.path);
  const spell = { etags: String, 'e-ctags': escapeStructure }[settings.format.name as string] ?? escapeValue;
  const written = (path: ByteString): ByteString => spell(tagger.pathToWrite(path));
  const edit = { stale: new Set([...files, ...changes.removed].map(written)), fresh: Buffer.concat(blocks) };
  let result = { removed: 0, isChanged: false };
  await file.replace(async (write) => {
    if (settings.format.name === 'etags') result = spliceEtags(file.target, edit, changes.files.map(written), write);
    else result = await spliceVi(file.target, edit, job.output.order === 'bytes' ? compareBytes : compareFolded, write);
    return result.isChanged ? 'changed' : 'unchanged';
  });
  return { report, ...result };
}

function nextState(
  fingerprint: string,
  file: TagsFile,
  changes: Changes,
  old: IndexState | undefined,
  notes: readonly Note[],
  tags: number,
): IndexState {
  const { files, stamps, digests } = changes;
  const skipped = new Map(old?.skipped);
  for (const path of [...changes.changed.map((index) => files[index]), ...changes.removed]) skipped.delete(path);
  for (const { path, skipped: reason, detail } of notes) if (reason) skipped.set(path, [reason, detail]);
  // These are tried again, and warned of again, every time.
  for (const index of changes.changed)
    if (/^(?:unreadable|failed)$/.test(skipped.get(files[index])?.[0] ?? '')) stamps.forget(index);
  return { fingerprint, output: Stamps.of(file.target), files, stamps, digests, skipped, tags };
}

async function refreshLocked(
  file: TagsFile,
  job: Job,
  hooks: RunHooks,
  { recipe, full, only, observer }: Refresh,
): Promise<RefreshReport> {
  const key = absolutePath(file.name);
  const fingerprint = fingerprintOf(job);
  const stored = file.isIntact ? loadState(key) : undefined;
  const old =
    !full && stored?.fingerprint === fingerprint && stored.output.matches(0, Stamps.of(file.target), 0)
      ? stored
      : undefined;
  const ownNames = [key, absolutePath(file.target)];
  const admits = (path: ByteString, name: ByteString): boolean =>
    !ownNames.some((own) => baseName(own) === name && own === absolutePath(path));

  const known = old && only && Changes.amongKnown(only, old);
  const listing = known ? undefined : listFiles(job, { ...observer, admits });
  const changes = known || Changes.amongAll(listing?.files ?? [], old);
  const changedBytes = changes.changed.reduce((sum, index) => sum + changes.stamps.sizeOf(index), 0);

  let done = { report: emptyReport(), removed: 0, isChanged: false };
  const keepsOld =
    old !== undefined && (changes.isEmpty || (canSplice(job, file) && changedBytes <= MAX_SPLICED_SOURCE));
  if (!keepsOld) {
    const { files } = changes;
    done = {
      report: await tagInto(file, job, hooks, { files, groupEnds: [files.length], notes: [] }),
      removed: 0,
      isChanged: true,
    };
  } else if (!changes.isEmpty) done = await splice(file, job, hooks, changes);

  const base = keepsOld ? old : undefined;
  const state = nextState(
    fingerprint,
    file,
    changes,
    base,
    done.report.notes,
    (base?.tags ?? 0) + done.report.tags - done.removed,
  );
  const notes = [...(listing?.notes ?? []), ...done.report.notes.filter((note) => !note.skipped)];
  for (const [path, [skipped, detail]] of state.skipped) notes.push({ ordinal: 0, path, skipped, detail });
  const error = base && changes.isEmpty && base.digests.size === 0 ? undefined : saveState(key, state, recipe);
  if (error)
    notes.push({
      ordinal: 0,
      path: '',
      skipped: undefined,
      detail: `the next run will rebuild too, since the cache cannot be written: ${causeOf(error)}`,
    });
  const files = state.files.length - state.skipped.size;
  const formerFiles = stored && !old ? stored.files.filter((path) => !stored.skipped.has(path)) : [];
  const history = { scanned: done.report.files, isWritten: done.isChanged, isNew: !file.old, formerFiles };
  return { ...done.report, notes, files, tags: state.tags, ...history };
}

/** Brings a tags file to what `runJob` would write, with as little work as it can. The job must have one group. */
export function refreshIndex(path: ByteString, job: Job, hooks: RunHooks, refresh: Refresh): Promise<RefreshReport> {
  return useOutput(path, job, hooks, async (file) => {
    if (!file.isDevice) return refreshLocked(file, job, hooks, refresh);
    return asRefreshed(await tagInto(file, job, hooks));
  });
}
