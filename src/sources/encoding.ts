import { lazyModule } from '../system/lazy.js';

const iconv = lazyModule<typeof import('iconv-lite')>('iconv-lite');

export function isUtf8(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

export function canEncode(encoding: string): boolean {
  return isUtf8(encoding) || iconv().encodingExists(encoding);
}

export function canDecode(encoding: string): boolean {
  try {
    return canEncode(encoding) || Boolean(new TextDecoder(encoding));
  } catch {
    return false;
  }
}

export function toUtf8(bytes: Buffer, encoding: string): Buffer {
  // Node's own decoder knows a few that the library lacks, such as ISO-2022-JP.
  return Buffer.from(canEncode(encoding) ? iconv().decode(bytes, encoding) : new TextDecoder(encoding).decode(bytes));
}

export function fromUtf8(bytes: Buffer, encoding: string): Buffer {
  return iconv().encode(bytes.toString(), encoding, { addBOM: false });
}

/** The encoding that a byte-order mark declares. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'UTF-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  return bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff ? 'UTF-32BE' : undefined;
}

const SAMPLE_SIZE = 512;

/** UTF-16 without a mark shows in source code as a zero in every other byte. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4 || bytes.length % 2 === 1 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  const high = bytes[0] === 0 ? 0 : 1;
  const size = Math.min(bytes.length, SAMPLE_SIZE);
  let ascii = 0;
  for (let i = 0; i < size; i += 2) if (bytes[i + high] === 0 && bytes[i + 1 - high] >= 0x09) ascii += 2;
  return ascii >= size * 0.75 ? ['UTF-16BE', 'UTF-16LE'][high] : undefined;
}
