import { Byte } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';

/** Numbered after the shared tokens. Brackets, `,`, `;`, `=`, `|` and `\` stand for themselves. */
export const enum T {
  /** A variable, or an operator in parentheses. */
  Var = 260,
  /** A name with a capital, or a constructor operator in parentheses; it may be qualified. */
  Con,
  QualifiedVar,
  /** A number, character, string, quasi-quote, wildcard or stray byte. */
  Literal,
  /** A construct of hsc2hs or c2hs. */
  Hook,
  /** One of `!`, `~`, `@`, `$` and `$$`, with space before it and none behind. */
  Prefix,
  /** The `@` of an as-pattern. */
  As,
  /** An operator, or a variable in backquotes. */
  VarOp,
  ConOp,
  DoubleColon,
  Arrow,
  LeftArrow,
  FatArrow,
  Case,
  Class,
  Data,
  Default,
  Deriving,
  Do,
  Import,
  In,
  Instance,
  Let,
  Module,
  Newtype,
  Of,
  Type,
  Where,
  OtherKeyword,
}

export const KEYWORDS = new Keywords(
  {
    _: T.Literal,
    case: T.Case,
    class: T.Class,
    data: T.Data,
    default: T.Default,
    deriving: T.Deriving,
    do: T.Do,
    import: T.Import,
    in: T.In,
    instance: T.Instance,
    let: T.Let,
    module: T.Module,
    newtype: T.Newtype,
    of: T.Of,
    type: T.Type,
    where: T.Where,
    'if then else infix infixl infixr': T.OtherKeyword,
  },
  T.Var,
);

/** `∀` in UTF-8. It is read as a variable, like the word. */
export const FORALL_SIGN = '\xe2\x88\x80';

export const RESERVED_OPERATORS = new Keywords(
  {
    '=': Byte.Equals,
    '|': Byte.Bar,
    '\\': Byte.Backslash,
    '! ~ @ $ $$': T.Prefix,
    ':: \xe2\x88\xb7': T.DoubleColon,
    '-> \xe2\x86\x92': T.Arrow,
    '<- \xe2\x86\x90': T.LeftArrow,
    '=> \xe2\x87\x92': T.FatArrow,
    [FORALL_SIGN]: T.Var,
  },
  T.VarOp,
);

export function isOpener(token: number): boolean {
  return token === Byte.OpenParen || token === Byte.OpenBracket || token === Byte.OpenBrace;
}

export function isCloser(token: number): boolean {
  return token === Byte.CloseParen || token === Byte.CloseBracket || token === Byte.CloseBrace;
}

/** Whether the token is by itself a part of a pattern or type that needs no closer look. */
export function isAtom(token: number): boolean {
  return token >= T.Var && token <= T.Prefix;
}
