import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Language } from '../../../tags/language.js';
import type { Source } from '../../../tags/source.js';
import type { Tag } from '../../../tags/tag.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

const UNQUALIFIED = new Set(['component', 'literal', 'formal', 'label', 'identifier', 'autovar', 'anon']);

/** The path reaches outwards as far as the nearest block or loop. */
function qualify(tag: Tag): ByteString | undefined {
  if (UNQUALIFIED.has(tag.kind.name)) return undefined;
  const outer = tag.parent && qualify(tag.parent);
  return outer === undefined ? tag.name : `${outer}.${tag.name}`;
}

const SUFFIXES = new Map([
  ['packspec', '/s'],
  ['package', '/b'],
  ['type', '/t'],
  ['subtype', '/t'],
  ['task', '/k'],
  ['taskspec', '/k'],
]);

/** The convention of Emacs for telling a specification from a body. */
function etagsSuffix({ kind, offset }: Tag, { text }: Source): string {
  if (!kind.name.startsWith('subprog')) return SUFFIXES.get(kind.name) ?? '';
  return /function\s*$/i.test(text.slice(Math.max(offset - 40, 0), offset)) ? '/f' : '/p';
}

export const ada: Language = {
  name: 'Ada',
  extensions: ['adb', 'ads', 'Ada', 'ada'],
  kinds: KINDS,
  qualify,
  etagsSuffix,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
