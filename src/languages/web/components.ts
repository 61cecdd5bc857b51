// Files that are each one component, with scripts and styles inside: Vue, Svelte and Astro.
import { Byte } from '../../scan/bytes.js';
import { Landmarks } from '../../scan/landmarks.js';
import { matchAt, skipPast } from '../../scan/skip.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';

/** Its letter is one that the scripts' and styles' languages leave free. */
const KINDS = { component: { letter: 'O', description: 'components, by the names of their files' } } satisfies Kinds;

const MARKUP = /<!--|<(script|style)(?=[\s>])|\{#snippet\s+([\w$]+)/g;
/** `generic="T extends A<B>"` has a `>` in it. */
const ATTRIBUTES = /(?:[^<>"'{]|"[^"]{0,2048}"|'[^']{0,2048}'|\{[^{}]{0,2048}(?:\{[^{}]{0,2048}\})?\}){0,2048}>/y;
const ASTRO_SCRIPT = /^\s*---[ \t]*\n/;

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

/** Tags the file by its name, without the extensions. */
export function nameFile<KindName extends string>(tags: TagSink<KindName>, kind: KindName, prefix = ''): void {
  const { path, length } = tags.source;
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\..*/s, '');
  tags.addNamed(kind, name.startsWith(prefix) ? name.slice(prefix.length) : name, 0).end = length;
}

function scanMarkup(source: Source, tags: TagSink, from: number, usualScript: string): void {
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
      if (language) tags.embed(language, source.bytes[start] === Byte.Newline ? start + 1 : start, pos);
    }
  }
}

function scan(source: Source, tags: TagSink): void {
  nameFile(tags, 'component');
  scanMarkup(source, tags, 0, '');
}

export const vue: Language = { name: 'Vue', extensions: ['vue'], kinds: KINDS, scan };

export const svelte: Language = {
  name: 'Svelte',
  extensions: ['svelte'],
  kinds: { ...KINDS, snippet: { letter: 'N', description: 'snippets' } },
  scan,
};

export const astro: Language = {
  name: 'Astro',
  extensions: ['astro'],
  kinds: KINDS,
  scan(source, tags) {
    nameFile(tags, 'component');
    const start = ASTRO_SCRIPT.exec(source.text)?.[0].length;
    const end = start === undefined ? 0 : new Landmarks(source, /^---[ \t]*$/gm).from(start);
    if (start !== undefined) tags.embed('TypeScript', start, end);
    scanMarkup(source, tags, end, 'ts');
  },
};
