import { Blocks } from '../../scan/blocks.js';
import { forEachLine, hereDocumentEnd } from '../../scan/line-rules.js';
import { lineEnd, matchAt } from '../../scan/skip.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';

const KINDS = {
  stage: { letter: 's', description: 'stages' },
  argument: { letter: 'a', description: 'build arguments' },
  variable: { letter: 'v', description: 'environment variables' },
  label: { letter: 'l', description: 'labels' },
  image: {
    letter: 'i',
    description: 'images',
    referenceOnly: true,
    roles: { from: { description: 'the base of a stage' } },
  },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

interface Word {
  readonly text: ByteString;
  readonly offset: number;
}

const SETTERS: Readonly<Record<string, KindName>> = { ARG: 'argument', ENV: 'variable', LABEL: 'label' };
const INSTRUCTION = /[ \t]*(?:ONBUILD[ \t]+)?([a-z]+)(?=[ \t\\`])/iy;
const BACKTICK_ESCAPES = /^(?:#[ \t]*\w+[ \t]*=.*\n){0,8}#[ \t]*escape[ \t]*=[ \t]*`/i;
const WORDS = /(?:[^ \t"'\\]|\\.|"(?:\\.|[^"\\])*"?|'[^']*'?)+/g;
const HERE_DOCUMENT = /^\d?<<-?["']?(\w+)["']?$/;

/** The words of an instruction from `start` on, and where its last line ends. */
function readWords(source: Source, start: number, escaper: string): { words: Word[]; end: number } {
  const { text } = source;
  let joined = '';
  let end = start - 1;
  for (let goesOn = true; goesOn && end < source.length; ) {
    const line = text.slice(end + 1, lineEnd(source, end + 1));
    const content = trim(line);
    const isSkipped = joined !== '' && (content === '' || content[0] === '#');
    goesOn = isSkipped || content.endsWith(escaper);
    const kept = isSkipped ? '' : goesOn ? line.slice(0, line.lastIndexOf(escaper)) : line;
    joined += kept.padEnd(line.length + 1);
    end += line.length + 1;
  }
  return { words: Array.from(joined.matchAll(WORDS), (word) => ({ text: word[0], offset: start + word.index })), end };
}

function hereDocumentsEnd(source: Source, words: readonly Word[], end: number): number {
  for (const { text } of words) {
    const label = HERE_DOCUMENT.exec(text)?.[1];
    if (label) end = hereDocumentEnd(source, end, label);
  }
  return end;
}

function scan(source: Source, tags: TagSink<KindName>): void {
  const escaper = BACKTICK_ESCAPES.test(source.text) ? '`' : '\\';
  const stages = new Blocks(tags);
  let lastEnd = 0;
  forEachLine(source, (line) => {
    const head = matchAt(INSTRUCTION, source, line);
    if (!head) return undefined;
    const instruction = head[1].toUpperCase();
    const { words, end } = readWords(source, line + head[0].length, escaper);
    if (instruction === 'FROM') {
      const [image, keyword, name] = words.filter(({ text }) => !text.startsWith('--'));
      stages.close(lastEnd);
      if (image) tags.addNamed('image', image.text, image.offset).addRole('from');
      const stage = name && /^as$/i.test(keyword.text) ? tags.addNamed('stage', name.text, name.offset) : undefined;
      if (stage) stage.inherits = image.text;
      stages.open(0, stage);
    } else if (Object.hasOwn(SETTERS, instruction)) {
      // In the old form, `ENV NAME some value`, only the first word is a name.
      const names = instruction === 'ARG' || words[0]?.text.includes('=') ? words : words.slice(0, 1);
      for (const { text, offset } of names) {
        const name = /^["']?([^="'$]+)["']?(?:=|$)/.exec(text)?.[1];
        if (name) tags.addNamed(SETTERS[instruction], name, offset, stages.scope);
      }
    }
    lastEnd = /^(?:RUN|COPY|ADD)$/.test(instruction) ? hereDocumentsEnd(source, words, end) : end;
    return lastEnd + 1;
  });
  stages.close(lastEnd);
}

export const dockerfile: Language = {
  name: 'Dockerfile',
  extensions: ['dockerfile', 'containerfile'],
  patterns: ['[Dd]ockerfile', 'Containerfile', 'Dockerfile.*', 'Containerfile.*'],
  aliases: ['docker'],
  marks: /^(?:(?:#.*|ARG .*|[ \t]*)\n)*FROM /,
  kinds: KINDS,
  scan,
};
