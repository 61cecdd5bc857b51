// For languages whose namespaces span files, so that only the index tells where a name is declared.
import type { Entry } from '../../formats/entry.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';
import { fileOf } from '../project.js';
import type { Resolution } from '../resolution.js';
import { words } from '../rules.js';
import type { SyntaxFile } from '../syntax.js';

const TYPE_KINDS = words('class struct record interface trait enum');
const MAX_FILES_READ = 200;
const MAX_FILES_PARSED = 24;

/** The nearest first. Far more files have a member of a name than a type. */
export function filesDefiningType(name: string, r: Resolution): readonly ByteString[] {
  return r.once(`files of type ${name}`, () => {
    const { project } = r;
    const isType = (entry: Entry): boolean => {
      const { kind = '', scope } = project.describer.describe(entry);
      // A delegate is tagged as a method, outside any type.
      return TYPE_KINDS.has(kind) || (kind === 'method' && !TYPE_KINDS.has(scope?.kind ?? ''));
    };
    const types = project.lookUp(encodeUtf8(name)).filter(isType);
    const files = new Set(types.map((entry) => fileOf(project, entry)));
    return files.size > 0 ? r.filesDefining(name).filter((file) => files.has(file)) : [];
  });
}

/** Parses, one by one, only the files whose text passes a test. */
export function* parsedIf(
  files: readonly ByteString[],
  mayDeclare: (text: string) => boolean,
  r: Resolution,
): Generator<SyntaxFile> {
  let parsed = 0;
  for (const file of [...new Set(files)].slice(0, MAX_FILES_READ)) {
    const syntax = mayDeclare(r.files.text(file) ?? '') ? r.open(file) : undefined;
    if (syntax) yield syntax;
    if (syntax && ++parsed >= MAX_FILES_PARSED) return;
  }
}
