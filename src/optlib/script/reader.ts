import type { ByteString } from '../../tags/byte-string.js';
import { MAX_NESTING } from '../../tags/limits.js';
import type { Script } from '../../tags/rules.js';
import { DefinitionError } from '../notation.js';
import { List, Name, Text, type Value } from './values.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', f: '\f', v: '\v' };
const TOKEN = /[ \t-\r]+|%[^\n]*|\?\\?.|<<|>>|[[\]{}()]|\/?(?:(?!<<|>>)[^ \t-\r%/[\]{}()])*/sy;

/** Turns a script's text into a procedure. */
class Reader {
  private pos = 0;
  private line: number;

  constructor(private readonly script: Script) {
    this.line = script.line;
  }

  procedure(depth: number): List {
    if (depth > MAX_NESTING) throw this.fault('procedures are nested too deeply');
    const items: Value[] = [];
    for (let token = this.next(); token !== (depth > 0 ? '}' : ''); token = this.next()) {
      if (token === '') throw this.fault('a "{" is not closed');
      if (token === '}' || token === ')') throw this.fault(`a "${token}" closes nothing`);
      if (token === '{') items.push(this.procedure(depth + 1));
      else if (token === '(') items.push(this.string());
      else if (!/^[ \t-\r%]/.test(token)) items.push(this.atom(token));
    }
    return new List(items, true);
  }

  private next(): ByteString {
    TOKEN.lastIndex = this.pos;
    const [token] = TOKEN.exec(this.script.text) as RegExpExecArray;
    this.pos += token.length;
    this.line += token.split('\n').length - 1;
    return token;
  }

  private atom(token: ByteString): Value {
    if (token[0] === '/') return new Name(token.slice(1));
    if (/^\?\\./s.test(token)) return (token[2] === '_' ? ' ' : (ESCAPES[token[2]] ?? token[2])).charCodeAt(0);
    if (/^\?./s.test(token)) return token.charCodeAt(1);
    if (!/^[-+]?\d+$/.test(token)) return new Name(token, true, this.place);
    if (Number(token) !== (Number(token) | 0)) throw this.fault(`${token} does not fit in 32 bits`);
    return Number(token) | 0;
  }

  private string(): Text {
    const { text } = this.script;
    const start = this.pos;
    for (let depth = 1; depth > 0; this.pos++) {
      if (this.pos >= text.length) throw this.fault('a "(" is not closed');
      if (text[this.pos] === '\\') this.pos++;
      else if (text[this.pos] === '(') depth++;
      else if (text[this.pos] === ')') depth--;
    }
    const written = text.slice(start, this.pos - 1);
    this.line += written.split('\n').length - 1;
    return new Text(written.replace(/\\(.)/gs, (_, character: string) => ESCAPES[character] ?? character));
  }

  private get place(): ByteString {
    return `${this.script.file}:${this.line}`;
  }

  private fault(message: string): DefinitionError {
    return new DefinitionError(`${message} in the script, at ${this.place}`, false);
  }
}

/** Throws a `DefinitionError` if the script is malformed. */
export function readScript(script: Script): List {
  return new Reader(script).procedure(0);
}
