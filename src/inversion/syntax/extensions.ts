// What a LANGUAGE pragma means here. Syntax that can mean nothing else needs no pragma, since projects often name
// their extensions in a Cabal file. So an extension that no code asks for by name only relaxes a rule.
import { InversionError, type Position } from '../errors.js';

const IMPLIED: Readonly<Record<string, readonly string[]>> = {
  GHC2021: ['BangPatterns', 'ScopedTypeVariables'],
  GHC2024: ['BangPatterns', 'ScopedTypeVariables'],
  Haskell98: ['NoBangPatterns'],
  Haskell2010: ['NoBangPatterns'],
  PatternSignatures: ['ScopedTypeVariables'],
  Strict: ['StrictData'],
  TemplateHaskell: ['TemplateHaskellQuotes'],
};

export function addExtension(extensions: Set<string>, name: string): void {
  extensions.delete(/^No[A-Z]/.test(name) ? name.slice(2) : `No${name}`);
  extensions.add(name);
  for (const implied of Object.hasOwn(IMPLIED, name) ? IMPLIED[name] : []) {
    if (!implied.startsWith('No') || !extensions.has(implied.slice(2))) addExtension(extensions, implied);
  }
}

/** The extensions that we lack and that have tokens of their own, each with what begins such a token. */
export const LACKING_TOKENS: Readonly<Record<string, RegExp>> = {
  Arrows: /proc(?![\w'])/y,
  CPP: /^#/my,
  HexFloatLiterals: /0[xX][\da-fA-F_]+(?:\.[\da-fA-F]|[pP][+-]?\d)/y,
  ImplicitParams: /(?<![\w')\]])\?[a-z_]/y,
  LexicalNegation: /(?<![\w')\]])-[\w(]|(?<=\()-\s/y,
  LinearTypes: /%\w+\s*->|⊸/y,
  MagicHash: /[\w'.]+#|"[^"\n]*"#/y,
  MultilineStrings: /"""/y,
  NumDecimals: /\d[\d.]*[eE]\+?\d/y,
  OverloadedLabels: /(?<![\w')\]])#[a-z_]/y,
  QualifiedDo: /(?:[A-Z][\w']*\.)+m?do(?![\w'])/y,
  QuasiQuotes: /\[(?![edtp]\|)[\w.']+\|/y,
  // It changes what every literal, `if` and `do` means.
  RebindableSyntax: /[\d"]|(?:if|do)(?![\w'])/y,
  RecursiveDo: /(?:mdo|rec)(?![\w'])/y,
  StaticPointers: /static(?![\w'])/y,
  TemplateHaskell: /\[[dt]\||\[\|\||\$\$\(/y,
  UnboxedSums: /\(#\s/y,
  UnboxedTuples: /\(#\s/y,
};

/** We lack these too, but their use shows only as a name or a type that does not fit. */
const LACKING_RULES = [
  'DataKinds',
  'DuplicateRecordFields',
  'ExtendedDefaultRules',
  'MonadComprehensions',
  'NoFieldSelectors',
  'OverloadedLists',
  'TransformListComp',
];

export function unsupported(extension: string, at: Position): InversionError {
  return new InversionError(`this needs the extension ${extension}, which is not supported`, at);
}

/** Names the extensions of a module that may be the cause of an error in it. */
export function withLikelyCause(error: unknown, extensions: ReadonlySet<string>): unknown {
  const names = LACKING_RULES.filter((name) => extensions.has(name));
  if (!(error instanceof InversionError) || names.length === 0) return error;
  return new InversionError(`${error.reason} (not supported: ${names.join(', ')})`, error.position);
}
