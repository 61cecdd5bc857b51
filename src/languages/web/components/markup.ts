import { Byte } from '../../../scan/bytes.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { matchAt, skipPast } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';

const MARKUP = /<!--|<(script|style)(?=[\s>])|\{#snippet\s+([\w$]+)/g;
/** `generic="T extends A<B>"` has a `>` in it. */
const ATTRIBUTES = /(?:[^<>"'{]|"[^"]{0,2048}"|'[^']{0,2048}'|\{[^{}]{0,2048}(?:\{[^{}]{0,2048}\})?\}){0,2048}>/y;

/** By the `lang` attribute. Less is near enough to SCSS. */
const LANGUAGES = new Map(
  Object.entries({
    'script ': 'JavaScript',
    'script js': 'JavaScript',
    'script jsx': 'JavaScript',
    'script ts': 'TypeScript',
    'script tsx': 'TypeScript',
    'script typescript': 'TypeScript',
    'style ': 'CSS',
    'style css': 'CSS',
    'style postcss': 'CSS',
    'style scss': 'SCSS',
    'style less': 'SCSS',
  }),
);

function attribute(attributes: ByteString, name: string): ByteString | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']?([\\w/+.-]*)`).exec(attributes)?.[1];
}

function languageOf(element: string, attributes: ByteString, usualScript: string): string | undefined {
  const type = attribute(attributes, 'type');
  if (element === 'script' && type && !/^module$|script$/.test(type)) return undefined;
  const lang = attribute(attributes, 'lang') ?? (element === 'script' ? usualScript : '');
  return LANGUAGES.get(`${element} ${lang}`);
}

/** Tags what a framework adds to a script. It may tell at which offsets the tags of the script's language stay. */
type ScriptReader = (start: number, end: number) => ((offset: number) => boolean) | undefined;

/** `usualScript` is the `lang` of a script that names none. */
export function scanMarkup(tags: TagSink, from: number, usualScript: string, readScript?: ScriptReader): void {
  const { source } = tags;
  const ends = { script: new Landmarks(source, '</script'), style: new Landmarks(source, '</style') };
  for (let pos = from; ; ) {
    MARKUP.lastIndex = pos;
    const match = MARKUP.exec(source.text);
    if (!match) return;
    const [text, element, snippet] = match;
    pos = match.index + text.length;
    const attributes = element && matchAt(ATTRIBUTES, source, pos)?.[0];
    if (snippet && tags.language.kind('snippet')) tags.add('snippet', pos - snippet.length, pos);
    else if (text === '<!--') pos = skipPast(source, pos, '-->');
    else if (attributes && !attributes.endsWith('/>')) {
      const start = pos + attributes.length;
      const language = languageOf(element, attributes, usualScript);
      pos = ends[element as keyof typeof ends].from(start);
      if (!language) continue;
      const stays = element === 'script' ? readScript?.(start, pos) : undefined;
      const first = source.bytes[start] === Byte.Newline ? start + 1 : start;
      tags.embed(language, first, pos, undefined, ({ offset }) => stays?.(offset) ?? true);
    }
  }
}
