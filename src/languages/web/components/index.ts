// Files that are each one component, with scripts and styles inside. The kinds' letters are those that the scripts' and
// styles' languages leave free.
import { Landmarks } from '../../../scan/landmarks.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import { qualifiedName } from '../../../tags/tag.js';
import { nameFile } from '../file-names.js';
import { scanMarkup } from './markup.js';
import { scanVueScript, VUE_KINDS } from './vue.js';

const KINDS = { component: { letter: 'O', description: 'components, by the names of their files' } } satisfies Kinds;

/** A component has one script with `setup` and one without. Reading each takes a copy of the file. */
const MAX_VUE_SCRIPTS = 2;

export const vue: Language = {
  name: 'Vue',
  extensions: ['vue'],
  kinds: { ...KINDS, ...VUE_KINDS },
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan(_, tags) {
    const component = nameFile(tags, 'component');
    let count = 0;
    scanMarkup(tags, 0, '', (start, end) =>
      ++count <= MAX_VUE_SCRIPTS ? scanVueScript(tags, component, start, end) : undefined,
    );
  },
};

const DECLARED = /\b(?:let|var)\s+([\w$]+)/g;
const REACTIVE = /^[ \t]*\$:[ \t]*([A-Za-z_][\w$]*)(?=[ \t]*=(?![=>]))/gm;

/** `$: name = value` declares the name, unless something else does. */
function scanReactive(tags: TagSink, start: number, end: number): (offset: number) => boolean {
  const script = tags.source.text.slice(start, end);
  const declared = new Set(Array.from(script.matchAll(DECLARED), (match) => match[1]));
  const offsets = new Set<number>();
  for (const { 0: text, 1: name, index } of script.matchAll(REACTIVE)) {
    const offset = start + index + text.length - name.length;
    if (!declared.has(name)) tags.addNamed('reactive', name, offset);
    declared.add(name);
    offsets.add(offset);
  }
  return (offset) => !offsets.has(offset);
}

export const svelte: Language = {
  name: 'Svelte',
  extensions: ['svelte'],
  kinds: {
    ...KINDS,
    snippet: { letter: 'N', description: 'snippets' },
    reactive: { letter: 'R', description: 'variables that $: declares' },
  },
  scan(_, tags) {
    nameFile(tags, 'component');
    scanMarkup(tags, 0, '', (start, end) => scanReactive(tags, start, end));
  },
};

export const astro: Language = {
  name: 'Astro',
  extensions: ['astro'],
  kinds: KINDS,
  scan(source, tags) {
    nameFile(tags, 'component');
    const start = /^\s*---[ \t]*\n/.exec(source.text)?.[0].length;
    const end = start === undefined ? 0 : new Landmarks(source, /^---[ \t]*$/gm).from(start);
    if (start !== undefined) tags.embed('TypeScript', start, end);
    scanMarkup(tags, end, 'ts');
  },
};
