// Reads the characters of UTF-8 text.

export function isContinuationByte(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The length of the UTF-8 character at `pos`; 1 for a byte of any other encoding. */
export function widthAt(bytes: Uint8Array, pos: number): number {
  const lead = bytes[pos];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < width; i++) if (!isContinuationByte(bytes[pos + i])) return 1;
  return width;
}

export function codePointAt(bytes: Uint8Array, pos: number): number {
  const width = widthAt(bytes, pos);
  if (width === 1) return bytes[pos];
  let code = bytes[pos] & (0x7f >> width);
  for (let i = 1; i < width; i++) code = (code << 6) | (bytes[pos + i] & 0x3f);
  return Math.min(code, 0x10ffff);
}
