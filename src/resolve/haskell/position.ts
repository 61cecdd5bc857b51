// Tells from the tokens around a name whether it stands for a type, a value or a module.
import type { Namespace } from './module.js';

export type Position = Namespace | 'module';

/** `head` is that of a data type, which `constructors` follow; `equation` is a type that goes on behind `=`. */
type Mode = 'value' | 'signature' | 'head' | 'constructors' | 'equation' | 'class' | 'header' | 'list' | 'members';

/** What holds between a pair of brackets. */
interface Frame {
  /** The mode of each new item. */
  readonly base: Mode;
  mode: Mode;
  /** A line that is indented no further begins a new item. */
  margin: number;
  /** The index of the current item's first token. */
  item: number;
}

interface Token {
  readonly text: string;
  readonly start: number;
  readonly column: number;
  readonly beginsLine: boolean;
}

const NAME = "[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_']*";
const OPERATOR = '(?:(?![(),;[\\]`{}_"\'])[\\p{S}\\p{P}])+';
const TOKEN = `\\{-#|#-\\}|(?:(?=\\p{Lu})${NAME}\\.)*(?:${NAME}|${OPERATOR})|''|\\S`;
/** How far before and behind the name a declaration is read. */
const REACH = 20_000;

const OPENERS = new Set(['(', '[', '{', '{-#']);
const CLOSERS = new Set([')', ']', '}', '#-}']);
const ENDS_SIGNATURE = new Set(['=', '<-', '←', '|', ',', ';', 'then', 'else', 'of', 'in', 'where']);
const OPENS_BLOCK = new Set(['where', 'let', 'do', 'of']);
const KEYWORDS: ReadonlyMap<string, Mode> = new Map([
  ['data', 'head'],
  ['newtype', 'head'],
  ['type', 'equation'],
  ['class', 'class'],
  ['instance', 'class'],
  ['deriving', 'class'],
  ['import', 'header'],
  ['module', 'header'],
]);

/** From a line at the margin of the module, or failing that from as far back as is read. */
function tokensAround(code: string, offset: number): Token[] {
  const from = offset > REACH ? code.indexOf('\n', offset - REACH) + 1 : 0;
  const begins = [...code.slice(from, offset + 1).matchAll(/^[\p{L}_]/gmu)].filter(
    ({ index }) => !/^(?:where|deriving +\()/.test(code.slice(from + index, from + index + 20)),
  );
  const start = from + (begins.at(-1)?.index ?? 0);
  const tokens: Token[] = [];
  let lineStart = start;
  for (const line of code.slice(start, offset + REACH).split('\n')) {
    if (lineStart > offset && /^[\p{L}_]/u.test(line)) break;
    let beginsLine = true;
    for (const { 0: text, index } of line.matchAll(new RegExp(TOKEN, 'gu'))) {
      tokens.push({ text, start: lineStart + index, column: index, beginsLine });
      beginsLine = false;
    }
    lineStart += line.length + 1;
  }
  return tokens;
}

function modeAfter({ base, mode }: Frame, text: string): Mode {
  switch (mode) {
    case 'value':
      return text === '::' || text === '∷' ? 'signature' : (KEYWORDS.get(text) ?? mode);
    case 'signature':
      return text === 'deriving' ? 'class' : ENDS_SIGNATURE.has(text) ? base : mode;
    case 'head':
      return text === '=' ? 'constructors' : text === 'where' ? 'value' : text === 'deriving' ? 'class' : mode;
    case 'constructors':
      return text === 'deriving' ? 'class' : mode;
    case 'class':
    case 'header':
      return text === 'where' ? 'value' : mode;
    default:
      return mode;
  }
}

function modeInside(outer: Mode, opener: string, isApplied: boolean): Mode {
  if (outer === 'header') return opener === '(' ? 'list' : 'value';
  if (outer === 'list') return 'members';
  if (outer === 'members') return outer;
  if (opener === '{' || opener === '{-#') return 'value';
  return outer === 'value' && !isApplied ? 'value' : 'equation';
}

/** Whether a token directly in `= A x | y :+ z | forall a. C a => B a` is the name of its constructor. */
function namesConstructor(tokens: readonly Token[], at: number): boolean {
  let alternative: number[] = [];
  let depth = 0;
  for (const [i, { text, beginsLine, column }] of tokens.entries()) {
    if (CLOSERS.has(text)) depth--;
    if (depth === 0) {
      const isBoundary = /^(?:=|\||deriving)$/.test(text) || (beginsLine && column <= tokens[0].column);
      if (i > at && isBoundary) break;
      if (isBoundary || /^(?:=>|⇒|\.)$/.test(text)) alternative = [];
      else alternative.push(i);
    }
    if (OPENERS.has(text)) depth++;
  }
  const infix = alternative.find((i) => /^[:`]/.test(tokens[i].text));
  if (infix !== undefined) return at === infix + Number(tokens[infix].text === '`');
  return at === alternative.find((i) => /^\p{Lu}/u.test(tokens[i].text));
}

/** Undefined where the code has no token, as in a comment, or where both a type and a value may stand. */
export function positionAt(code: string, offset: number): Position | undefined {
  const tokens = tokensAround(code, offset);
  const at = tokens.findIndex(({ start, text }) => start <= offset && offset < start + text.length);
  if (at < 0) return undefined;
  // In `f @T`, unlike `x@T`, a space stands before the sign.
  const isApplied = (i: number): boolean => /\s@$/.test(code.slice(Math.max(0, tokens[i].start - 2), tokens[i].start));
  const outer: Frame[] = [];
  let frame: Frame = { base: 'value', mode: 'value', margin: 0, item: 0 };
  for (const [i, { text, column, beginsLine }] of tokens.slice(0, at + 1).entries()) {
    const continues = /^(?:::|∷|,|where)$/.test(text);
    if (beginsLine && !continues && column <= frame.margin) frame.mode = frame.base;
    if (frame.mode === 'value' && !continues && (beginsLine || OPENS_BLOCK.has(tokens[i - 1]?.text))) {
      frame.margin = column;
      frame.item = i;
    }
    if (i === at) break;
    if (OPENERS.has(text)) {
      outer.push(frame);
      const mode = modeInside(frame.mode, text, isApplied(i));
      frame = { base: mode, mode, margin: -1, item: i };
    } else if (CLOSERS.has(text)) frame = outer.pop() ?? frame;
    else if (tokens[i - 1]?.text !== 'foreign') frame.mode = modeAfter(frame, text);
  }
  const before = tokens[at - 1]?.text;
  if (before === "''" || before === "'") return before === "'" ? 'value' : 'type';
  switch (frame.mode) {
    case 'header':
      return /^\p{Lu}/u.test(tokens[at].text) ? 'module' : 'value';
    case 'list':
      return before === 'module' ? 'module' : before === 'pattern' || before === 'data' ? 'value' : 'type';
    case 'members':
      // These may be the parentheses of an operator.
      return before === '(' && !/^[\p{L}_]/u.test(tokens[at].text) ? undefined : 'value';
    case 'constructors':
      return namesConstructor(tokens.slice(frame.item), at - frame.item) ? 'value' : 'type';
    case 'value':
      return isApplied(at) ? 'type' : 'value';
    default:
      return 'type';
  }
}
