import fs from 'node:fs';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';

/** The bytes of the process's last arguments. Node replaces what is not UTF-8, but Linux still has the original. */
export function exactArguments(args: readonly string[]): ByteString[] {
  if (process.platform === 'linux' && args.some((arg) => arg.includes('\ufffd'))) {
    try {
      const exact = fs
        .readFileSync('/proc/self/cmdline', 'latin1')
        .split('\0')
        .slice(-1 - args.length, -1);
      if (args.every((arg, i) => arg === decodeUtf8(exact[i]))) return exact;
    } catch {
      // Without /proc, such a file is reported as missing.
    }
  }
  return args.map(encodeUtf8);
}
