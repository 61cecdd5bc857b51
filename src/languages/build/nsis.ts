import { Blocks } from '../../scan/blocks.js';
import { forEachLine } from '../../scan/line-rules.js';
import { continuedLineEnd, matchAt, skipPast } from '../../scan/skip.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  section: { letter: 's', description: 'sections' },
  function: { letter: 'f', description: 'functions' },
  variable: { letter: 'v', description: 'variables' },
  definition: { letter: 'd', description: 'names given by !define, and indexes of sections' },
  macro: { letter: 'm', description: 'macros' },
  sectionGroup: { letter: 'S', description: 'groups of sections' },
  macroparam: { letter: 'p', description: 'parameters of macros', off: true },
  langstr: { letter: 'l', description: 'translated strings' },
  script: {
    letter: 'i',
    description: 'scripts',
    referenceOnly: true,
    roles: { included: { description: 'named by !include' } },
  },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

interface Argument {
  /** Without its quotes. */
  readonly text: ByteString;
  readonly offset: number;
}

const COMMAND =
  /[ \t]*(\/\*|(?:(?:section(?:group)?|subsection|function|!macro)(?:end)?|var|!define|!include|(?:license)?langstring)(?![^ \t\n;#]))/iy;
const ARGUMENT = /(?:[ \t]|\\\n)+(?:(["'`])((?:\$\\.|[^\n]){0,1024}?)\1|([^ \t\n;#\\][^ \t\n]*))/y;
/** By the command that ends it. */
const BLOCK_KINDS: Readonly<Record<string, KindName>> = {
  sectionend: 'section',
  sectiongroupend: 'sectionGroup',
  subsectionend: 'sectionGroup',
  functionend: 'function',
  '!macroend': 'macro',
};

/** Leaves out the options, such as `/GLOBAL`, that stand before them. */
function argumentsAt(source: Source, pos: number): Argument[] {
  const found: Argument[] = [];
  for (let match = matchAt(ARGUMENT, source, pos); match; match = matchAt(ARGUMENT, source, ARGUMENT.lastIndex)) {
    const [, quote = '', quoted, bare] = match;
    if (found.length === 0 && bare?.startsWith('/')) continue;
    const text = quoted ?? bare;
    found.push({ text, offset: ARGUMENT.lastIndex - text.length - quote.length });
  }
  return found;
}

function scan(source: Source, tags: TagSink<KindName>): void {
  const blocks = new Blocks<KindName>(tags);
  const add = (kind: KindName, name: Argument | undefined, scope?: Tag): Tag | undefined =>
    name?.text ? tags.addNamed(kind, name.text, name.offset, scope) : undefined;

  const open = (kind: KindName, [name, ...rest]: Argument[], start: number): void => {
    const isSection = kind === 'section' || kind === 'sectionGroup';
    const group = isSection ? blocks.find(({ sort }) => sort === 'sectionGroup')?.tag : undefined;
    let tag = add(kind, name, group);
    if (isSection && name) tag ??= tags.addAnonymous(kind, start, group, `AnonymousS${kind.slice(1)}`);
    if (isSection) add('definition', rest[0]);
    if (kind === 'macro') for (const parameter of rest) add('macroparam', parameter, tag);
    if (kind !== 'sectionGroup') blocks.closeThrough(({ sort }) => sort === kind, start - 1);
    blocks.open(kind, tag);
  };

  forEachLine(source, (start) => {
    const command = matchAt(COMMAND, source, start)?.[1].toLowerCase();
    if (command === '/*') return skipPast(source, COMMAND.lastIndex, '*/');
    if (command?.endsWith('end')) blocks.closeThrough(({ sort }) => sort === BLOCK_KINDS[command], start);
    else if (command) {
      const values = argumentsAt(source, COMMAND.lastIndex);
      if (command === 'var') add('variable', values[0]);
      else if (command === '!define') add('definition', values[0]);
      else if (command === '!include') add('script', values[0])?.addRole('included');
      else if (command.endsWith('langstring')) add('langstr', values[0])?.setField('langid', values[1]?.text);
      else open(BLOCK_KINDS[`${command}end`], values, start);
    }
    return continuedLineEnd(source, start) + 1;
  });
}

export const nsis: Language = {
  name: 'NSIS',
  extensions: ['nsi', 'nsh'],
  kinds: KINDS,
  fields: { langid: { description: 'the language of a translated string' } },
  scan,
};
