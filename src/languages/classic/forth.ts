import { Byte, stopSet } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Landmarks } from '../../scan/landmarks.js';
import { skipSpace, skipUntil } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  word: { letter: 'w', description: 'words' },
  variable: { letter: 'v', description: 'variables and values' },
  constant: { letter: 'c', description: 'constants' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum Word {
  Other,
  Colon,
  Nameless,
  Semicolon,
  LineComment,
  Comment,
  Text,
  /** It takes the next word as data. */
  Quoting,
  // From here on, those that define the next word, unless they are being compiled.
  Definer,
  Variable,
  Constant,
}

const WORDS = new Keywords(
  {
    ':': Word.Colon,
    ':noname': Word.Nameless,
    '; ;code': Word.Semicolon,
    '\\ \\g': Word.LineComment,
    '( .(': Word.Comment,
    '." s" c" s\\" .\\" abort"': Word.Text,
    "char [char] ' ['] postpone [compile] [defined] [undefined]": Word.Quoting,
    'defer code synonym': Word.Definer,
    'variable 2variable fvariable user value 2value fvalue create buffer:': Word.Variable,
    'constant 2constant fconstant': Word.Constant,
  },
  Word.Other,
  { ignoreCase: true },
);

const WORD_END = stopSet(' \t\n\v\f');
const TEXT_END = stopSet('"\n');
const MARKS = /^(?:: +\S|\\ )/m;

function scan(source: Source, tags: TagSink<KindName>): void {
  // F# and shaders have this extension too.
  if (/\.fs$/i.test(source.path) && !MARKS.test(source.text)) return;
  const { bytes } = source;
  const [newlines, parentheses] = [new Landmarks(source, '\n'), new Landmarks(source, ')')];
  let isCompiling = false;
  let definition: Tag | undefined;
  let pos = 0;
  const nextWord = (): number => {
    const start = skipSpace(bytes, pos);
    pos = skipUntil(bytes, start, WORD_END);
    return start;
  };
  const define = (kind: KindName): Tag => tags.add(kind, nextWord(), pos);
  for (let start = nextWord(); start < pos; start = nextWord()) {
    const word: Word = WORDS.lookup(bytes, start, pos);
    if (word === Word.LineComment) pos = newlines.from(pos);
    else if (word === Word.Comment) pos = Math.min(parentheses.from(pos) + 1, source.length);
    else if (word === Word.Text) pos = skipUntil(bytes, skipUntil(bytes, pos, TEXT_END), WORD_END);
    else if (word === Word.Quoting) nextWord();
    else if (word === Word.Semicolon) {
      if (definition) definition.end = start;
      [isCompiling, definition] = [false, undefined];
    } else if (word === Word.Nameless) isCompiling = true;
    // A colon at the start of a line shows that a semicolon is missing.
    else if (word === Word.Colon && (!isCompiling || bytes[start - 1] === Byte.Newline))
      [isCompiling, definition] = [true, define('word')];
    else if (word >= Word.Definer && !isCompiling)
      define(word === Word.Definer ? 'word' : word === Word.Variable ? 'variable' : 'constant');
  }
}

export const forth: Language = {
  name: 'Forth',
  extensions: ['fth', 'forth', 'fs', '4th', 'f'],
  marks: MARKS,
  kinds: KINDS,
  scan,
};
