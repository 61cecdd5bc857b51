// A `.h` file may hold C, in which `class`, `new` and `private` are names. So a word that only C++ reserves is a
// keyword only where the tokens around it would make no sense otherwise.
import { Byte, DIGIT } from '../../../../scan/bytes.js';
import { Keywords, spells } from '../../../../scan/keywords.js';
import { Token } from '../../../../scan/lexer.js';
import { skipSpaceAndSlashComments } from '../../../../scan/skip.js';
import type { ByteString } from '../../../../tags/byte-string.js';
import type { Source } from '../../../../tags/source.js';
import { NAME_START } from '../text.js';
import { C_WORDS, CToken, isTypeKey, KEYWORDS } from '../tokens.js';

/** A bit in the token of a word that `inContext` must decide. */
export const CONTEXTUAL = 1024;

const CONTEXTUAL_WORDS = {
  class: CToken.Class,
  typename: CToken.Typename,
  virtual: CToken.Virtual,
  explicit: CToken.Explicit,
  mutable: CToken.Mutable,
  friend: CToken.Friend,
  'new delete co_await co_return co_yield': CToken.Sizeof,
  operator: CToken.Operator,
  template: CToken.Template,
  namespace: CToken.Namespace,
  using: CToken.Using,
  concept: CToken.Concept,
  requires: CToken.Requires,
  'export module import': CToken.Modular,
  throw: CToken.Noexcept,
  'override final': CToken.Overriding,
  try: CToken.Try,
  catch: CToken.Catch,
};

// Of two entries for one word, the first holds.
const CPP_WORDS = {
  'constexpr consteval constinit': CToken.Unlisted,
  decltype: CToken.Decltype,
  noexcept: CToken.Noexcept,
  ...Object.fromEntries(Object.entries(CONTEXTUAL_WORDS).map(([words, token]) => [words, token | CONTEXTUAL])),
  ...C_WORDS,
};

const CUDA_WORDS = {
  '__host__ __device__ __global__ __shared__ __constant__ __managed__ __grid_constant__ __noinline__': CToken.Unlisted,
  __forceinline__: CToken.Inline,
  '__launch_bounds__ __cluster_dims__ __maxnreg__ __align__': CToken.Attribute,
  ...CPP_WORDS,
};

const CPP_KEYWORDS = new Keywords(CPP_WORDS, Token.Word);

const DIALECTS = new Map([
  ['C++', CPP_KEYWORDS],
  ['OldC++', CPP_KEYWORDS],
  ['CUDA', new Keywords(CUDA_WORDS, Token.Word)],
]);

export function keywordsOf(language: string): Keywords {
  return DIALECTS.get(language) ?? KEYWORDS;
}

/** The symbol of an operator function, before its parameters or template arguments. */
export const OPERATOR_SYMBOL =
  /(?:\(\s*\)|\[\s*\]|(?:new|delete)(?:\s*\[\s*\])?|""\s*\w+|<=>|->\*?|<<=?|>>=?|&&|\|\||\+\+|--|[-+*/%^&|!=<>]=?|[~,])(?=\s*(?:[(<;)]|\/[*/]|\[\[))/y;

interface WordInSource {
  readonly source: Source;
  readonly start: number;
  readonly pos: number;
  readonly previous: number;
}

/** The keyword's token if the word is one here, or else that of a name. */
export function inContext(keyword: number, { source, start, pos, previous }: WordInSource): number {
  if (isTypeKey(previous) && (previous !== CToken.Enum || keyword !== CToken.Class)) return Token.Word;
  const next = skipSpaceAndSlashComments(source, pos);
  if (keyword === CToken.Noexcept) {
    if (source.bytes[next] === Byte.OpenParen && endsParameters(previous)) return keyword;
    keyword = CToken.Sizeof;
  }
  return fits(keyword, source, start, next, previous) ? keyword : Token.Word;
}

function endsParameters(token: number): boolean {
  return token === Byte.CloseParen || token === CToken.Qualifier || token === Byte.Ampersand;
}

function fits(keyword: number, source: Source, start: number, next: number, previous: number): boolean {
  const { bytes } = source;
  const byte = bytes[next];
  const beforeName =
    NAME_START[byte] === 1 || byte === Byte.Hash || spells(bytes, next, '::') || spells(bytes, next, '[[');
  const afterType = previous === CToken.BasicType || previous === Byte.Star;
  switch (keyword) {
    case CToken.Class:
      if (byte === Byte.Colon && DIGIT[bytes[skipSpaceAndSlashComments(source, next + 1)]] === 1) return false;
      return !afterType && (beforeName || byte === Byte.OpenBrace || (byte === Byte.Colon && previous !== Token.Word));
    case CToken.Namespace:
      return !afterType && (beforeName || byte === Byte.OpenBrace);
    case CToken.Virtual:
      return beforeName || byte === Byte.Tilde;
    case CToken.Explicit:
      return beforeName || (byte === Byte.OpenParen && !afterType && previous !== Token.Word);
    case CToken.Template:
      return beforeName || byte === Byte.Less;
    case CToken.Operator:
      OPERATOR_SYMBOL.lastIndex = next;
      return beforeName || OPERATOR_SYMBOL.test(source.text);
    case CToken.Sizeof:
      return !afterType && previous !== Token.Word && (beforeName || byte === Byte.Star || spells(bytes, next, '[]'));
    case CToken.Concept:
      return beforeName && previous === Byte.Greater;
    case CToken.Requires:
      return !afterType && (beforeName || byte === Byte.OpenParen || byte === Byte.OpenBrace);
    case CToken.Modular:
      if (previous === Byte.OpenParen || previous === Byte.Comma || afterType) return false;
      if (previous === Token.Word && bytes[start - 1] !== Byte.Newline) return false;
      if (spells(bytes, start, 'export')) return beforeName || byte === Byte.OpenBrace;
      return beforeName || byte === Byte.Colon || byte === Byte.Less || byte === Byte.DoubleQuote;
    case CToken.Overriding:
      return endsParameters(previous) || previous === CToken.Noexcept || previous === CToken.Overriding;
    case CToken.Try:
      return (
        byte === Byte.OpenBrace ||
        (byte === Byte.Colon && (previous === Byte.CloseParen || previous === CToken.Noexcept))
      );
    case CToken.Catch:
      return previous === Byte.CloseBrace && byte === Byte.OpenParen;
    default:
      return beforeName;
  }
}

/** The token for a word out of a macro, whose surroundings the source does not show. */
export function expandedKeyword(token: number, text: ByteString, keywords: Keywords): number {
  if (text === '->') return CToken.Arrow;
  if (token !== Token.Word && token !== CToken.Qualifier) return token;
  const keyword = keywords.lookup(Buffer.from(text, 'latin1'), 0, text.length) & ~CONTEXTUAL;
  return keyword === CToken.Modular || keyword === CToken.Sizeof ? token : keyword;
}
