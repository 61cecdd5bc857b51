// RPM's spec files and macro files.
import { Byte, stopSet } from '../../scan/bytes.js';
import { forEachLine } from '../../scan/line-rules.js';
import { continuedLineEnd, lineEnd, matchAt, skipUntil } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  tag: { letter: 't', description: 'tags of a preamble' },
  macro: { letter: 'm', description: 'macros', roles: { undef: { description: 'undefined' } } },
  package: { letter: 'p', description: 'packages' },
  global: { letter: 'g', description: 'global macros' },
  patch: { letter: 'p', description: 'patches', referenceOnly: true, roles: { decl: { description: 'declared' } } },
} satisfies Kinds;

const BODY_STOPS = stopSet('\\\n{}');
/** A brace that stays open for longer is taken for a mistake. */
const MAX_BODY = 16 * 1024;

/** The end of the last line of a macro's body, which backslashes and open braces continue. */
function bodyEnd(source: Source, start: number): number {
  const { bytes } = source;
  let depth = 0;
  for (let pos = start; pos < start + MAX_BODY; pos++) {
    pos = skipUntil(bytes, pos, BODY_STOPS);
    const byte = bytes[pos];
    if (byte === Byte.End) break;
    if (byte === Byte.Backslash) pos++;
    else if (byte !== Byte.Newline) depth += byte === Byte.OpenBrace ? 1 : -1;
    else if (depth <= 0) return pos;
    else if (matchAt(DEFINITION_AT_MARGIN, source, pos + 1)) break;
  }
  return continuedLineEnd(source, start);
}

const DEFINITION_AT_MARGIN = /%(?:define|global)[ \t]|%\w+(?:\([^()\n]*\))?[ \t]+%\{expand:/y;
const DEFINITION = /[ \t]*(?:%\{[!?]{1,2}\w+:[ \t]*)?%(define|global|undef(?:ine)?)[ \t]+(\w+)(\([^()\n]*\))?/y;
const HEADER = /([A-Za-z]\w*(?:\([^()\n]*\))?)[ \t]*:[ \t]*([^ \t\n]*)/y;
const PACKAGE = /%package[ \t]+(?:-n[ \t]+)?([^ \t\n]+)/y;
const SECTION =
  /%(?:description|prep|conf|build|install|check|clean|files|changelog|(?:pre|post)(?:un)?(?:trans)?|verifyscript|\w*trigger\w*|generate_buildrequires|sourcelist|patchlist)(?![^ \t\n])/y;
const CONFIGURE = /[ \t]*(?:%configure|\.\/configure)\b/y;
const CONFIGURE_OPTION = /--(?:(with(?:out)?)|enable|disable)-([\w-]+)/g;

class SpecScanner {
  private inPreamble = true;
  private main: Tag | undefined = undefined;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<keyof typeof KINDS>,
  ) {}

  /** Returns where to go on. */
  line(start: number): number {
    const { source, tags } = this;
    const definition = matchAt(DEFINITION, source, start);
    if (definition) return this.macro(definition) + 1;
    if (matchAt(CONFIGURE, source, start)) return this.configureOptions(start) + 1;
    const subpackage = matchAt(PACKAGE, source, start);
    if (subpackage) tags.add('package', PACKAGE.lastIndex - subpackage[1].length, PACKAGE.lastIndex, this.main);
    if (subpackage || matchAt(SECTION, source, start)) this.inPreamble = subpackage !== null;
    const header = this.inPreamble && matchAt(HEADER, source, start);
    if (header) this.header(header);
    return start;
  }

  private macro({ 0: head, 1: directive, 2: name, 3: signature, index }: RegExpExecArray): number {
    const tag = this.tags.addNamed(
      directive === 'global' ? 'global' : 'macro',
      name,
      index + head.indexOf(name, head.indexOf(directive) + directive.length),
    );
    if (directive.startsWith('undef')) {
      tag.addRole('undef').end = lineEnd(this.source, index);
    } else {
      tag.signature = signature;
      tag.end = bodyEnd(this.source, index + head.length);
    }
    return tag.end;
  }

  private header({ 0: line, 1: name, 2: value, index }: RegExpExecArray): void {
    const offset = index + line.length - value.length;
    this.tags.addNamed('tag', name, index);
    if (/^name$/i.test(name)) this.main = this.tags.addNamed('package', value, offset);
    else if (/^patch\d*$/i.test(name)) this.tags.addNamed('patch', value, offset).addRole('decl');
  }

  private configureOptions(start: number): number {
    const end = continuedLineEnd(this.source, start);
    const autoconf = this.tags.subparser('Autoconf');
    for (const { 0: option, 1: isWith, 2: name, index } of this.source.text
      .slice(start, end)
      .matchAll(CONFIGURE_OPTION))
      autoconf
        ?.addNamed(isWith ? 'optwith' : 'optenable', name, start + index + option.length - name.length)
        .addRole('cmdline');
    return end;
  }
}

export const rpmSpec: Language = {
  name: 'RpmSpec',
  extensions: ['spec'],
  aliases: ['rpm-spec'],
  kinds: KINDS,
  separator: '-',
  qualify: qualifiedName,
  scan(source, tags) {
    const scanner = new SpecScanner(source, tags);
    forEachLine(source, (start) => scanner.line(start));
  },
};

const MACRO = /%(\w+)(\([^()\n]*\))?/y;

export const rpmMacros: Language = {
  name: 'RpmMacros',
  patterns: ['macros.*'],
  marks: /^%[A-Za-z_]\w*(?:\([^()\n]*\))?[ \t]+[^ \t\n]*[%/\\]/m,
  kinds: { macro: { letter: 'm', description: 'macros' } },
  scan(source, tags) {
    forEachLine(source, (start, lastOfLine) => {
      const match = matchAt(MACRO, source, start);
      if (!match) return undefined;
      const tag = tags.addNamed('macro', match[1], start + 1);
      const end = bodyEnd(source, start);
      tag.signature = match[2];
      if (end > lastOfLine) tag.end = end;
      return end + 1;
    });
  },
};
