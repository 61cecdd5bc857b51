import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';

/** Numbered after the shared tokens. Keywords that are treated alike share a token, and each category is a range. */
export const enum CToken {
  Ellipsis = 260,
  DoubleColon,
  Arrow,
  /** Stands in a phrase for a block that was skipped. */
  Block,

  // Specifiers that are no part of a type.
  Typedef,
  Static,
  Extern,
  Inline,
  Virtual,
  Explicit,
  Mutable,
  Friend,
  /** One that no field shows, such as `constexpr` in C++. */
  Unlisted,

  Extension,
  Typename,
  Restrict,
  Qualifier,

  // What begins a type.
  BasicType,
  /** Makes a type of the parentheses behind it, as `typeof` does. */
  TypeOperator,
  Class,
  Struct,
  Union,
  Enum,

  /** Says nothing of names or types, and neither do the parentheses behind it. */
  Attribute,
  /** Begins an expression, as `new` and `throw` also do. */
  Sizeof,

  // The other keywords of C++.
  Decltype,
  Operator,
  Template,
  Namespace,
  Using,
  Concept,
  Requires,
  /** `export`, `module` or `import`. */
  Modular,
  /** `noexcept`, or `throw` behind parameters. */
  Noexcept,
  /** `override` or `final`. */
  Overriding,
  Try,

  // What begins a statement.
  /** Has a condition in parentheses. */
  Conditional,
  For,
  Catch,
  Case,
  /** Has a statement directly behind it. */
  Prefix,
  Jump,
}

export const C_WORDS = {
  typedef: CToken.Typedef,
  static: CToken.Static,
  extern: CToken.Extern,
  'inline __inline __inline__ __forceinline': CToken.Inline,
  'restrict __restrict __restrict__': CToken.Restrict,
  'const __const __const__ volatile __volatile __volatile__': CToken.Qualifier,
  'register constexpr _Noreturn _Thread_local thread_local __thread': CToken.Qualifier,
  'void char short int long float double signed __signed __signed__ unsigned auto __auto_type': CToken.BasicType,
  '_Bool _Complex __complex__ _Imaginary': CToken.BasicType,
  'typeof __typeof __typeof__ typeof_unqual __typeof_unqual__ _Atomic _BitInt': CToken.TypeOperator,
  struct: CToken.Struct,
  union: CToken.Union,
  enum: CToken.Enum,
  '__attribute__ __attribute __declspec _Alignas alignas asm __asm __asm__': CToken.Attribute,
  '_Static_assert static_assert _Pragma __pragma': CToken.Attribute,
  __extension__: CToken.Extension,
  'sizeof _Alignof __alignof __alignof__ _Generic': CToken.Sizeof,
  'if while switch': CToken.Conditional,
  for: CToken.For,
  'case default': CToken.Case,
  'else do': CToken.Prefix,
  'return goto break continue __label__': CToken.Jump,
};

export const KEYWORDS = new Keywords(C_WORDS, Token.Word);

export function isWordOrKeyword(token: number): boolean {
  return token === Token.Word || token >= CToken.Typedef;
}

export function isStorage(token: number): boolean {
  return token >= CToken.Typedef && token <= CToken.Unlisted;
}

export function isQualifier(token: number): boolean {
  return token >= CToken.Extension && token <= CToken.Qualifier;
}

export function beginsType(token: number): boolean {
  return token >= CToken.BasicType && token <= CToken.Enum;
}

/** Whether the token is `class`, `struct`, `union` or `enum`. */
export function isTypeKey(token: number): boolean {
  return token >= CToken.Class && token <= CToken.Enum;
}

export function isSpecifier(token: number): boolean {
  return token >= CToken.Typedef && token <= CToken.Enum;
}

export function beginsStatement(token: number): boolean {
  return token >= CToken.Conditional;
}
