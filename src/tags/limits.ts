/** How deeply definitions or brackets that a scanner enters may nest. */
export const MAX_NESTING = 256;

/** The longest tag name or scope, in bytes. */
export const MAX_NAME_LENGTH = 16 * 1024;

/** The largest source file, in bytes. */
export const MAX_FILE_SIZE = 256 * 1024 * 1024;

export const TOO_DEEP = `nesting deeper than the limit of ${MAX_NESTING} levels`;
export const NAME_TOO_LONG = `a name or scope longer than the limit of ${MAX_NAME_LENGTH} bytes`;
export const TOO_LARGE = `larger than the limit of ${MAX_FILE_SIZE >> 20} MiB`;
