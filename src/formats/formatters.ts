import { EtagsFormatter } from './etags.js';
import type { FormatOptions, Formatter } from './format.js';
import { JsonFormatter } from './json.js';
import { ViFormatter } from './vi.js';
import { XrefFormatter } from './xref.js';

export function createFormatter(options: FormatOptions): Formatter {
  switch (options.name) {
    case 'etags':
      return new EtagsFormatter(options);
    case 'json':
      return new JsonFormatter(options);
    case 'xref':
      return new XrefFormatter(options);
    default:
      return new ViFormatter(options);
  }
}
