// Makes C, and the macros that stand in declarations, readable to the grammar of C++.
import type { ByteString } from '../../../tags/byte-string.js';

const SIGNS_OF_CPP = /\w::\w|\btemplate ?<|^[ \t]*(?:(?:class|namespace) \w+\s{0,9}[{:;]|public:|using \w)/m;
const CPP_KEYWORDS =
  /\b(?:new|delete|class|private|public|protected|this|template|typename|namespace|using|operator|virtual|friend|try|catch|throw|explicit|mutable|concept|requires|and|or|not|xor|compl)\b/g;
const ANNOTATIONS = new RegExp(
  [
    /\b__(?:(?:mem|cpu|dev|net_)?(?:init|exit)(?:data|const)?|user|iomem|rcu|percpu|force|kernel|weak|sched|ref|cold|pure|packed|visible|noreturn|must_check|read_mostly|ro_after_init|always_inline|(?:maybe_|always_)?unused|used|bitwise|randomize_layout)\b(?!\()/,
    /\b(?:_{2,4}cacheline_\w+|__(?:global|device|host|shared|constant|forceinline)__|asmlinkage|noinline|notrace|noinstr)\b/,
    /\b__(?:aligned|printf|scanf|section|acquires|releases|must_hold)\([^()\n]{0,80}\)/,
    /\b(?:[A-Z_][A-Z\d_]{0,40}_(?:API|EXPORT|INLINE|CONSTEXPR|NOEXCEPT|NOTHROW|NODISCARD|OVERRIDE))\b(?!\()/,
    /(?<=\b(?:class|struct) )(?:[A-Z_][A-Z\d_]{2,60} ){1,3}(?=(?!final)\w+(?: final)?\s{1,9}[{:])/,
    /^[ \t]{0,16}[A-Z_]{0,40}(?:(?:BEGIN|END)_(?:NAMESPACE|DECLS)|NAMESPACE_(?:BEGIN|END)|Q_OBJECT)\w*$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
);
const DIRECTIVE_BEFORE = /#[ \t]*(?:define|undef|ifn?def)[ \t]+$/;

export const isPlainC = (file: ByteString, text: string): boolean =>
  file.endsWith('.c') || (file.endsWith('.h') && !SIGNS_OF_CPP.test(text));

export function prepare(text: string, file: ByteString): string {
  const plain = text.replace(ANNOTATIONS, (word, at: number) =>
    DIRECTIVE_BEFORE.test(text.slice(Math.max(0, at - 20), at)) ? word : ' '.repeat(word.length),
  );
  // Nodes are spelled from the original text, so the names stay as they were.
  return isPlainC(file, text) ? plain.replace(CPP_KEYWORDS, (word) => 'x'.repeat(word.length)) : plain;
}
