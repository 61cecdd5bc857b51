import type { ByteString } from '../tags/byte-string.js';
import type { Entry, Needle } from './entry.js';
import { unescapeValue } from './escape.js';

/** A line number, a search pattern, or both. A pattern may hold tabs, and one that is never closed takes the rest. */
const ADDRESS = /(\d+)?(?:(?:(?<=\d);|(?<=\t))(\/[^\\/]*(?:\\.?[^\\/]*)*\/?|\?[^\\?]*(?:\\.?[^\\?]*)*\??))?/sy;
const BEGINS_ADDRESS = /[\d/?]/;

interface Details extends Pick<Entry, 'line' | 'kind' | 'isFileScoped' | 'fields'> {
  readonly address: ByteString;
  readonly pattern: ByteString | undefined;
}

/** A line of a vi tags file. Most queries look only at the name, so the rest is parsed when it is asked for. */
export class ViEntry implements Entry {
  name: ByteString;
  private parsed: Details | undefined = undefined;

  private constructor(
    private readonly text: ByteString,
    private readonly nameEnd: number,
    private readonly pathEnd: number,
    private readonly decode: (text: ByteString) => ByteString,
  ) {
    this.name = decode(text.slice(0, nameEnd));
  }

  /** Undefined unless the line has a name, a path and an address. `escaped` is false for the e-ctags format. */
  static parse(line: ByteString, escaped: boolean): ViEntry | undefined {
    const nameEnd = line.indexOf('\t');
    const pathEnd = line.indexOf('\t', nameEnd + 1);
    if (nameEnd <= 0 || pathEnd < 0 || !BEGINS_ADDRESS.test(line.charAt(pathEnd + 1))) return undefined;
    return new ViEntry(line, nameEnd, pathEnd, escaped ? unescapeValue : String);
  }

  get rawName(): ByteString {
    return this.text.slice(0, this.nameEnd);
  }

  get rawPath(): ByteString {
    return this.text.slice(this.nameEnd + 1, this.pathEnd);
  }

  get path(): ByteString {
    return this.decode(this.rawPath);
  }

  /** The same entry for another path, as a tags file spells it. */
  at(rawPath: ByteString): ViEntry {
    const { text, nameEnd, pathEnd, decode } = this;
    return new ViEntry(
      `${this.rawName}\t${rawPath}${text.slice(pathEnd)}`,
      nameEnd,
      nameEnd + 1 + rawPath.length,
      decode,
    );
  }

  get address(): ByteString {
    return this.details.address;
  }

  get line(): number | undefined {
    return this.details.line;
  }

  get kind(): ByteString | undefined {
    return this.details.kind;
  }

  get isFileScoped(): boolean {
    return this.details.isFileScoped;
  }

  get fields(): Entry['fields'] {
    return this.details.fields;
  }

  get needle(): Needle | undefined {
    const { pattern } = this.details;
    if (pattern === undefined) return undefined;
    const tokens: string[] = pattern.match(/\\.|./gs) ?? [];
    if (tokens.length > 1 && tokens.at(-1) === tokens[0]) tokens.pop();
    const atLineStart = tokens[1] === '^';
    const atLineEnd = tokens.at(-1) === '$';
    const text = tokens
      .slice(atLineStart ? 2 : 1, atLineEnd ? -1 : undefined)
      .map((token) => token.replace(/^\\(?=[\\/?$^])/, ''));
    return { text: text.join(''), atLineStart, atLineEnd };
  }

  private get details(): Details {
    this.parsed ??= this.parseDetails();
    return this.parsed;
  }

  private parseDetails(): Details {
    const { text } = this;
    ADDRESS.lastIndex = this.pathEnd + 1;
    const [address, number, pattern] = ADDRESS.exec(text) as RegExpExecArray;
    const end = ADDRESS.lastIndex;
    const fields: [ByteString, ByteString][] = [];
    let line = Number(number) || undefined;
    let kind: ByteString | undefined;
    let isFileScoped = false;
    for (const field of text.startsWith(';"', end) ? text.slice(end + 2).split('\t') : []) {
      const colon = field.indexOf(':');
      const key = colon < 0 ? 'kind' : field.slice(0, colon);
      const value = this.decode(field.slice(colon + 1));
      if (key === 'kind') kind = value || kind;
      else if (key === 'file') isFileScoped = true;
      else if (key === 'line') line = Number.parseInt(value, 10) || line;
      else fields.push([key, value]);
    }
    return { address, pattern, line, kind, isFileScoped, fields };
  }
}
