import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { MAX_NESTING } from '../../../tags/limits.js';
import { NONE } from '../../../tags/tag.js';
import { Look, lookOf, speaksOfLinkage } from './looks.js';
import type { Phrase } from './phrase.js';
import { CToken, isQualifier, isSpecifier, isStorage, isTypeKey, isWordOrKeyword } from './tokens.js';

/** Where the parts of one declarator stand in a phrase. */
export class Declarator {
  /** Where the specifiers end: at the first `*`, at a parenthesis around the name, or at the name. */
  from: number;
  /** Behind the last token that belongs to the type, which leaves out trailing macros. */
  to: number;
  /** The tokens that stand for the name: itself, or for a function also parentheses and macros around it. */
  nameFrom: number;
  /** Whether a type stands before the name. */
  isTyped = true;

  constructor(
    readonly name: number,
    /** The opening parenthesis of a function's parameters, or `NONE`. */
    public parameters: number,
    to: number,
  ) {
    this.from = this.nameFrom = name;
    this.to = to;
  }

  get isFunction(): boolean {
    return this.parameters !== NONE;
  }
}

/** What the place of a declarator says about it, as bits. */
export const enum Context {
  Plain = 0,
  /** The type stands before the tokens to look at. */
  Typed = 1,
  /** A body follows, so only a function will do. */
  Definition = 2,
  Typedef = 4,
  /** Parentheses behind a name may hold the arguments of a constructor. */
  Constructing = 8,
  /** They do, unless they plainly hold parameters. */
  Local = 16,
  /** Behind template parameters, where a qualified name with no body can only be a variable's. */
  Templated = 32,
}

/** How sure it is that parentheses hold parameters, and not a macro's arguments. */
export const enum Evidence {
  Against,
  OnlyNames,
  Declarations,
}

/** Of the words that could be the declared name, the one with the highest rank is. */
const enum Rank {
  None,
  CallWithBody,
  UntypedCall,
  UntypedFunction,
  ReservedWord,
  MacroLikeCall,
  CapitalsAfterType,
  Word,
  Call,
  Array,
  Function,
  Parenthesised,
  SpecialFunction,
}

/** How much of a type has gone by. A mere word may be a macro that stands for something else. */
const enum Seen {
  Nothing,
  Word,
  Type,
}

/** The most bounds and parameter lists that are looked at behind a declarator in parentheses. */
const MAX_SUFFIXES = 16;
const LITERAL_WORD = /^(?:true|false|nullptr|NULL)$/;

function isPointer(token: number): boolean {
  return token === Byte.Star || token === Byte.Caret || token === Byte.Ampersand;
}

/** Judges the group that opens at `open`. */
export function parameterEvidence(phrase: Phrase, open: number): Evidence {
  const { tokens } = phrase;
  const close = phrase.after(open) - 1;
  if (close === open + 1) return Evidence.Declarations;
  let evidence = Evidence.OnlyNames;
  for (let index = open + 1; index < close; index = phrase.after(index)) {
    const token = tokens[index];
    const previous = tokens[index - 1];
    if (isSpecifier(token) || token === CToken.Ellipsis) evidence = Evidence.Declarations;
    else if (token === Token.Word) {
      if (previous === Token.Word) evidence = Evidence.Declarations;
    } else if (token === Byte.Equals) index = phrase.find(Byte.Comma, index, close) - 1;
    else if (previous === Byte.Comma || index === open + 1) return Evidence.Against;
    else if (isPointer(token) || token === Byte.OpenBracket) evidence = Evidence.Declarations;
    else if (token !== Byte.Comma && token !== Byte.OpenParen && token !== CToken.DoubleColon) return Evidence.Against;
  }
  return evidence;
}

/**
 * Finds the declarator among the tokens from `from` to `to`, which hold no comma or initialiser. Without macros the
 * grammar leaves one candidate for the name; with them, ranks choose among several.
 */
