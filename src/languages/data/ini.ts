// INI files, and the formats that give their sections and keys a meaning.
import { Blocks } from '../../scan/blocks.js';
import { forEachLine } from '../../scan/line-rules.js';
import { continuedLineEnd, lineEnd, matchAt, skipBlanks } from '../../scan/skip.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const SECTION = /\[[ \t]*([^\]\n]*)/y;
/** A key with blanks in it needs an equals sign, since prose has colons too. */
const KEY = /[\w.$@\x80-\xff][\w./@[\]+\x80-\xff-]*(?:(?:[ \t]+[\w./\x80-\xff-]+)*(?=[ \t]*=)|(?=[ \t]*:))/y;

interface Visitor {
  section(name: ByteString, offset: number): void;
  /** `value` is the offset behind the equals sign or colon. */
  key?(name: ByteString, offset: number, value: number): void;
}

function readIni(source: Source, visitor: Visitor): void {
  const { bytes } = source;
  /** A line that stands further right than the last key continues its value. */
  let margin = Infinity;
  forEachLine(source, (line) => {
    const start = skipBlanks(bytes, line);
    if (start - line > margin) return undefined;
    const section = matchAt(SECTION, source, start);
    if (section) {
      margin = Infinity;
      return visitor.section(trim(section[1]), SECTION.lastIndex - section[1].length);
    }
    const key = matchAt(KEY, source, start)?.[0];
    if (!key) return undefined;
    margin = start - line;
    visitor.key?.(key, start, skipBlanks(bytes, start + key.length) + 1);
    return continuedLineEnd(source, start) + 1;
  });
}

export const iniconf: Language = {
  name: 'Iniconf',
  extensions: ['ini', 'conf'],
  kinds: { section: { letter: 's', description: 'sections' }, key: { letter: 'k', description: 'keys' } },
  scan(source, tags) {
    const sections = new Blocks(tags);
    readIni(source, {
      section(name, offset) {
        sections.close(offset);
        if (name !== '') sections.open(0, tags.addNamed('section', name, offset));
      },
      key: (name, offset) => tags.addNamed('key', name, offset, sections.scope),
    });
  },
};

const LOGGER = 'logger_';

export const pythonLoggingConfig: Language = {
  name: 'PythonLoggingConfig',
  base: { name: iniconf.name, direction: 'bidirectional' },
  kinds: {
    loggerSection: { letter: 'L', description: 'loggers, by the names of their sections' },
    qualname: { letter: 'q', description: 'loggers, by the names that programs use' },
  },
  scan(source, tags) {
    if (!source.text.includes(`[${LOGGER}`)) return;
    let logger: Tag | undefined;
    readIni(source, {
      section(name, offset) {
        const isLogger = name.startsWith(LOGGER) && name !== LOGGER;
        logger = isLogger ? tags.add('loggerSection', offset + LOGGER.length, offset + name.length) : undefined;
      },
      key(key, _, value) {
        const name = logger && key === 'qualname' && trim(source.text.slice(value, lineEnd(source, value)));
        if (name) tags.addNamed('qualname', name, skipBlanks(source.bytes, value), logger);
      },
    });
    tags.sortByPlace();
  },
};

const RELATIONS = ['Requires', 'Wants', 'After', 'Before', 'RequiredBy', 'WantedBy'];
const UNIT = /(?:[^ \t\n,\\]|\\x)+/g;

export const systemdUnit: Language = {
  name: 'SystemdUnit',
  extensions: 'service socket device mount automount swap target path timer snapshot slice'.split(' '),
  base: { name: iniconf.name, direction: 'dedicated' },
  kinds: {
    unit: {
      letter: 'u',
      description: 'other units',
      referenceOnly: true,
      roles: Object.fromEntries(RELATIONS.map((key) => [key, { description: `named by ${key}=` }])),
    },
  },
  scan(source, tags) {
    readIni(source, {
      section() {},
      key(key, _, value) {
        if (!RELATIONS.includes(key)) return;
        for (const { 0: name, index } of source.text.slice(value, continuedLineEnd(source, value)).matchAll(UNIT))
          tags.addNamed('unit', name, value + index).addRole(key);
      },
    });
    tags.sortByPlace();
  },
};

export const yumRepo: Language = {
  name: 'YumRepo',
  extensions: ['repo'],
  base: { name: iniconf.name, direction: 'dedicated' },
  kinds: { repoid: { letter: 'r', description: 'repositories' } },
  scan(source, tags) {
    readIni(source, { section: (name, offset) => name && tags.addNamed('repoid', name, offset) });
    tags.sortByPlace();
  },
};

const ENTRY_POINT = /([ \t]*)([\w.]+)(?:[ \t]*:[ \t]*([\w.]+))?/y;

export const pythonEntryPoints: Language = {
  name: 'PythonEntryPoints',
  patterns: ['entry_points.txt'],
  base: { name: iniconf.name, direction: 'dedicated' },
  kinds: {
    console: { letter: 'c', description: 'console scripts' },
    gui: { letter: 'g', description: 'graphical scripts' },
  },
  scan(source, tags) {
    const python = tags.subparser('Python');
    let kind: string | undefined;
    readIni(source, {
      section(name) {
        kind = /^(console|gui)_scripts$/.exec(name)?.[1];
      },
      key(name, offset, value) {
        if (!kind) return;
        tags.addNamed(kind, name, offset);
        const [whole, blanks, path, callable] = matchAt(ENTRY_POINT, source, value) ?? [];
        if (!whole || !python) return;
        const module = python.addNamed('module', path, value + blanks.length).addRole('entryPoint');
        if (callable)
          python.addNamed('function', callable, value + whole.length - callable.length, module).addRole('entryPoint');
      },
    });
    tags.sortByPlace();
  },
};
