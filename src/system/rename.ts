import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { errorCode } from './errors.js';
import { native, sleep } from './files.js';
import { IS_WINDOWS } from './paths.js';

const IN_USE = new Set(['EACCES', 'EBUSY', 'EPERM']);
const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320, 640];

/** Windows refuses to change a file while an editor or a virus scanner has it open, which is seldom for long. */
export function rename(from: ByteString, to: ByteString): void {
  for (const pause of IS_WINDOWS ? PAUSES_MS : []) {
    try {
      fs.renameSync(native(from), native(to));
      return;
    } catch (error) {
      if (!IN_USE.has(errorCode(error) ?? '')) throw error;
      sleep(pause);
    }
  }
  fs.renameSync(native(from), native(to));
}
