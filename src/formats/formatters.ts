import { EtagsFormatter } from './etags.js';
import type { FormatOptions, Formatter } from './format.js';
import { FastTagsFormatter } from './haskell/fast-tags.js';
import { GhcTagsFormatter } from './haskell/ghc-tags.js';
import { GhciFormatter } from './haskell/ghci.js';
import { HasktagsFormatter } from './haskell/hasktags.js';
import type { HaskellView } from './haskell/view.js';
import { JsonFormatter } from './json.js';
import { ViFormatter } from './vi.js';
import { XrefFormatter } from './xref.js';

const VIEWS: Readonly<Record<HaskellView['tool'], (options: FormatOptions, view: HaskellView) => Formatter>> = {
  hasktags: (options, view) => new HasktagsFormatter(options, view),
  'fast-tags': (_, view) => new FastTagsFormatter(view),
  'ghc-tags': (_, view) => new GhcTagsFormatter(view),
  ghci: (options, view) => new GhciFormatter(options, view),
};

export function createFormatter(options: FormatOptions): Formatter {
  if (options.view) return VIEWS[options.view.tool](options, options.view);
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
