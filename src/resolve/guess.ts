// Ranks a name's tags where its language's rules do not settle it.
import type { Entry } from '../formats/entry.js';
import { OPEN } from '../query/families.js';
import { Sort, sortOf } from '../query/kinds.js';
import type { ByteString } from '../tags/byte-string.js';
import { distance, familyOf, fileOf, type Project, sortedBy } from './project.js';

/** What the text around a name says of it. */
export interface Syntax {
  readonly isCall?: boolean;
  readonly isType?: boolean;
  /** What stands before its dot or arrow: a name, or else the empty string. */
  readonly receiver?: string | undefined;
}

const LONGEST_CONTEXT = 200;

export function syntaxAround(line: string, start: number, end: number): Syntax {
  const before = line.slice(Math.max(0, start - LONGEST_CONTEXT), start);
  return {
    isCall: /^\s*\(/.test(line.slice(end, end + LONGEST_CONTEXT)),
    isType: /\b(?:new|struct|union|enum|class|extends|implements|instanceof)\s+$/.test(before),
    receiver: /(\w*)(?:\??\.|->|::)$/.exec(before)?.[1],
  };
}

function misfit(sort: Sort, { isCall, isType, receiver }: Syntax): number {
  if (sort >= Sort.Mention) return sort;
  if (isType) return Number(sort !== Sort.Type);
  const isMember = sort === Sort.Method || sort === Sort.Field;
  if (receiver !== undefined)
    return Number(!isMember) + Number(!!isCall !== (sort === Sort.Method || sort === Sort.Function));
  return isCall ? Number(sort === Sort.Variable) + 2 * Number(sort === Sort.Field) : Number(isMember);
}

/** A variable is often named after its class, and a module is its file. */
function isNamedBy(receiver: string | undefined, owners: readonly ByteString[]): boolean {
  const wanted = receiver?.toLowerCase().replaceAll('_', '') ?? '';
  const spellings = owners.map((owner) => owner.toLowerCase().replaceAll('_', ''));
  return (
    wanted.length > 2 &&
    spellings.some((owner) => owner.endsWith(wanted) || (owner.length > 3 && wanted.endsWith(owner)))
  );
}

export function isKin(project: Project, from: ByteString, file: ByteString): boolean {
  const family = familyOf(project, from);
  return family === undefined || OPEN.has(family) || familyOf(project, file) === family;
}

/** At most so many, whose paths are the most like that of a file. It spares ranking thousands in full. */
export function nearest(project: Project, entries: Entry[], from: ByteString, most: number): Entry[] {
  if (entries.length <= most) return entries;
  const byLikeness: Entry[][] = Array.from({ length: from.length + 1 }, () => []);
  for (const entry of entries) {
    const file = fileOf(project, entry);
    let shared = 0;
    while (shared < from.length && file.charCodeAt(shared) === from.charCodeAt(shared)) shared++;
    byLikeness[from.length - shared].push(entry);
  }
  return byLikeness.flat().slice(0, most);
}

/** The likeliest first. */
export function ranked(project: Project, entries: readonly Entry[], from: ByteString, syntax: Syntax): Entry[] {
  const { describer, root } = project;
  const family = familyOf(project, from);
  const parts = from.split('/');
  return sortedBy(entries, (entry) => {
    const file = fileOf(project, entry);
    const sort = sortOf(entry, describer);
    const owner = describer.describe(entry).scope?.name.replace(/^.*[.:\\]/s, '') ?? '';
    return [
      Number(familyOf(project, file) !== family),
      Number(!isNamedBy(syntax.receiver, [owner, file.replace(/^.*\/|\..*/gs, '')])),
      misfit(sort, syntax),
      Number(file !== from),
      Number(entry.isFileScoped),
      Number(!file.startsWith(root)),
      distance(parts, file),
      sort,
    ];
  });
}
