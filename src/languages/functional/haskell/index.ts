import type { ByteString } from '../../../tags/byte-string.js';
import type { Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { ALEX_KINDS, scanAlex } from './alex.js';
import { HAPPY_KINDS, HAPPY_MARKS, scanHappy } from './happy.js';
import { FIELDS, KINDS, NAMESPACES } from './kinds.js';
import { Code } from './lexer.js';
import { unlit } from './literate.js';
import { scanModule } from './module.js';
import { Dialect } from './preprocessor.js';

function dialectOf(path: ByteString): Dialect {
  if (path.endsWith('.hsc')) return Dialect.Hsc;
  return path.endsWith('.chs') ? Dialect.C2hs : Dialect.Plain;
}

/** `Module.name`, for what another module could refer to in that way. */
function qualify(tag: Tag): ByteString | undefined {
  const moduleName = tag.fields?.get('module');
  return moduleName !== undefined && NAMESPACES.has(tag.kind.name) ? `${moduleName}.${tag.name}` : undefined;
}

const COMMON = { fields: FIELDS, qualify };

export const haskell: Language = {
  ...COMMON,
  name: 'Haskell',
  compiled: true,
  extensions: ['hs', 'hsc', 'hs-boot', 'hsig', 'chs'],
  aliases: ['runghc', 'runhaskell', 'runhugs', 'stack'],
  kinds: KINDS,
  scan: (source, tags) => scanModule(new Code(source, tags, dialectOf(source.path.toLowerCase()))),
};

export const literateHaskell: Language = {
  ...COMMON,
  name: 'LiterateHaskell',
  compiled: true,
  extensions: ['lhs', 'lhs-boot', 'lhsig'],
  aliases: ['lhaskell', 'haskell-literate', 'literate-haskell'],
  kinds: KINDS,
  scan: (source, tags) => scanModule(new Code(unlit(source), tags, Dialect.Plain)),
};

export const alex: Language = { ...COMMON, name: 'Alex', extensions: ['x', 'lx'], kinds: ALEX_KINDS, scan: scanAlex };

export const happy: Language = {
  ...COMMON,
  name: 'Happy',
  extensions: ['y', 'ly'],
  marks: HAPPY_MARKS,
  kinds: HAPPY_KINDS,
  scan: scanHappy,
};
