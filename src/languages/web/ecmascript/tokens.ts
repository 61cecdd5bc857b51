import { Keywords } from '../../../scan/keywords.js';

/** Ordered so that each class of words is a range. */
export const enum T {
  Arrow = 260,
  Spread,
  /** `++` or `--`. */
  Step,

  /** The first word: one with no meaning of its own. */
  Name,
  As,
  Await,
  Global,
  Implements,
  Interface,
  Is,
  Let,
  Namespace,
  This,
  Type,
  /** `keyof` and its like. */
  TypeOperator,
  Using,

  /** The first modifier of a member. */
  Async,
  Get,
  Set,
  Static,
  Access,
  Readonly,
  /** The last modifier, for those that change no tag. */
  Modifier,

  /** The first word that cannot name a variable. */
  Class,
  Extends,
  Function,
  Import,
  New,
  Typeof,
  Void,
  /** `in` and `instanceof`. */
  Relation,
  /** `delete` and `yield`. */
  Prefix,

  /** The first word that no expression holds. */
  Const,
  Var,
  Enum,
  Export,
  For,
  /** `if` and the other words that parentheses follow. */
  Control,
  Return,
  /** `else` and the other words that say nothing of what follows. */
  Bare,
  Case,
  Default,
}

export const KEYWORDS = new Keywords(
  {
    'as satisfies': T.As,
    await: T.Await,
    global: T.Global,
    implements: T.Implements,
    interface: T.Interface,
    is: T.Is,
    let: T.Let,
    'namespace module': T.Namespace,
    this: T.This,
    type: T.Type,
    'keyof infer unique asserts': T.TypeOperator,
    using: T.Using,
    async: T.Async,
    get: T.Get,
    set: T.Set,
    static: T.Static,
    'public protected private': T.Access,
    readonly: T.Readonly,
    'abstract accessor declare override': T.Modifier,
    class: T.Class,
    extends: T.Extends,
    function: T.Function,
    import: T.Import,
    new: T.New,
    typeof: T.Typeof,
    void: T.Void,
    'in instanceof': T.Relation,
    'delete yield': T.Prefix,
    const: T.Const,
    var: T.Var,
    enum: T.Enum,
    export: T.Export,
    for: T.For,
    'if while switch catch with': T.Control,
    'return throw': T.Return,
    'else do try finally break continue': T.Bare,
    case: T.Case,
    default: T.Default,
  },
  T.Name,
);

export const isWord = (token: number): boolean => token >= T.Name;
export const isIdentifier = (token: number): boolean => token >= T.Name && token < T.Class;
export const isModifier = (token: number): boolean => token >= T.Async && token <= T.Modifier;
export const isStatementWord = (token: number): boolean => token >= T.Const;
