import { forEachLine } from '../../scan/line-rules.js';
import { matchAt } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  testcase: { letter: 't', description: 'test cases and tasks' },
  keyword: { letter: 'k', description: 'keywords' },
  variable: { letter: 'v', description: 'variables' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

/** Two spaces, a tab or a bar between spaces ends a cell. */
const FIRST_CELL = /(\|[ \t]+| ?)([^ \t\n#|][^ \t\n]*(?: (?!\|(?![^ \t\n]))[^ \t\n]+)*)/y;
const SECTIONS: readonly (readonly [RegExp, KindName])[] = [
  [/^[* ]+(?:test ?case|task)/i, 'testcase'],
  [/^[* ]+(?:user )?keyword/i, 'keyword'],
  [/^[* ]+variable/i, 'variable'],
];
const VARIABLE = /^[$@&]\{(.+)\} ?=?$/;

function scan(source: Source, tags: TagSink<KindName>): void {
  let kind: KindName | undefined;
  /** The tags of the definition that an indented line continues. */
  let open: Tag[] = [];
  forEachLine(source, (start, end) => {
    const [, margin = '', cell = '...'] = matchAt(FIRST_CELL, source, start) ?? [];
    if (cell === '...' || cell === '\\') {
      if (/[^ \t|]/.test(source.text.slice(start, end)) && source.text[start] !== '#')
        for (const tag of open) tag.end = end;
      return;
    }
    open = [];
    if (cell.startsWith('*')) kind = SECTIONS.find(([heading]) => heading.test(cell))?.[1];
    else if (kind) {
      const name = kind === 'variable' ? (VARIABLE.exec(cell)?.[1] ?? '') : cell;
      const offset = start + margin.length + cell.indexOf(name);
      open.push(tags.addNamed(kind, name, offset));
      // Robot Framework takes spaces and underscores for the same.
      const swapped = name.includes('_') ? name.replaceAll('_', ' ') : name.replaceAll(' ', '_');
      if (swapped === name) return;
      open.push(tags.addNamed(kind, swapped, offset));
      open[1].ownExtra = 'whitespaceSwapped';
    }
  });
}

export const robot: Language = {
  name: 'Robot',
  extensions: ['robot', 'resource'],
  kinds: KINDS,
  extras: { whitespaceSwapped: { description: 'a further tag with underscores for spaces, or the reverse' } },
  scan,
};