export function findDeclarator(
  phrase: Phrase,
  from: number,
  to: number,
  context: Context,
  depth = 0,
): Declarator | undefined {
  const { tokens } = phrase;
  const needsFunction = (context & Context.Definition) !== 0 && depth === 0;
  let seen = context & Context.Typed ? Seen.Type : Seen.Nothing;
  // Behind a token that has no place in a declaration, only a keyword shows that one begins.
  let isBroken = false;
  let firstPointer = NONE;
  let best: Declarator | undefined;
  let bestRank = Rank.None;
  for (let index = from; index < to; ) {
    const token = tokens[index];
    let next = phrase.after(index);
    const follower = next < to ? tokens[next] : Byte.End;
    let candidate: Declarator | undefined;
    let rank = Rank.None;
    if (best && best.to === index && seen === Seen.Word && isMacroLine(phrase, best, from, to)) {
      best = undefined;
      bestRank = Rank.None;
    }
    if (token === Token.Word && follower !== Byte.OpenParen) {
      if (seen !== Seen.Nothing && !needsFunction) {
        const isArray = follower === Byte.OpenBracket;
        const isOnlyChoice: boolean =
          follower === Byte.End && bestRank === Rank.None && tokens[index - 1] !== Byte.CloseParen;
        rank = isArray ? Rank.Array : isOnlyChoice ? Rank.Word : wordRank(phrase, index, seen);
        if (best && rank < bestRank && follower === Byte.End && firstPointer === NONE && bestRank <= Rank.Word) {
          if (rank !== Rank.None && (depth > 0 || isTypeBehindMacro(phrase, best.name, from, seen))) rank = Rank.Word;
        }
        candidate = new Declarator(index, NONE, isArray ? to : next);
      }
      if (seen === Seen.Nothing) seen = seenAfterWord(phrase, index, follower);
    } else if (token === Token.Word) {
      if (opensDeclarator(phrase, next, to, seen, context, bestRank)) {
        if (seen === Seen.Nothing) seen = Seen.Word;
      } else {
        if (best && bestRank === Rank.Word && seen === Seen.Word && areMacros(phrase, best.name, index)) {
          best = undefined;
          bestRank = Rank.None;
        }
        candidate = call(phrase, index, from, seen);
        rank = callRank(phrase, candidate, needsFunction);
        next = phrase.after(next);
        if (candidate.isTyped && areLastParameters(phrase, next, to)) rank = Rank.Function;
        else if (index === phrase.specialName) rank = Rank.SpecialFunction;
        else if (context & Context.Constructing && isConstructed(phrase, candidate, context)) {
          candidate = new Declarator(index, NONE, index + 1);
          if (lookOf(phrase.word(index)) === Look.Ordinary) rank = Rank.Word;
          else rank = seen === Seen.Word && phrase.beginsLine(index) ? Rank.None : Rank.CallWithBody;
        }
        if (seen === Seen.Nothing && rank !== Rank.None) seen = Seen.Word;
        else if (seen === Seen.Nothing) seen = seenAfterWord(phrase, index, follower);
      }
    } else if (token === Byte.OpenParen) {
      if (seen !== Seen.Nothing && bestRank < Rank.Call && depth < MAX_NESTING) {
        candidate = parenthesised(phrase, index, to, context, depth);
        if (candidate && (candidate.isFunction || !needsFunction)) rank = Rank.Parenthesised;
      }
    } else if (token === CToken.Unlisted) {
      // `INLINE_MACRO constexpr Type name`
      if (seen === Seen.Word && !best && isMacroBefore(phrase, index, to)) seen = Seen.Nothing;
    } else if (!isStorage(token) && !isQualifier(token) && token !== Byte.OpenBracket && token !== CToken.Ellipsis) {
      // Whatever came before a type or a pointer was not the name, but `&` may qualify a member function.
      if (token !== Byte.Ampersand || !best?.isFunction || tokens[index - 1] === Token.Word) {
        best = undefined;
        bestRank = Rank.None;
      }
      if (isPointer(token)) {
        if (firstPointer === NONE) firstPointer = index;
        if (seen !== Seen.Nothing || needsFunction) seen = Seen.Type;
      } else {
        firstPointer = NONE;
        isBroken = !isSpecifier(token);
        seen = isSpecifier(token) ? Seen.Type : Seen.Nothing;
        if (isTypeKey(token) && follower === Token.Word) next = afterTypeName(phrase, next, to);
        else if (token === CToken.TypeOperator) {
          if (follower === Byte.OpenParen) next = phrase.after(next);
          else seen = Seen.Nothing;
        }
      }
    }
    // Macros tend to stand before a variable's name, and behind a function's parameters.
    if (rank > bestRank || (rank === bestRank && rank !== Rank.None && rank < Rank.Call)) {
      best = candidate;
      bestRank = rank;
    }
    index = next;
  }
  if (isBroken && !needsFunction) return undefined;
  if (best && firstPointer !== NONE && firstPointer < best.name) best.from = firstPointer;
  return best;
}

