// The input of lex and of gperf: declarations, then rules or keywords, then C, with `%%` between them.
import { Landmarks } from '../../scan/landmarks.js';
import { forEachLine } from '../../scan/line-rules.js';
import { nextLine, skipPast } from '../../scan/skip.js';
import type { Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';

interface Parts {
  /** Each gets a line, and may return where to go on. */
  declaration(line: string, start: number): number | undefined;
  rule(line: string, start: number): void;
}

function readParts(source: Source, tags: TagSink, parts: Parts, inRules = false): void {
  const codeEnds = new Landmarks(source, /^[ \t]*%\}/gm);
  forEachLine(source, (start, end) => {
    const line = source.text.slice(start, end);
    if (/^[ \t]*%\{/.test(line)) {
      const close = codeEnds.from(end);
      tags.guest('C', end + 1, close);
      return nextLine(source, close);
    }
    if (line.startsWith('%%')) {
      if (inRules) tags.guest('C', end + 1, source.length);
      inRules = !inRules;
      return inRules ? undefined : source.length;
    }
    if (inRules) return parts.rule(line, start);
    return /^[ \t]*\/\*/.test(line) ? nextLine(source, skipPast(source, start, '*/')) : parts.declaration(line, start);
  });
}

const LEX_MARKS = /^%(?:[%{]|option\b|[sx][ \t])/m;

function scanLex(source: Source, tags: TagSink): void {
  // LLVM's assembly has this extension too.
  if (source.path.endsWith('.ll') && !/^%%[ \t]*$/m.test(source.text)) return;
  const topEnds = new Landmarks(source, /^\}/gm);
  const conditions = (list: string, offset: number, role?: string): void => {
    for (const { 0: name, index } of list.matchAll(/[A-Za-z_][\w-]*/g)) {
      const tag = tags.addNamed('cond', name, offset + index);
      if (role) tag.addRole(role);
    }
  };
  readParts(source, tags, {
    declaration(line, start) {
      if (/^%top[ \t]*\{[ \t]*$/.test(line)) {
        tags.guest('C', start + line.length + 1, topEnds.from(start));
        return topEnds.from(start);
      }
      const directive = /^%(?:[sx]|start|state|xstate)[ \t]/i.exec(line)?.[0];
      const name = /^[A-Za-z_][\w-]*(?=[ \t]+\S)/.exec(line)?.[0];
      if (directive) conditions(line.slice(directive.length).replace(/\/[*/].*/, ''), start + directive.length);
      else if (name) tags.addNamed('regex', name, start);
      return undefined;
    },
    rule(line, start) {
      const list = /^<[\w, -]+>(?=[ \t]*\{[ \t]*$)/.exec(line)?.[0];
      if (list) conditions(list, start, 'grouping');
    },
  });
}

export const lex: Language = {
  name: 'LEX',
  extensions: ['lex', 'l', 'll'],
  marks: LEX_MARKS,
  kinds: {
    regex: { letter: 'r', description: 'named patterns' },
    cond: {
      letter: 'c',
      description: 'start conditions',
      roles: { grouping: { description: 'heads a group of rules' } },
    },
  },
  scan: scanLex,
};

const DEFINED = new Map(
  Object.entries({ 'hash-function': 'hfunc', 'lookup-function': 'lfunc', 'string-pool': 'strpool', class: 'class' }),
);
/** What counts for the nesting of a structure. */
const C_PARTS = /\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|\/\/.*|[{}]|^%/gm;

function structureEnd({ text, length }: Source, start: number): number {
  C_PARTS.lastIndex = start;
  let depth = 0;
  for (let part = C_PARTS.exec(text); part; part = C_PARTS.exec(text)) {
    if (part[0] === '%') return part.index - 1;
    if (part[0] === '{') depth++;
    else if (part[0] === '}' && --depth === 0) return part.index;
  }
  return length;
}

function scanGperf(source: Source, tags: TagSink): void {
  const parts: Parts = {
    declaration(line, start) {
      const [head, subject, name] = /^%define[ \t]+([\w-]+)-name[ \t]+(\S+)/.exec(line) ?? [];
      const kind = DEFINED.get(subject ?? '');
      if (head && kind) tags.addNamed(kind, name, start + head.length - name.length);
      if (!/^struct\b[^;{]*(?:\{|$)/.test(line)) return undefined;
      const end = nextLine(source, structureEnd(source, start));
      tags.guest('C', start, end);
      return end;
    },
    rule(line, start) {
      const keyword = /^(?:"((?:\\.|[^"\\])+)"|([^\s,#%"][^\s,]*))/.exec(line);
      if (keyword) tags.addNamed('keyword', keyword[1] ?? keyword[2], start);
    },
  };
  // A file may be just a list of keywords, but perf's reports have the other extension too.
  const isList = !/^%/m.test(source.text);
  if (!isList || source.path.endsWith('.gperf')) readParts(source, tags, parts, isList);
}

export const gperf: Language = {
  name: 'GPerf',
  extensions: ['perf', 'gperf'],
  kinds: {
    keyword: { letter: 'k', description: 'keywords' },
    hfunc: { letter: 'h', description: 'hash functions' },
    lfunc: { letter: 'l', description: 'lookup functions' },
    class: { letter: 'c', description: 'classes' },
    strpool: { letter: 's', description: 'pools of strings' },
  },
  scan: scanGperf,
};
