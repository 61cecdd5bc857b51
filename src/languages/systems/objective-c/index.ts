import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { KINDS } from './kinds.js';
import { Parser } from './parser.js';

const DIRECTIVE = /^(?:@(?:interface|implementation|protocol)[ \t]+\w|@(?:class|import) [\w, .]{1,200};)/;
/** Microsoft's C++ imports type libraries with the same word. */
const HEADER_IMPORT = /^#import[ \t]*[<"][^\n>"]{1,200}\.h[>"]/;
/** Doxygen has commands that are spelled like the directives. */
const OUTSIDE_COMMENT = /(?<!\/\*(?:(?!\*\/)[\s\S]){0,2000})/;
/** A C header may have a part for Objective-C. */
const UNGUARDED = /(?<!__OBJC__(?:(?!#endif)[\s\S]){0,500})/;

export const objectiveC: Language = {
  name: 'ObjectiveC',
  extensions: ['mm', 'm', 'h'],
  aliases: ['objc', 'objective-c'],
  // The looks behind run only where a directive has matched, which in most headers is nowhere.
  marks: new RegExp(`(?:${DIRECTIVE.source}|${HEADER_IMPORT.source})${OUTSIDE_COMMENT.source}${UNGUARDED.source}`, 'm'),
  marksFor: {
    extension: 'm',
    marks: /^[ \t]*(?:\/[*/]|#[ \t]*(?:import|include|define|if|pragma)|@(?:int|imp|pro|cla))/m,
  },
  kinds: KINDS,
  fields: {
    category: { description: 'the category that a class or method is declared in' },
    protocols: { description: 'the protocols that a class, category or protocol adopts' },
  },
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    ),
};