/** Whether what looks like a function is a variable and the arguments of its constructor. */
function isConstructed(phrase: Phrase, { isTyped, name, parameters }: Declarator, context: Context): boolean {
  if (!isTyped || parameters !== name + 1) return false;
  const evidence = parameterEvidence(phrase, parameters);
  if (evidence !== Evidence.OnlyNames)
    return evidence === Evidence.Against && lookOf(phrase.word(name)) > Look.Reserved;
  const compound = context & Context.Templated ? phrase.compound(name) : undefined;
  if (compound && compound.name > compound.from + 1 && compound.to === compound.name + 1) return true;
  return (context & Context.Local) !== 0 || LITERAL_WORD.test(phrase.word(parameters + 1));
}

/** Whether the word at `index` is the type in `EXPORT Type __name`, and no name before its attribute. */
function isTypeBehindMacro(phrase: Phrase, index: number, from: number, seen: Seen): boolean {
  return seen === Seen.Word && index === from + 1 && speaksOfLinkage(phrase.word(from));
}

/** Whether the word before the specifier at `index` is in capitals, and a type and a name follow. */
function isMacroBefore(phrase: Phrase, index: number, to: number): boolean {
  const { tokens } = phrase;
  if (index + 2 >= to || tokens[index - 1] !== Token.Word || tokens[index + 2] !== Token.Word) return false;
  return lookOf(phrase.word(index - 1)) === Look.Capitals;
}

/** Whether what looks like a function is a macro on a line of its own, because a declaration follows. */
function isMacroLine(phrase: Phrase, { name, parameters, to: next }: Declarator, from: number, to: number): boolean {
  const { tokens } = phrase;
  if (parameters === NONE || name === phrase.specialName || next + 1 >= to || !phrase.beginsLine(next)) return false;
  if (name > from && !phrase.beginsLine(name)) return false;
  const nameLook = lookOf(phrase.word(name));
  if (tokens[next] !== Token.Word) return nameLook !== Look.Ordinary && isSpecifier(tokens[next]);
  // What follows may also be the function's attribute.
  const look = lookOf(phrase.word(next));
  const hasTwoWords = tokens[next + 1] === Token.Word;
  const followsCall = name > from && tokens[name - 1] === Byte.CloseParen;
  if (nameLook === Look.Ordinary) return look === Look.Ordinary && hasTwoWords && followsCall;
  return look === Look.Ordinary || (nameLook === Look.Capitals && (look === Look.Capitals || hasTwoWords));
}

/** Whether a word and a call behind it look like two macros that need no semicolon, not a name and its attribute. */
function areMacros(phrase: Phrase, word: number, call: number): boolean {
  return lookOf(phrase.word(word)) === Look.Capitals && lookOf(phrase.word(call)) >= Look.Capitals;
}

/** Whether a group at `index`, behind a call, shows that a macro makes the name: `int NAME(part)(void)`. */
function areLastParameters(phrase: Phrase, index: number, to: number): boolean {
  const { tokens } = phrase;
  if (index >= to || tokens[index] !== Byte.OpenParen || isPointer(tokens[index + 1])) return false;
  return phrase.after(index) === to || tokens[phrase.after(index)] !== Byte.OpenParen;
}

function afterTypeName(phrase: Phrase, index: number, to: number): number {
  const hasAttribute = index + 2 < to && phrase.tokens[index + 1] === Token.Word;
  return index + (hasAttribute && lookOf(phrase.word(index)) === Look.Attribute ? 2 : 1);
}

function seenAfterWord(phrase: Phrase, index: number, follower: number): Seen {
  if (follower !== Token.Word && follower !== Byte.OpenParen) return Seen.Word;
  const word = phrase.word(index);
  if (word.endsWith('_t')) return Seen.Type;
  return word.startsWith('__') && lookOf(word) === Look.Attribute ? Seen.Nothing : Seen.Word;
}

function wordRank(phrase: Phrase, index: number, seen: Seen): Rank {
  const word = phrase.word(index);
  switch (lookOf(word)) {
    case Look.Attribute:
      return Rank.None;
    case Look.Reserved:
      return Rank.ReservedWord;
    case Look.Capitals:
      return seen === Seen.Type ? Rank.CapitalsAfterType : Rank.Word;
    default:
      return word.endsWith('_t') && seen !== Seen.Type ? Rank.ReservedWord : Rank.Word;
  }
}

