import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import type { BraceLexer } from './brace-lexer.js';
import { scanWithRecovery } from './bracket-lexer.js';
import type { Syntax } from './syntax.js';

/** A `scan` function for a file that is a list of declarations, each of which `item` reads. */
export function declarationScanner<Scanner extends BraceLexer>(
  Scanner: new (tags: TagSink, syntax: Syntax) => Scanner,
  syntax: Syntax,
  item: (scanner: Scanner) => void,
): (source: Source, tags: TagSink) => void {
  return (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, syntax),
      (scanner) => scanner.items(() => item(scanner)),
    );
}
