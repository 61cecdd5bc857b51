import { Token } from '../../../scan/lexer.js';
import { type ByteString, trim } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { isParameterOn, type MacroListener, PREPROCESSOR } from './preprocessor.js';
import { CToken, KEYWORDS } from './tokens.js';

/** A token that can be moved about, unlike the lexer's own. */
export interface Piece {
  readonly token: number;
  readonly text: ByteString;
  readonly followsSpace: boolean;
}

export interface Macro {
  /** The position of each parameter. Absent in an object-like macro. */
  readonly parameters: ReadonlyMap<ByteString, number> | undefined;
  /** Whether the last parameter takes all remaining arguments. */
  readonly isVariadic: boolean;
  /** Whether a function-like macro is also replaced where no arguments follow. */
  readonly mayStandAlone: boolean;
  readonly replacement: readonly Piece[];
}

const PIECE =
  /([ \t-\r]*)(?:([A-Za-z_$\x80-\xff][\w$\x80-\xff]*)|(\d[\w.]*)|("[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?)|(\.\.\.|::|##|->|[-+*/%&|^<>=!]=|[^ \t-\r]))/y;
const DEFINITION = /^([^(= \t]+)(\([^)]*\))?[ \t]*=?(.*)$/s;
const SHAPES_BLOCKS = /[{}]|\btypedef\b/;

function punctuator(text: ByteString): number {
  if (text.length === 1) return text.charCodeAt(0);
  return text === '...' ? CToken.Ellipsis : text === '::' ? CToken.DoubleColon : Token.Operator;
}

export function piecesOf(source: ByteString): Piece[] {
  const pieces: Piece[] = [];
  PIECE.lastIndex = 0;
  for (let match = PIECE.exec(source); match; match = PIECE.exec(source)) {
    const [, space, word, number, literal, other] = match;
    let token: number;
    if (word) token = KEYWORDS.lookup(Buffer.from(word, 'latin1'), 0, word.length);
    else token = number ? Token.Number : literal ? Token.String : punctuator(other);
    pieces.push({ token, text: word ?? number ?? literal ?? other, followsSpace: space !== '' });
  }
  return pieces;
}

function parameterName(written: ByteString): ByteString {
  return written.endsWith('...') ? trim(written.slice(0, -3)) || '__VA_ARGS__' : written;
}

function macroOf(signature: ByteString | undefined, replacement: ByteString): Macro {
  const list = signature && trim(signature.slice(1, -1));
  const names = list ? list.split(',').map(trim) : [];
  return {
    parameters:
      signature === undefined ? undefined : new Map(names.map((name, position) => [parameterName(name), position])),
    isVariadic: list?.endsWith('...') ?? false,
    mayStandAlone: false,
    replacement: piecesOf(replacement),
  };
}

const IGNORED_WITH_ARGUMENTS: Macro = { ...macroOf('(...)', ''), mayStandAlone: true };

/** The macros that options define. They are parsed once for all files. */
class GivenMacros {
  private static readonly cache = new WeakMap<readonly ByteString[], GivenMacros>();
  readonly macros = new Map<ByteString, Macro>();
  readonly shapesBlocks: boolean;

  private constructor(ignored: readonly ByteString[], defined: readonly ByteString[]) {
    for (const item of ignored) {
      if (item.endsWith('+') && !item.includes('=')) this.macros.set(item.slice(0, -1), IGNORED_WITH_ARGUMENTS);
      else this.add(item);
    }
    for (const definition of defined) this.add(definition);
    this.shapesBlocks = [...ignored, ...defined].some((text) => SHAPES_BLOCKS.test(text));
  }

  /** Both lists belong to one run's setup, so either identifies the pair. */
  static of(ignored: readonly ByteString[], defined: readonly ByteString[]): GivenMacros {
    const given = GivenMacros.cache.get(defined) ?? new GivenMacros(ignored, defined);
    GivenMacros.cache.set(defined, given);
    return given;
  }

  private add(definition: ByteString): void {
    const match = DEFINITION.exec(trim(definition));
    // As in ctags, the empty parentheses of `-D 'NAME()=text'` are optional where the macro is used.
    if (match) this.macros.set(match[1], { ...macroOf(match[2], match[3]), mayStandAlone: match[2] === '()' });
  }
}

/** The macros to expand in one file: those of `-D` and `-I`, and on request the file's own. */
export class MacroTable implements MacroListener {
  /** Whether an expansion could hold something that skipping a block by its bytes would miss. */
  shapesBlocks: boolean;
  private readonly own = new Map<ByteString, Macro>();

  private constructor(
    private readonly given: GivenMacros,
    readonly learns: boolean,
  ) {
    this.shapesBlocks = given.shapesBlocks;
  }

  /** There is no table when no option asks for expansion. */
  static requestedBy(tags: TagSink): MacroTable | undefined {
    const ignored = tags.parameter('ignore', PREPROCESSOR);
    const defined = tags.parameter('define', PREPROCESSOR);
    const learns = isParameterOn(tags, '_expand');
    if (ignored.length === 0 && defined.length === 0 && !learns) return undefined;
    return new MacroTable(GivenMacros.of(ignored, defined), learns);
  }

  get(name: ByteString): Macro | undefined {
    return this.given.macros.get(name) ?? this.own.get(name);
  }

  define(name: ByteString, signature: ByteString | undefined, replacement: ByteString): void {
    this.own.set(name, macroOf(signature, replacement));
    this.shapesBlocks ||= SHAPES_BLOCKS.test(replacement);
  }

  undefine(name: ByteString): void {
    this.own.delete(name);
  }
}
