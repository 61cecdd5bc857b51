// The classes, generics and methods made with `setClass`, `setGeneric` and `setMethod`.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import type { S4KindName } from './kinds.js';
import { isName, T } from './lexer.js';
import type { Parser } from './parser.js';

/** The leading parameters of each function. The first one names what is defined. */
const PARAMETERS = {
  class: ['Class', 'representation', 'prototype', 'contains'],
  generic: ['name', 'def'],
  method: ['f', 'signature', 'definition'],
};

/** Passes the call at the current token. */
export function s4Definition(parser: Parser, tags: TagSink<S4KindName>): void {
  const kind = parser.at(T.SetClass) ? 'class' : parser.at(T.SetGeneric) ? 'generic' : 'method';
  const parameters = PARAMETERS[kind];
  let tag: Tag | undefined;
  parser.next();
  parser.matchedArguments(parameters, (parameter) => {
    const isCall = isName(parser.token) && parser.isCalled();
    if (parameter === parameters[0] && parser.at(Token.String) && parser.atLoneArgument()) {
      tag = parser.record(tags.unrecorded(kind, parser.unquoted(), parser.start));
      parser.next();
    } else if (!tag) parser.argumentIn(undefined);
    else if (parameter === 'contains') tag.inherits = superclasses(parser);
    else if (parameter === 'prototype') parser.skipArgument();
    else if (isCall && (parameter === 'representation' || parameter === 'slots')) slots(parser, tags, tag);
    else if (isCall && parameter === 'signature') {
      parser.next();
      const { start } = parser;
      parser.skipBracketed();
      if (parser.wantsSignature) tag.signature = parser.signature(start, parser.previousEnd);
    } else parser.argumentIn(tag);
  });
}

function superclasses(parser: Parser): string | undefined {
  const names: string[] = [];
  const visit = (): void => {
    if (parser.at(Token.String)) names.push(parser.unquoted());
    parser.skipArgument();
  };
  if (parser.accept(T.Vector) && parser.at(Byte.OpenParen)) parser.arguments(visit);
  else visit();
  return names.join(',') || undefined;
}

function slots(parser: Parser, tags: TagSink<S4KindName>, owner: Tag): void {
  // In `representation(...)` a bare string is a superclass, and in `c(...)` a slot of any class.
  const allowsBareNames = parser.at(T.Vector);
  parser.next();
  parser.arguments((name) => {
    const value = parser.at(Token.String) ? parser.unquoted() : undefined;
    const slot = name ?? (allowsBareNames ? value : undefined);
    const tag = slot === undefined ? undefined : parser.record(tags.unrecorded('repr', slot, parser.start, owner));
    parser.skipArgument();
    if (!tag) return;
    if (name !== undefined && value) tag.typeref = `typename:${value}`;
    tag.end = parser.previousEnd - 1;
  });
}
