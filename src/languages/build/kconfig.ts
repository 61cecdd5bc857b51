import { Blocks } from '../../scan/blocks.js';
import { Byte } from '../../scan/bytes.js';
import { forEachLine } from '../../scan/line-rules.js';
import { indentation } from '../../scan/lines.js';
import { continuedLineEnd, matchAt, nextLine, skipBlanks } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  config: { letter: 'c', description: 'configuration symbols' },
  menu: { letter: 'm', description: 'menus' },
  mainMenu: { letter: 'M', description: 'the main menu' },
  kconfig: { letter: 'k', description: 'Kconfig files', roles: { source: { description: 'read by source' } } },
  choice: { letter: 'C', description: 'choices' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const KEYWORD =
  /[ \t]*(config|menuconfig|configdefault|menu|endmenu|choice|endchoice|mainmenu|o?r?source|help|-+ ?help ?-+)(?![^ \t\n"#])[ \t]*/y;
const ARGUMENT = /"((?:[^"\\\n]|\\.){0,1024})"|'([^'\n]*)'|[^ \t\n#]+/y;

/** The text ends at the first line that stands further left than its own first one. */
function helpEnd(source: Source, keywordLine: number): number {
  const { bytes } = source;
  let margin = 0;
  let line = nextLine(source, keywordLine);
  for (; line < source.length; line = nextLine(source, line)) {
    if (bytes[skipBlanks(bytes, line)] === Byte.Newline) continue;
    const column = indentation(bytes, line);
    margin ||= Math.max(column, 1);
    if (column < margin) break;
  }
  return line;
}

function scan(source: Source, tags: TagSink<KindName>): void {
  const blocks = new Blocks<string>(tags);
  const add = (kind: KindName, pos: number): Tag | undefined => {
    const match = matchAt(ARGUMENT, source, pos);
    const quoted = match?.[1] ?? match?.[2];
    return match ? tags.addNamed(kind, quoted ?? match[0], quoted ? pos + 1 : pos, blocks.scope) : undefined;
  };
  forEachLine(source, (start) => {
    const match = matchAt(KEYWORD, source, start);
    if (!match) return continuedLineEnd(source, start) + 1;
    const [{ length }, keyword] = match;
    const rest = start + length;
    if (keyword.includes('help')) return helpEnd(source, start);
    if (keyword.includes('config')) {
      const tag = add('config', rest);
      if (tag) tags.addNamed('config', `CONFIG_${tag.name}`, rest, tag.parent).ownExtra = 'configPrefixed';
    } else if (keyword === 'menu') blocks.open(keyword, add('menu', rest));
    else if (keyword === 'choice')
      blocks.open(keyword, add('choice', rest) ?? tags.addAnonymous('choice', start, blocks.scope, 'choice'));
    else if (keyword === 'mainmenu') add('mainMenu', rest);
    else if (keyword.endsWith('source')) add('kconfig', rest)?.addRole('source');
    else blocks.closeThrough(({ sort }) => keyword === `end${sort}`, start);
    return undefined;
  });
}

export const kconfig: Language = {
  name: 'Kconfig',
  patterns: ['Kconfig*'],
  marks: /^[ \t]*(?:(?:menu)?config[ \t]+\w+[ \t]*$|(?:menu|mainmenu|source)[ \t]+")/m,
  kinds: KINDS,
  extras: { configPrefixed: { description: 'a further tag for each symbol, with CONFIG_ before it' } },
  separator: '""',
  scan,
};
