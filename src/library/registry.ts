import { LANGUAGES } from '../languages/index.js';
import { decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import type { Language } from '../tags/language.js';
import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import type { Definition, LanguageDefinition } from './types.js';

/** @internal Latest first. */
export const registered: Language[] = [];

/** Maps indexes of the decoded text to offsets of the source, exactly as far as the line goes. */
function offsetMapper(source: Source, text: string): (index: number) => number {
  if (text.length === source.length) return (index) => Math.max(0, Math.min(index, source.length));
  const offsets = new Uint32Array(text.length + 1);
  for (let index = 0, line = 1, offset = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    offset =
      unit === 0x0a
        ? source.startOfLine(++line)
        : offset + (unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3);
    offsets[index + 1] = unit === 0x0a ? offset : Math.min(offset, Math.max(source.startOfLine(line + 1) - 1, 0));
  }
  return (index) => offsets[Math.max(0, Math.min(index, text.length))];
}

function adapt(language: LanguageDefinition, source: Source, tags: TagSink): void {
  const text = decodeUtf8(source.text);
  const offsetOf = offsetMapper(source, text);
  const made = new Map<Definition | undefined, Tag>();
  for (const definition of language.scan(text)) {
    const { kind, name, index, end, parent, signature } = definition;
    const tag = tags.addNamed(kind, encodeUtf8(name), offsetOf(index), made.get(parent));
    if (end !== undefined) tag.end = offsetOf(end);
    if (signature !== undefined) tag.signature = encodeUtf8(signature);
    made.set(definition, tag);
  }
}

/** Adds a language for this process. It replaces any of the same name, and takes its extensions from the others. */
export function registerLanguage(language: LanguageDefinition): void {
  const { name, extensions, kinds } = language;
  if (!/^[A-Za-z0-9#+]+$/.test(name)) throw new TypeError(`"${name}" is not a name of letters, digits, # and +`);
  const entries = Object.entries(kinds).map(([kind, letter]) => {
    if (!/^[A-Za-z][A-Za-z0-9]*$/.test(kind) || !/^[A-EG-Za-z]$/.test(letter)) {
      throw new TypeError(`the kind "${kind}" needs a name of letters and digits, and a letter other than F`);
    }
    return [kind, { letter, description: kind }] as const;
  });
  registered.unshift({
    name,
    extensions: extensions.map(encodeUtf8),
    kinds: Object.fromEntries(entries),
    scan: (source, tags) => adapt(language, source, tags),
  });
}

/** @internal */
export function allDefinitions(): Language[] {
  return [...registered, ...LANGUAGES];
}
