import { baseName } from '../system/files.js';
import type { ActiveLanguage } from '../tags/active-language.js';
import { MAX_NAME_LENGTH, MAX_NESTING, NAME_TOO_LONG, TOO_DEEP } from '../tags/limits.js';
import { isEnabled, newKind } from '../tags/setup.js';
import type { Findings } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import { Extra, NONE, qualifiedName, Tag } from '../tags/tag.js';

const FILE_KIND = newKind('F', 'file', 'input files');

function isWanted(tag: Tag, extras: number): boolean {
  if (!tag.kind.enabled || (tag.extras & ~extras) !== 0) return false;
  if (tag.name === '' && (tag.extras & Extra.Null) === 0) return false;
  if (tag.ownExtra !== undefined && !isEnabled(tag.language.setup.extras, tag.ownExtra)) return false;
  return tag.roles === undefined || tag.roles.some((role) => isEnabled(tag.kind.roles, role));
}

/** A scope is repeated in every tag inside it, so without these limits the output could grow quadratically. */
function checkLimits(tag: Tag): void {
  let length = tag.name.length;
  let depth = 0;
  for (let scope = tag.parent; scope; scope = scope.parent) {
    length += scope.name.length;
    if (++depth > MAX_NESTING) throw new Error(TOO_DEEP);
  }
  if (length > MAX_NAME_LENGTH) throw new Error(NAME_TOO_LONG);
}

function qualify(tag: Tag): string | undefined {
  const { definition, setup } = tag.language;
  return setup.qualifies ? qualifiedName(tag) : definition.qualify?.(tag);
}

function qualifiedCopy(tag: Tag, name: string): Tag {
  const copy = tag.copy();
  copy.name = name;
  copy.extras |= Extra.Qualified;
  return copy;
}

/** The tags that the user asked for, with those that extras add. Throws past a limit. */
export function selectTags(findings: Findings, source: Source, language: ActiveLanguage, extras: number): Tag[] {
  if (findings.refusal) throw new Error(findings.refusal);
  const selected: Tag[] = [];
  for (const tag of findings.tags) {
    if (!isWanted(tag, extras)) continue;
    checkLimits(tag);
    selected.push(tag);
    const name = extras & Extra.Qualified ? qualify(tag) : undefined;
    if (name !== undefined && name !== tag.name) selected.push(qualifiedCopy(tag, name));
  }
  if (extras & Extra.InputFile) selected.push(fileTag(source, language));
  return selected;
}

/** The tag that the `inputFile` extra adds. */
function fileTag(source: Source, language: ActiveLanguage): Tag {
  const tag = new Tag(language, FILE_KIND, baseName(source.path), 0, undefined);
  tag.extras = Extra.InputFile;
  tag.end = source.text.includes('\n') ? source.length : NONE;
  return tag;
}
