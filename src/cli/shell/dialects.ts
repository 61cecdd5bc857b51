// What each shell's script in scripts/ sends, and the lines that it reads back.
import type { ByteString } from '../../tags/byte-string.js';
import type { Offer } from './offer.js';

type Complete = (before: readonly ByteString[], typed: ByteString) => Offer;
type Dialect = (args: readonly ByteString[], complete: Complete) => ByteString[];

/** Splits an unfinished line into words, and removes their quoting. It expands nothing. */
function splitLine(line: ByteString): { words: ByteString[]; typed: ByteString; openQuote: string } {
  const words: ByteString[] = [];
  let word: ByteString | undefined;
  let openQuote = '';
  for (let i = 0; i < line.length; i++) {
    const character = line[i];
    if (openQuote === '' && ' \t\n'.includes(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= '';
    const isEscape = character === '\\' && (openQuote === '' || (openQuote === '"' && '$`"\\'.includes(line[i + 1])));
    if (isEscape) word += line[++i] ?? '';
    else if (character === openQuote) openQuote = '';
    else if (openQuote === '' && `'"`.includes(character)) openQuote = character;
    else word += character;
  }
  return { words, typed: word ?? '', openQuote };
}

/** bash inserts a reply as it is, in place of `piece`: what follows the last `=`, `:` or opening quote of the word. */
const bash: Dialect = ([line = '', piece = ''], complete) => {
  const { words, typed } = splitLine(line);
  const { kind, lead, candidates } = complete(words.slice(1), typed);
  const { typed: kept, openQuote } = splitLine(line.slice(0, line.length - piece.length));
  const replies = candidates.map(({ text }) => (lead + text).slice(kept.length));
  // Inside quotes, readline adds and drops quote marks by itself, so only what needs no escape is safe.
  const special = openQuote === '"' ? /["$`\\!]/ : /['\\]/;
  const quoted = openQuote
    ? replies.filter((reply) => !special.test(reply))
    : replies.map((reply) => reply.replace(/[^\w+,./:=\x80-\xff-]/g, '\\$&'));
  return [candidates.some(({ isUnfinished }) => isUnfinished) ? 'unfinished' : kind, ...quoted];
};

/** One of our words comes in the form of `_describe`, behind a sign that tells whether a space follows it. */
const zsh: Dialect = (args, complete) => {
  const { kind, lead, candidates } = complete(args.slice(0, -1), args.at(-1) ?? '');
  const lines = candidates.map(({ text, description, isUnfinished }) =>
    kind === 'names'
      ? text
      : `${isUnfinished ? '-' : '+'}${text.replaceAll(':', '\\:')}${description ? `:${description}` : ''}`,
  );
  return [kind, lead, ...lines];
};

/** fish sends the last word with its quoting. */
const fish: Dialect = (args, complete) => {
  const word = args.at(-1) ?? '';
  const { kind, lead, candidates } = complete(args.slice(0, -1), splitLine(word).typed);
  // fish escapes all but a leading tilde, which it would then expand unless the user has quoted it.
  const safe = /^[\\'"]/.test(word) ? candidates : candidates.filter(({ text }) => !text.startsWith('~'));
  return [kind, ...safe.map(({ text, description }) => lead + text + (description ? `\t${description}` : ''))];
};

export const DIALECTS: ReadonlyMap<string, Dialect> = new Map(Object.entries({ bash, zsh, fish }));
