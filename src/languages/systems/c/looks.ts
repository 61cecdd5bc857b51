import { Byte } from '../../../scan/bytes.js';
import type { ByteString } from '../../../tags/byte-string.js';

/**
 * What its spelling suggests about a word. Headers are not read, so in `int a b;` only convention tells which word is
 * the name and which a macro. Later members are more likely to be names.
 */
export const enum Look {
  /** The usual macro for a compiler attribute. */
  Attribute,
  /** Begins with two underscores, or speaks of an attribute. */
  Reserved,
  Capitals,
  Ordinary,
}

// GCC's attributes, and the section and address-space markers of Unix kernels.
const ATTRIBUTE = new RegExp(
  `^_{2,4}(?:${[
    'packed|aligned|aligned_largest|cacheline\\w*|page_aligned_\\w+|may_alias|nonstring|counted_by\\w*|(?:no_)?randomize_layout',
    '(?:maybe_|always_)?unused|used|weak|deprecated|visible|section|cleanup|attribute_\\w+|THROW(?:NL)?|wur|nonnull',
    'always_inline|noinline|noreturn|dead2?|pure2?|cold|hot|malloc|must_check|printf(?:like)?|scanf(?:like)?',
    '(?:mem|cpu|dev)?(?:init|exit)(?:data|const)?|ref(?:data|const)?|read_mostly|ro_after_init|sched',
    'user|kernel|iomem|percpu|rcu|force|bitwise|acquires|releases|must_hold|cdecl|stdcall|fastcall',
  ].join('|')})(?:__)?$`,
);
const SPEAKS_OF_ATTRIBUTE = /(?:^|_)(?:PACKED|ALIGNED|UNUSED|DEPRECATED|ATTR|ATTRIBUTE)(?:_|$)/;
const SPEAKS_OF_LINKAGE = /(?:^|_)(?:API|EXPORT|IMPORT|EXTERN|STATIC|INLINE|CONSTEXPR)(?:_|$)|[A-Z](?:API|EXPORT)$/;
const MAX_MACRO_LENGTH = 128;
const LOWER_CASE = /[a-z]/;

export function lookOf(word: ByteString): Look {
  if (word.length > MAX_MACRO_LENGTH) return Look.Ordinary;
  if (word.charCodeAt(0) === Byte.Underscore && word.charCodeAt(1) === Byte.Underscore) {
    return ATTRIBUTE.test(word) ? Look.Attribute : Look.Reserved;
  }
  if (LOWER_CASE.test(word)) return word.startsWith('attribute_') ? Look.Reserved : Look.Ordinary;
  return SPEAKS_OF_ATTRIBUTE.test(word) ? Look.Reserved : Look.Capitals;
}

/** Whether a word looks like a macro for a specifier, and so is no type. */
export function speaksOfLinkage(word: ByteString): boolean {
  return lookOf(word) === Look.Capitals && SPEAKS_OF_LINKAGE.test(word);
}