/** Whether the parentheses at `open`, behind a word, enclose a declarator as in `T (*name)(void)`. */
function opensDeclarator(phrase: Phrase, open: number, to: number, seen: Seen, context: Context, best: Rank): boolean {
  const { tokens } = phrase;
  const after = phrase.after(open);
  const hasSuffix = after < to && (tokens[after] === Byte.OpenParen || tokens[after] === Byte.OpenBracket);
  // `T copy(*other);`
  if (context & Context.Constructing && seen !== Seen.Nothing && after === to) return false;
  if (isPointer(tokens[open + 1])) return hasSuffix || (best === Rank.None && tokens[open + 1] === Byte.Star);
  if (!hasSuffix) return seen === Seen.Nothing && (context & Context.Typedef) !== 0 && after === to;
  // No function returns a function or an array, but a macro may make a function's name: `int NAME(part)(void)`.
  if (context & Context.Typedef) return true;
  // `TYPE(argument) (name)(parameters)`
  if (phrase.after(after) < to && tokens[phrase.after(after)] === Byte.OpenParen && after + 3 === phrase.after(after))
    return false;
  // `-I ATTRIBUTE` leaves that macro's arguments behind a function's parameters.
  if (isSpecifier(tokens[open + 1])) return false;
  if (tokens[after] === Byte.OpenParen && parameterEvidence(phrase, after) === Evidence.Against) return false;
  if (after > open + 3) return phrase.find(Byte.Comma, open + 1, after) === after;
  return seen === Seen.Nothing || (seen === Seen.Word && lookOf(phrase.word(open - 1)) === Look.Ordinary);
}

/** The declarator for the word at `index` and the parentheses behind it. */
function call(phrase: Phrase, index: number, from: number, seen: Seen): Declarator {
  const { tokens } = phrase;
  const open = index + 1;
  const after = phrase.after(open);
  // `name MACRO((parameters))` lets compilers without prototypes drop the parameters.
  const isWrapped = tokens[open + 1] === Byte.OpenParen && phrase.after(open + 1) === after - 1;
  if (isWrapped && index - 1 > from && tokens[index - 1] === Token.Word) {
    if (parameterEvidence(phrase, open + 1) !== Evidence.Against && !/attr/i.test(phrase.word(index))) {
      return new Declarator(index - 1, open + 1, after);
    }
  }
  const declarator = new Declarator(index, open, after);
  declarator.isTyped = seen !== Seen.Nothing;
  return declarator;
}

function callRank(phrase: Phrase, declarator: Declarator, hasBody: boolean): Rank {
  const evidence = parameterEvidence(phrase, declarator.parameters);
  if (evidence === Evidence.Declarations && declarator.isTyped) return Rank.Function;
  const look = lookOf(phrase.word(declarator.name));
  if (evidence === Evidence.Declarations) return Rank.UntypedFunction;
  if (look === Look.Attribute) return Rank.None;
  if (evidence === Evidence.Against) return hasBody && declarator.isTyped ? Rank.CallWithBody : Rank.None;
  if (!declarator.isTyped) return Rank.UntypedCall;
  return look === Look.Ordinary ? Rank.Call : Rank.MacroLikeCall;
}

function parenthesised(
  phrase: Phrase,
  open: number,
  to: number,
  context: Context,
  depth: number,
): Declarator | undefined {
  const { tokens } = phrase;
  const after = phrase.after(open);
  const comma = phrase.find(Byte.Comma, open + 1, after);
  // `typedef CALLBACK(result, name)(parameters)` is the one form with a comma.
  if (comma < after ? !(context & Context.Typedef) : isSpecifier(tokens[open + 1])) return undefined;
  const inner = findDeclarator(
    phrase,
    comma < after ? comma + 1 : open + 1,
    after - 1,
    context | Context.Typed,
    depth + 1,
  );
  if (!inner) return undefined;
  const isBare = inner.from === inner.name && inner.name + 2 === after;
  if (isBare && after < to && tokens[after] === Byte.OpenParen) {
    inner.parameters = after;
    inner.nameFrom = open;
  }
  inner.from = open;
  inner.to = after;
  for (let suffixes = 0; suffixes < MAX_SUFFIXES && inner.to < to && !isWordOrKeyword(tokens[inner.to]); suffixes++) {
    inner.to = phrase.after(inner.to);
  }
  // That of a pointer to a member function.
  if (inner.to < to && tokens[inner.to] === CToken.Qualifier && phrase.compound(open + 1)) inner.to++;
  return inner;
}
