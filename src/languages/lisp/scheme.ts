import { Token } from '../../scan/lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';
import { Dialect, data, type Forms, isDefiner, Place, statements } from './forms.js';
import { Notation, T } from './reader.js';

const KINDS = {
  function: { letter: 'f', description: 'definitions' },
  set: { letter: 's', description: 'assignments at the top level' },
  module: { letter: 'm', description: 'libraries and modules' },
  local: { letter: 'l', description: 'variables defined inside a definition', off: true },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scheme = Forms<KindName>;

function name(forms: Scheme, kind: KindName = 'function'): Tag | undefined {
  const tag = forms.symbol(kind);
  return forms.scope ? tag?.markFileScope() : tag;
}

/** `name`, `(name parameters…)`, or the curried `((name parameters…) parameters…)`. */
function header(forms: Scheme): Tag | undefined {
  let depth = 0;
  while (forms.accept(T.List)) depth++;
  const tag = name(forms);
  if (depth > 0) forms.parameters(tag);
  while (--depth > 0) forms.leave();
  return tag;
}

/** A procedure or a variable, whose value may hold further definitions. */
function definition(forms: Scheme, place: Place): Tag | undefined {
  const { scope } = forms;
  const isVariable = forms.at(Token.Word);
  const tag = header(forms);
  if (tag && scope && isVariable && place !== Place.Top && !atLambda(forms)) tag.kind = forms.tags.kind('local');
  forms.scope = tag ?? scope;
  forms.body(Place.Nested);
  forms.scope = scope;
  return tag;
}

const LAMBDA = /[([]\s*(?:(?:case-|match-|opt-)?lambda\*?|\xce\xbb)[\s([]/y;

function atLambda(forms: Scheme): boolean {
  LAMBDA.lastIndex = forms.start;
  return LAMBDA.test(forms.source.text);
}

/** `(define-values (a b . rest) …)` */
function values(forms: Scheme): Tag | undefined {
  const kind = forms.scope ? 'local' : 'function';
  if (!forms.accept(T.List)) return name(forms, kind);
  while (!forms.atListEnd()) if (!name(forms, kind)) forms.skipForm();
  forms.leave();
  return undefined;
}

const R6RS_CLAUSES = ['fields', 'parent', 'protocol', 'sealed', 'opaque', 'nongenerative', 'parent-rtd'];

/** R7RS has `type (constructor fields…) predicate (field getter setter)…`; R6RS `(type constructor predicate) …`. */
function recordType(forms: Scheme): Tag | undefined {
  const hasNameList = forms.accept(T.List);
  const tag = name(forms);
  if (hasNameList) {
    while (name(forms));
    forms.leave();
  }
  if (forms.accept(T.List)) {
    const isR6rs = R6RS_CLAUSES.some((clause) => forms.acceptSymbol(clause));
    if (!isR6rs) forms.parameters(name(forms));
    else {
      forms.leave();
      return tag;
    }
  } else if (!name(forms)) forms.skipForm();
  name(forms);
  forms.eachList((): undefined => {
    forms.skipForm();
    while (name(forms));
  });
  return tag;
}

/** The name is a symbol, or a list such as `(srfi 1)`, which is tagged without its brackets. */
function library(forms: Scheme): Tag | undefined {
  let tag = forms.symbol('module');
  if (!tag && forms.accept(T.List)) {
    const { start } = forms;
    const parts: string[] = [];
    for (; forms.at(Token.Word); forms.next()) parts.push(forms.text());
    if (parts.length > 0) tag = forms.tags.addNamed('module', parts.join(' '), start);
    forms.leave();
  }
  forms.body(Place.Statement);
  return tag;
}

/** Gauche's form has a symbol for a name, and is a definition like any other. */
function defineModule(forms: Scheme): Tag | undefined {
  if (forms.at(T.List)) return library(forms);
  const tag = name(forms);
  forms.body(Place.Statement);
  return tag;
}

/** `let` with or without a name, and `lambda`. */
function binder(forms: Scheme, place: Place): undefined {
  if (!forms.accept(Token.Word)) forms.skipForm();
  forms.body(place === Place.Nested ? place : Place.Statement);
}

const DIALECT = new Dialect<KindName>({
  notation: new Notation({
    punctuation: {
      '( [ {': T.List,
      '#( #u8( #vu8( #s( #hash( #hasheq( #hasheqv(': T.Vector,
      ') ] }': T.Close,
      "' ` , ,@ #' #` #, #,@": T.Prefix,
      '#;': T.Hide,
    },
    delimiters: '`,',
    hasBars: true,
    hasSchemeExtensions: true,
  }),
  ignoreCase: true,
  rules: {
    'define define* define-public define*-public define-method define-inline define-inlinable': definition,
    'define-values define-syntaxes': values,
    'define-record-type': recordType,
    'define-module': defineModule,
    'define-library': library,
    'library module module* module+': (forms, place) => (place === Place.Nested ? undefined : library(forms)),
    'struct serializable-struct': (forms, place) => (place === Place.Nested ? undefined : name(forms)),
    'set!': (forms, place) => (place === Place.Top && forms.symbol('set')) || forms.body(Place.Nested),
    'begin begin-for-syntax eval-when': statements,
    'let let* letrec letrec* let-values let*-values let-syntax letrec-syntax lambda lambda*': binder,
    'quote quasiquote syntax quasisyntax syntax/loc quasisyntax/loc syntax-rules syntax-case syntax-parse': data,
    'export import provide require': data,
  },
  guess(head, place) {
    if (head.startsWith('define/')) return definition;
    // Others may be macros, whose bodies are templates.
    if (place !== Place.Nested) return isDefiner(head) ? header : undefined;
    return head.startsWith('define-') && !head.endsWith('!') ? header : undefined;
  },
});

export const scheme: Language = {
  name: 'Scheme',
  extensions: ['SCM', 'SM', 'sch', 'scheme', 'scm', 'sm', 'rkt'],
  aliases: ['gosh', 'guile', 'racket'],
  kinds: KINDS,
  scan: (source, tags) => DIALECT.scan(source, tags),
};
