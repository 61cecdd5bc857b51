import type { Outcome } from '../../engine/outcome.js';
import { Tagger } from '../../engine/tagger.js';
import { jsonRecord } from '../../formats/json.js';
import { PRODUCT } from '../../product.js';
import { padded, type RawFile } from '../../sources/decode.js';
import { FileReader } from '../../sources/read.js';
import { causeOf } from '../../system/errors.js';
import { type ByteString, decodeUtf8, encodeUtf8, trim } from '../../tags/byte-string.js';
import { MAX_FILE_SIZE, TOO_LARGE } from '../../tags/limits.js';
import { Input } from '../input.js';
import type { Options } from './options.js';

interface Request {
  readonly filename: ByteString;
  /** The number of source bytes that follow; without it the file is read. */
  readonly size: number | undefined;
}

/** Returns what is wrong with the line, if it is no request. */
function parseRequest(line: ByteString): Request | string {
  let request: { command?: unknown; filename?: unknown; size?: unknown } | null;
  try {
    request = JSON.parse(decodeUtf8(line));
  } catch {
    return 'invalid json';
  }
  if (request?.command !== 'generate-tags') return 'unknown command name';
  const { filename, size } = request;
  const sizeIsValid = size === undefined || (Number.isSafeInteger(size) && (size as number) >= 0);
  if (typeof filename !== 'string' || !sizeIsValid) return 'invalid generate-tags request';
  return { filename: encodeUtf8(filename), size: size as number | undefined };
}

/** Answers requests until the input ends. Nothing is kept from one request to the next. */
export function serve(options: Options, warnings: readonly ByteString[]): number {
  const { terminal } = options;
  const send = (type: string, members: Record<string, string | boolean>): void =>
    terminal.write(`${jsonRecord(type, Object.entries(members))}\n`);
  const tagger = new Tagger(options.takeJob().groups[0].settings);
  const input = new Input(terminal);
  const reader = new FileReader();

  const sourceOf = ({ filename, size }: Request): (() => RawFile) => {
    if (size === undefined) {
      if (!options.readsFiles) throw new Error('in sandbox mode a request must hold its source');
      return () => reader.read(filename);
    }
    if (size > MAX_FILE_SIZE) {
      input.skip(size);
      throw new Error(TOO_LARGE);
    }
    const content = input.bytes(size);
    return () => padded(content);
  };

  // Clients give up unless this comes first.
  send('program', { name: PRODUCT.name, version: PRODUCT.version });
  for (const message of warnings) send('error', { message, warning: true });
  for (let line = input.line(); line !== undefined; line = input.line()) {
    if (trim(line) === '') continue;
    const request = parseRequest(line);
    if (typeof request === 'string') {
      send('error', { message: request, fatal: true });
      continue;
    }
    let outcome: Outcome | undefined;
    try {
      outcome = tagger.tag(request.filename, sourceOf(request));
    } catch (error) {
      send('error', { message: `cannot tag "${request.filename}": ${causeOf(error)}`, warning: true });
    }
    if (outcome && !outcome.skipped) terminal.write(outcome.lines);
    send('completed', { command: 'generate-tags' });
  }
  return 0;
}
