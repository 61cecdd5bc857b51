import { Byte } from '../../../scan/bytes.js';
import { nextLine } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { Extra, type Tag } from '../../../tags/tag.js';
import type { ShTags } from './kinds.js';

/** A here-document whose `<<` has been read, and whose body begins on the next line. */
export interface HereDocument {
  readonly tag: Tag;
  /** Whether it began with `<<-`. */
  readonly stripsTabs: boolean;
  /** Whether it is inside parentheses, whose end may follow the end marker at once. */
  readonly isNested: boolean;
  /** Where the command that reads it begins. */
  readonly command: number;
}

/** Keeps a line with very many here-documents linear. */
const MAX_COMMAND_LENGTH = 512;
const REDIRECTION = /(\d?[<>]+[&-]?)[ \t]*([^ \t<>]*)/g;
const LAUNCHER = /^(?:env|exec|command|sudo|nohup)$/;
/** Programs that pass their input on, more or less as it is. */
const COPIER = /^(?:cat|tee|sed|envsubst)$/;

/** A word without its quotes and backslashes. */
export function unquoted(word: ByteString): ByteString {
  return word.replace(
    /\\(.)|'([^']*)'?|"([^"\\]*(?:\\.[^"\\]*)*)"?/gs,
    (_all, escaped?: string, single?: string, double?: string) =>
      escaped ?? single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? '',
  );
}

const baseName = (path: ByteString): ByteString => path.slice(path.lastIndexOf('/') + 1);

/** The interpreter that runs a pipeline's input, or the name of the file that the input is copied to. */
function destinationOf(pipeline: ByteString): ByteString | undefined {
  for (const command of pipeline.split('|')) {
    const words = (command.replace(REDIRECTION, ' ').match(/[^ \t]+/g) ?? []).map(unquoted);
    const first = words.findIndex((word) => !LAUNCHER.test(baseName(word)) && !/^-|^\w+=/.test(word));
    if (first < 0) return undefined;
    const program = baseName(words[first]);
    const operand = words.slice(first + 1).find((word) => word === '-' || word === '-s' || word[0] !== '-');
    if (!COPIER.test(program)) {
      // To a script, whether it is the program or its operand, the input is only data.
      return /\.[a-z]/i.test(program) || (operand && operand[0] !== '-') ? undefined : program;
    }
    const output = [...command.matchAll(REDIRECTION)].find(([, operator]) => /^1?>>?$/.test(operator))?.[2];
    const file = program === 'tee' ? operand : output && unquoted(output);
    if (file) return `./${baseName(file)}`;
  }
  return undefined;
}

function offerToGuest(tags: ShTags, command: number, start: number, end: number): void {
  const head = tags.source.text.slice(command, command + MAX_COMMAND_LENGTH).replaceAll('\\\n', ' ');
  const destination = destinationOf(head.split(/[\n;]|&&|\|\||[ \t]#/, 1)[0]);
  if (destination) tags.guest(destination, start, end);
}

/** Reads the body that begins at `start` and its end marker, and returns where commands go on. */
export function readHereDocument(tags: ShTags, document: HereDocument, start: number, limit: number): number {
  const { source } = tags;
  const { bytes, text } = source;
  const { tag } = document;
  for (let line = start; line < limit; line = nextLine(source, line)) {
    let marker = line;
    while (document.stripsTabs && bytes[marker] === Byte.Tab) marker++;
    if (!text.startsWith(tag.name, marker)) continue;
    const end = marker + tag.name.length;
    const byte = bytes[end];
    if (byte !== Byte.Newline && end !== limit && !(byte === Byte.CloseParen && document.isNested)) continue;
    tag.end = marker;
    tags.add('heredoc', marker, end).addRole('endmarker');
    if (tags.wantsExtra(Extra.Guest)) offerToGuest(tags, document.command, start, line);
    return byte === Byte.Newline ? end + 1 : end;
  }
  return limit;
}
