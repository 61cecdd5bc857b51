import { Byte } from '../../../scan/bytes.js';
import type { Source } from '../../../tags/source.js';
import { NONE, type Tag } from '../../../tags/tag.js';

/** Bounds that keep the work linear. Beyond them a pattern runs through the name. */
const MAX_COLUMN = 256;
const MAX_SEARCHES = 256;

/**
 * Cuts search patterns one byte behind the name. ctags cuts behind the first place where the line spells the name, as
 * in `/^  real/` for `real :: a`. That form is kept unless it would lead to an earlier line.
 */
export class PatternCutter {
  private searches = 0;

  constructor(private readonly source: Source) {}

  cut(tag: Tag): void {
    const { source } = this;
    const { name, offset } = tag;
    if (!source.text.startsWith(name, offset)) return;
    const line = source.startOfLine(source.lineOf(offset));
    const spelled = offset - line < MAX_COLUMN ? source.text.indexOf(name, line) : offset;
    const keepsShortForm = spelled < offset && this.isFirstOfItsKind(line, spelled + name.length + 1);
    const end = (keepsShortForm ? spelled : offset) + name.length;
    tag.patternEnd = end === source.length || source.bytes[end] === Byte.Newline ? NONE : end + 1;
  }

  private isFirstOfItsKind(line: number, end: number): boolean {
    if (line === 0) return true;
    const { text } = this.source;
    if (this.searches++ >= MAX_SEARCHES || text.startsWith(text.slice(line, end))) return false;
    return text.indexOf(text.slice(line - 1, end)) === line - 1;
  }
}
