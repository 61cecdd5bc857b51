import fs from 'node:fs';
import { jsonEscape, replaceControls } from '../formats/harmless.js';
import { readSome, writeAll } from '../system/files.js';
import { IS_WINDOWS } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';

/** The standard streams, as commands use them. */
export interface Terminal {
  write(data: ByteString | Uint8Array): void;
  /** Where `write` goes, if that is a file of the system. */
  readonly outputDescriptor?: number | undefined;
  writeError(text: ByteString): void;
  /** Waits for at least one byte of input, and returns how many came; 0 at the end. */
  read(into: Uint8Array): number;
  /** Whether a person is watching the stream. */
  isWatched(stream: 'output' | 'errors'): boolean;
  /** Sends a message to the Node process that forked this one, if one did. */
  tellParent?(message: object): void;
}

export const SILENT_TERMINAL: Terminal = { write() {}, writeError() {}, read: () => 0, isWatched: () => false };

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;

/** Undefined for a file or a pipe, and for a descriptor that the system cannot describe. */
function terminalAt(descriptor: number): NodeJS.WriteStream | undefined {
  try {
    if (!fs.fstatSync(descriptor).isCharacterDevice()) return undefined;
    const stream = descriptor === STDOUT ? process.stdout : process.stderr;
    return stream.isTTY ? stream : undefined;
  } catch {
    return undefined;
  }
}

/** Uses the descriptors directly: that keeps output in order, and setting up `process.stdout` takes time. */
export function processTerminal(): Terminal {
  const toBytes = (data: ByteString | Uint8Array): Uint8Array =>
    typeof data === 'string' ? Buffer.from(data, 'latin1') : data;
  // A console of Windows would read the bytes in its own code page; Node's stream converts them.
  const [output, errors] = IS_WINDOWS ? [STDOUT, STDERR].map(terminalAt) : [];
  return {
    write: (data) => (output ? void output.write(toBytes(data)) : writeAll(STDOUT, toBytes(data))),
    outputDescriptor: output ? undefined : STDOUT,
    writeError(text) {
      try {
        if (errors) errors.write(toBytes(text));
        else writeAll(STDERR, toBytes(text));
      } catch {
        // There is nowhere left to say so.
      }
    },
    tellParent: (message) => process.connected && process.send?.(message),
    read: (into) => readSome(STDIN, into),
    isWatched(stream) {
      return process.env.TERM !== 'dumb' && terminalAt(stream === 'output' ? STDOUT : STDERR) !== undefined;
    },
  };
}

/** Makes a line of a message, in which a file name cannot pose as another line or steer the terminal. */
export function messageLine(text: ByteString): ByteString {
  return `tagsmith: ${replaceControls(text, jsonEscape)}\n`;
}

export function warn(terminal: Terminal, text: ByteString): void {
  terminal.writeError(messageLine(`Warning: ${text}`));
}

export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}
