import type { ByteString } from '../tags/byte-string.js';
import type { Terminal } from './terminal.js';

const BATCH_SIZE = 32 * 1024;

/** Runs `produce`, and writes its lines in batches; also those from before a failure. */
export function writeLines(
  terminal: Terminal,
  produce: (write: (line: ByteString) => void) => void,
  ending = '\n',
): void {
  let batch = '';
  const flush = (): void => {
    const text = batch;
    batch = '';
    if (text) terminal.write(text);
  };
  try {
    produce((line) => {
      batch += line + ending;
      if (batch.length > BATCH_SIZE) flush();
    });
  } finally {
    flush();
  }
}
