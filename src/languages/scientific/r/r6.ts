// The members of classes made with `R6Class(...)`.
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import type { R6KindName } from './kinds.js';
import { isName, T } from './lexer.js';
import type { Parser } from './parser.js';

const POSITIONAL = ['classname', 'public', 'private', 'active', 'inherit'];

/** Passes the call at the current token, whose result is assigned to `owner`. */
export function r6Class(parser: Parser, tags: TagSink<R6KindName>, owner: Tag): void {
  parser.next();
  parser.matchedArguments(POSITIONAL, (section) => {
    if (section === 'inherit') owner.inherits = superclass(parser);
    const hasMembers = section === 'public' || section === 'private' || section === 'active';
    if (hasMembers && (parser.at(T.List) || parser.at(T.Vector)) && parser.isCalled()) {
      const functionKind = section === 'active' ? 'activeBindingFunc' : 'method';
      parser.elements(owner, (name) => {
        const tag = tags.unrecorded(parser.at(T.Function) ? functionKind : 'field', name, parser.start, owner);
        tag.access = section === 'private' ? section : 'public';
        return tag;
      });
    } else parser.argumentIn(owner);
  });
}

function superclass(parser: Parser): string | undefined {
  if (!isName(parser.token) || parser.isCalled()) return undefined;
  const { start } = parser;
  parser.next();
  if (parser.accept(T.Namespace) && isName(parser.token)) parser.next();
  return parser.textSince(start);
}
