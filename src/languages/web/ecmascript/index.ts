import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { qualifiedName } from '../../../tags/tag.js';
import type { Dialect } from './expressions.js';
import { JAVASCRIPT_KINDS, JavaScriptTagger } from './javascript.js';
import { Parser } from './parser.js';
import { TYPESCRIPT_KINDS, TypeScriptTagger } from './typescript.js';

function scan(tags: TagSink, dialect: Dialect): void {
  scanWithRecovery(
    () => new Parser(tags, dialect.typed ? new TypeScriptTagger(tags) : new JavaScriptTagger(tags), dialect),
    (parser) => parser.file(),
  );
}

/** `<T>value` is a cast in `.ts` and an element in `.tsx`. Under any other name, as in a guest, the text must tell. */
function allowsJsx({ path, text }: Source): boolean {
  return /\.tsx$/i.test(path) || (!/\.[cm]?ts$/i.test(path) && /<\/|\/>/.test(text));
}

export const javaScript: Language = {
  name: 'JavaScript',
  compiled: true,
  extensions: ['js', 'jsx', 'mjs', 'cjs'],
  aliases: ['js', 'node', 'nodejs', 'seed', 'gjs', 'v8', 'jsx', 'mjs', 'cjs'],
  kinds: JAVASCRIPT_KINDS,
  scan: (_, tags) => scan(tags, { typed: false, jsx: true }),
};

export const typeScript: Language = {
  name: 'TypeScript',
  compiled: true,
  extensions: ['ts', 'tsx', 'mts', 'cts'],
  aliases: ['ts', 'tsx', 'mts', 'cts', 'ts-node', 'deno'],
  kinds: TYPESCRIPT_KINDS,
  qualify: qualifiedName,
  scan: (source, tags) => scan(tags, { typed: true, jsx: allowsJsx(source) }),
};
