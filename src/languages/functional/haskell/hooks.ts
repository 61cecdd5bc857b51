// The names that hsc2hs and c2hs define from their own constructs.
import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import type { HaskellKind } from './kinds.js';
import type { Parser } from './parser.js';
import { Dialect } from './preprocessor.js';

interface Word {
  readonly text: ByteString;
  readonly offset: number;
}

const WORDS = /--[^\n]*|\/\*.*?(?:\*\/|$)|`[^`'\n]*'|'[^'\n]*'|"[^"\n]*"|[\w'\x80-\xff]+|=>|->|[^ \t-\r]/gs;
const NAME = /^[A-Za-z_\x80-\xff]/;
const QUOTED_NAME = /^'\w+'$/;

/** Tags what the current token, a hook, defines, and passes it. */
export function hookDeclaration(p: Parser): void {
  const words: Word[] = [];
  for (const { 0: text, index } of p.text().matchAll(WORDS)) {
    if (!text.startsWith('--') && !text.startsWith('/*') && text !== '\\') words.push(unquoted(text, p.start + index));
  }
  p.next();
  const first = words.findIndex(({ text }) => NAME.test(text));
  if (first < 0) return;
  const rest = words.slice(first + 1);
  if (p.code.dialect === Dialect.C2hs) c2hsHook(p, words[first].text, rest);
  else if (words[first].text === 'enum') hscEnum(p, rest);
}

/** c2hs quotes a name that is one of its keywords: `'class'`. */
function unquoted(text: ByteString, offset: number): Word {
  return QUOTED_NAME.test(text) ? { text: text.slice(1, -1), offset: offset + 1 } : { text, offset };
}

/** `#{enum Type, Constructor, name = VALUE, OTHER_VALUE}` */
function hscEnum(p: Parser, words: Word[]): void {
  let depth = 0;
  let commas = 0;
  words.forEach(({ text }, i) => {
    if (text === '(') depth++;
    else if (text === ')') depth--;
    const name = words[i + 1];
    if (text !== ',' || depth !== 0 || ++commas < 2 || !name || !NAME.test(name.text)) return;
    const isNamed = words[i + 2]?.text === '=';
    const tag = p.define('function', isNamed ? name.text : camelCase(name.text.toLowerCase()), name.offset);
    tag.end = name.offset;
  });
}

const C2HS_KINDS = new Map<string, HaskellKind>([
  ['fun', 'function'],
  ['enum', 'type'],
  ['pointer', 'type'],
  ['class', 'class'],
]);
const C2HS_MODIFIERS = new Set(['pure', 'unsafe', 'interruptible', 'variadic', 'define', '*']);

/** `{#fun pure c_name as name ...#}`, and the hooks for types, which have the same form. */
function c2hsHook(p: Parser, hook: string, words: Word[]): void {
  const kind = C2HS_KINDS.get(hook);
  if (!kind) return;
  const afterContext = kind === 'class' ? indexOf(words, '=>') + 1 : 0;
  const index = words.findIndex(({ text }, i) => i >= afterContext && !C2HS_MODIFIERS.has(text));
  const original = words[index];
  if (!original || !NAME.test(original.text)) return;
  // A variadic function's types stand before its alias: `printf[int] as printInt`.
  const last = words[index + 1]?.text === '[' ? Math.max(index, indexOf(words, ']')) : index;
  const alias = words[last + 1]?.text === 'as' ? words[last + 2] : undefined;
  if (hook === 'pointer') c2hsFinalizer(p, words);
  // Such a hook only ties a C type to a Haskell type that is declared elsewhere.
  if (kind === 'type' && indexOf(words, 'nocode') > last) return;
  const { text, offset } = alias && NAME.test(alias.text) ? alias : original;
  const spelled = alias?.text === '^' ? camelCase(text) : text;
  const tag = p.define(kind, withInitial(spelled, kind !== 'function'), offset);
  p.close(tag);
  if (hook === 'pointer' && indexOf(words, 'newtype') >= 0) c2hsConstructor(p, tag, tag.name, offset);
  if (hook === 'enum') c2hsEnumerators(p, tag, words.slice(index + 3));
}

/** `finalizer c_free as free` imports the function's address under that name. */
function c2hsFinalizer(p: Parser, words: Word[]): void {
  const at = indexOf(words, 'finalizer');
  const alias = at >= 0 && words[at + 2]?.text === 'as' ? words[at + 3] : undefined;
  if (alias && NAME.test(alias.text)) p.define('function', alias.text, alias.offset).end = alias.offset;
}

/** Only those that the hook renames, as in `{ E_AGAIN as Again }`, stand in the file. */
function c2hsEnumerators(p: Parser, type: Tag, words: Word[]): void {
  words.forEach(({ text }, i) => {
    const name = words[i + 1];
    if (text === 'as' && name && NAME.test(name.text)) c2hsConstructor(p, type, name.text, name.offset);
  });
}

function c2hsConstructor(p: Parser, type: Tag, name: ByteString, offset: number): void {
  p.defineConstructor(name, offset, type).end = offset;
}

function indexOf(words: Word[], wanted: string): number {
  return words.findIndex(({ text }) => text === wanted);
}

function camelCase(name: ByteString): ByteString {
  return name.replace(/_+([a-z]?)/g, (_, letter: string) => letter.toUpperCase());
}

function withInitial(name: ByteString, isCapital: boolean): ByteString {
  return name.replace(/^[a-z]/i, (letter) => (isCapital ? letter.toUpperCase() : letter.toLowerCase()));
}
