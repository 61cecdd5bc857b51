import { forEachLine } from '../../scan/line-rules.js';
import { continuedLineEnd } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

/** By Automake's name for them. */
const PRIMARIES = {
  PROGRAMS: 'program',
  MANS: 'man',
  LTLIBRARIES: 'ltlibrary',
  LIBRARIES: 'library',
  SCRIPTS: 'script',
  DATA: 'data',
} as const;

const KINDS = {
  directory: {
    letter: 'd',
    description: 'installation folders',
    roles: Object.fromEntries(
      Object.entries(PRIMARIES).map(([primary, role]) => [role, { description: `receives ${primary}` }]),
    ),
  },
  program: { letter: 'P', description: 'programs' },
  man: { letter: 'M', description: 'manual pages' },
  ltlibrary: { letter: 'T', description: 'Libtool libraries' },
  library: { letter: 'L', description: 'libraries' },
  script: { letter: 'S', description: 'scripts' },
  data: { letter: 'D', description: 'data files' },
  condition: {
    letter: 'c',
    description: 'conditions',
    referenceOnly: true,
    roles: { branched: { description: 'tested by if' } },
  },
  subdir: { letter: 's', description: 'subfolders' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const CONDITION = /^if[ \t]+!?[ \t]*(\w+)/;
const ASSIGNMENT = /^( *)([\w@]+)[ \t]*([+:?]?)=/;
const PRIMARY = new RegExp(`^((?:(?:nobase|notrans|dist|nodist)_)*)(\\w+)_(${Object.keys(PRIMARIES).join('|')})$`);
const NOT_INSTALLED = /^(?:noinst|check|EXTRA)$/;
/** A word, in which a call of a function may hold blanks. */
const VALUE = /#.*|(?:\$\([^()\n]*\)|[^ \t\n\\#])+/gs;

function scan(source: Source, tags: TagSink<KindName>): void {
  forEachLine(source, (start) => {
    const end = continuedLineEnd(source, start);
    const line = source.text.slice(start, end);
    const condition = CONDITION.exec(line);
    if (condition)
      tags
        .add('condition', start + condition[0].length - condition[1].length, start + condition[0].length)
        .addRole('branched');
    const assignment = ASSIGNMENT.exec(line);
    if (assignment) variable(tags, assignment, start);
    return end + 1;
  });
  tags.sortByPlace();
}

function variable(tags: TagSink<KindName>, assignment: RegExpExecArray, line: number): void {
  const [{ length }, indentation, name, operator] = assignment;
  const start = line + indentation.length;
  const addValues = (kind: KindName, scope?: Tag): void => {
    for (const { 0: value, index } of assignment.input.slice(length).matchAll(VALUE))
      if (value[0] !== '#') tags.addNamed(kind, value, line + length + index, scope);
  };
  const primary = PRIMARY.exec(name);
  if (primary) {
    const [, modifiers, folder] = primary;
    const kind = PRIMARIES[primary[3] as keyof typeof PRIMARIES];
    const isInstalled = !NOT_INSTALLED.test(folder);
    addValues(
      kind,
      isInstalled ? tags.addNamed('directory', folder, start + modifiers.length).addRole(kind) : undefined,
    );
  } else if (name === 'SUBDIRS') addValues('subdir');
  else if (name.endsWith('dir') && operator !== '+') tags.addNamed('directory', name.slice(0, -'dir'.length), start);
}

export const automake: Language = {
  name: 'Automake',
  extensions: ['am'],
  patterns: ['Makefile.am'],
  kinds: KINDS,
  base: { name: 'Make', direction: 'dedicated' },
  scan,
};
