// What each language counts as a name, a comment and a string, as far as that can be told without its grammar.
import { familyOfLanguage } from '../query/families.js';

const LETTER = '\\p{L}\\p{N}\\p{M}_';
const WORD = `[${LETTER}]+`;
const WITH_DOLLAR = `[${LETTER}$]+`;
const DASHED = `${WORD}(?:-+${WORD})*`;
const PRIMED = `[${LETTER}][${LETTER}']*`;
const SYMBOL = `[^\\s()[\\]{}"'\`,;@#|\\\\][^\\s()[\\]{}"\`,;|\\\\]*`;
/** In `package:name` and `alias/name`, the last part has the tag. */
const LISP = [SYMBOL, `[^\\s()[\\]{}"'\`,;@#:/]+`];

/** A store of Svelte is used with a `$` before its name. */
const IN_MARKUP = [DASHED, WITH_DOLLAR, WORD];

/** The readings of a name, the widest first. They stay text until they are used, since Unicode classes compile slowly. */
const NAMES: Readonly<Record<string, readonly string[]>> = {
  Haskell: [`(?:\\p{Lu}[${LETTER}']*\\.)*(?:[${LETTER}][${LETTER}']*#*|(?:(?![(),;[\\]\`{}_"'])[\\p{S}\\p{P}])+)`],
  Ruby: [`${WORD}(?:[?!](?!=(?![=~>])))?`],
  Julia: [`${WORD}(?:!(?!=))?`],
  JavaScript: [`#?${WITH_DOLLAR}`],
  Java: [WITH_DOLLAR],
  Scala: [`${WITH_DOLLAR}|[!#%&*+/:<=>?@\\\\^|~-]+`],
  Dart: [WITH_DOLLAR, WORD],
  Solidity: [WITH_DOLLAR],
  Astro: IN_MARKUP,
  Svelte: IN_MARKUP,
  Vue: IN_MARKUP,
  Forth: ['\\S+'],
  Nim: [WORD, '[-=+*/<>@$~&%|!?^.:\\\\]+'],
  Nix: [`[${LETTER}][${LETTER}'-]*`],
  Zsh: [`[${LETTER}+.:-]+`, DASHED, WORD],
  GDScript: [WORD],
  GraphQL: [WORD],
  Swift: [WORD],
  V: [WORD],
  Zig: [WORD],
  R: [`[${LETTER}.]+`],
  Clojure: LISP,
  EmacsLisp: LISP,
  Lisp: LISP,
  Scheme: LISP,
  Elixir: [`${WORD}[?!]?`],
  Erlang: [`[${LETTER}@]+`],
  OCaml: [PRIMED],
  SML: [PRIMED],
  Tcl: [`(?:::)?${DASHED}(?:::${DASHED})*`, DASHED, WORD],
  Vim: [`(?:[sg]:)?[${LETTER}#]+`, `[${LETTER}#]+`, WORD],
  Ada: [WORD],
  Kconfig: [WORD],
  M4: [WORD],
  PuppetManifest: [`${WORD}(?:::${WORD})*`, WORD],
  Tex: [`\\\\[\\p{L}@]+`, `${DASHED}(?:[:.]${DASHED})*`, WORD],
  D: [WORD],
  Fortran: [WORD],
  MatLab: [WORD],
  Pascal: [WORD],
  VHDL: [WORD],
  C: [WORD],
  'C#': [WORD],
  Go: [WORD],
  Lua: [WORD],
  PHP: [WORD],
  Python: [WORD],
  Rust: [WORD],
};
const ANY_NAME = [`[#$.]?[${LETTER}$]+(?:-${WORD})*[?!]?`, DASHED, WITH_DOLLAR, WORD];

const STRING = /"(?:[^"\\\n]|\\.)*"?/;
const QUOTED = /'(?:[^'\\\n]|\\.)*'?/;
const CHARACTER = /'(?:[^'\\\n]|\\.)'/;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/;
const SLASHES = [/\/\/.*/, BLOCK_COMMENT];
const HASH = /(?<![\w$])#.*/;
const C_LIKE = [...SLASHES, CHARACTER, STRING];
const UNESCAPED = /'[^'\n]*'?/;
const DASHES = [/--.*/, CHARACTER, /"[^"\n]*"?/];
const SEMICOLONS = [/(?<!\\);.*/, STRING];
const PARENTHESIZED_COMMENT = /\(\*[\s\S]*?(?:\*\)|$(?![\s\S]))/;

/** Strings that may hold variables are not listed. */
const PROSE: Readonly<Record<string, readonly RegExp[]>> = {
  Haskell: [
    /(?<![!#$%&*+./<=>?@\\^|~:-])--+(?![!#$%&*+./<=>?@\\^|~:]).*/,
    /\{-(?!#)[\s\S]*?(?:-\}|$(?![\s\S]))/,
    CHARACTER,
    STRING,
  ],
  C: C_LIKE,
  'C#': C_LIKE,
  Go: C_LIKE,
  Java: C_LIKE,
  Rust: C_LIKE,
  Verilog: C_LIKE,
  JavaScript: [...SLASHES, QUOTED, STRING],
  PHP: [...SLASHES, QUOTED],
  CSS: [BLOCK_COMMENT],
  Lua: [/--\[\[[\s\S]*?(?:\]\]|$(?![\s\S]))/, /--.*/, QUOTED, STRING],
  SQL: [/--.*/, BLOCK_COMMENT, UNESCAPED],
  Python: [HASH, QUOTED, STRING],
  R: [HASH, QUOTED, STRING],
  Julia: [HASH],
  Make: [HASH],
  Perl: [HASH],
  Ruby: [/#(?!\{).*/],
  Sh: [/(?<!\S)#.*/],
  Ada: DASHES,
  VHDL: DASHES,
  Eiffel: DASHES,
  Elm: DASHES,
  Clojure: SEMICOLONS,
  EmacsLisp: SEMICOLONS,
  Lisp: SEMICOLONS,
  Scheme: SEMICOLONS,
  D: C_LIKE,
  Haxe: C_LIKE,
  OCaml: [PARENTHESIZED_COMMENT, CHARACTER, STRING],
  SML: [PARENTHESIZED_COMMENT, STRING],
  Pascal: [PARENTHESIZED_COMMENT, /\{[^}]*\}?/, /\/\/.*/, UNESCAPED],
  Erlang: [/(?<!\$)%.*/, STRING],
  Fortran: [/!.*/, UNESCAPED, /"[^"\n]*"?/],
  Awk: [HASH, STRING],
  Elixir: [/#(?!\{).*/],
  Dart: SLASHES,
  GDScript: [HASH, QUOTED, STRING],
  GraphQL: [HASH, STRING],
  Nim: [HASH, CHARACTER, STRING],
  Nix: [HASH, BLOCK_COMMENT],
  Solidity: [...SLASHES, QUOTED, STRING],
  Swift: SLASHES,
  Terraform: [HASH, ...SLASHES],
  Thrift: [HASH, ...SLASHES, QUOTED, STRING],
  V: SLASHES,
  Zig: [/\/\/.*|\\\\.*/, CHARACTER, STRING],
  PowerShell: [HASH],
};

export interface Word {
  readonly text: string;
  readonly column: number;
}

/** The ways to read the name that touches a column, the widest first. */
export function wordsAt(line: string, column: number, language = ''): Word[] {
  const words = (NAMES[language] ?? NAMES[familyOfLanguage(language) ?? ''] ?? ANY_NAME).flatMap((expression) => {
    const touching = [...line.matchAll(new RegExp(expression, 'gu'))].filter(
      (match) => match.index <= column && column <= match.index + match[0].length,
    );
    const match = touching.at(-1);
    return match ? { text: match[0], column: match.index } : [];
  });
  return words.filter((word, i) => words.findIndex(({ text }) => text === word.text) === i);
}

/** The names that a word may stand for. In a component, `<my-list>` is `MyList`, and `class="wide"` is `.wide`. */
export function spellingsOf(word: string, language = ''): string[] {
  if (NAMES[language] !== IN_MARKUP) return [word];
  const camel = word.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase());
  const dashed = word.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
  const others = word.includes('-')
    ? [camel, camel[0].toUpperCase() + camel.slice(1)]
    : /^[A-Z]/.test(word)
      ? [dashed]
      : [];
  return [word, ...others, `.${word}`];
}

/** The text with its comments and strings blanked. */
export function withoutProse(text: string, family = ''): string {
  const patterns = PROSE[family]?.map(({ source }) => source);
  return patterns ? text.replace(new RegExp(patterns.join('|'), 'g'), (prose) => prose.replace(/./g, ' ')) : text;
}
