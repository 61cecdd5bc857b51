import { Byte, byteSet, SPACE } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';
import { Dialect, data, type Forms, isDefiner, named, Place, type Rule, statements } from './forms.js';
import { Notation, T } from './reader.js';

const KINDS = {
  function: { letter: 'f', description: 'functions and multimethods' },
  namespace: { letter: 'n', description: 'namespaces' },
  variable: { letter: 'v', description: 'vars' },
  macro: { letter: 'm', description: 'macros' },
  protocol: { letter: 'p', description: 'protocols and interfaces' },
  type: { letter: 't', description: 'records, types and structs' },
  method: { letter: 'M', description: 'methods of protocols, types and multimethods' },
  unknown: { letter: 'u', description: 'definitions of any other sort' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Clojure = Forms<KindName>;

/** Passes a doc string and attributes, and takes the parameters unless there are several arities. */
function withParameters(forms: Clojure, tag: Tag | undefined): Tag | undefined {
  forms.accept(Token.String);
  if (forms.bytes[forms.start] === Byte.OpenBrace) forms.skipForm();
  if (forms.bytes[forms.start] === Byte.OpenBracket && forms.accept(T.Vector)) forms.parameters(tag, '[');
  return tag;
}

const callable =
  (kind: KindName): Rule<KindName> =>
  (forms) =>
    withParameters(forms, forms.symbol(kind));

const withMethods =
  (kind: KindName): Rule<KindName> =>
  (forms) => {
    const tag = forms.symbol(kind);
    if (tag) forms.eachList(() => withParameters(forms, atKeyword(forms) ? undefined : forms.symbol('method', tag)));
    return tag;
  };

const atKeyword = (forms: Clojure): boolean => forms.bytes[forms.start] === Byte.Colon;

function namespace(forms: Clojure): Tag | undefined {
  if (!forms.at(Token.Word)) return undefined;
  forms.scope = forms.take('namespace');
  return forms.scope;
}

/** `in-ns` defines nothing. As in ctags, a file with no `ns` has no scopes. */
function switchNamespace(forms: Clojure): undefined {
  if (forms.scope && forms.accept(T.Quote) && forms.at(Token.Word)) {
    forms.scope = forms.tags.unrecorded('namespace', forms.text(), forms.start);
  }
}

const unknown = named<KindName>('unknown');

const DIALECT = new Dialect<KindName>({
  notation: new Notation({
    punctuation: {
      // A reader conditional reads as a list whose head is a platform.
      '( #?( #?@(': T.List,
      '[ { #{ #(': T.Vector,
      ') ] }': T.Close,
      "'": T.Quote,
      "` ~ ~@ @ #'": T.Prefix,
      '#_ ^ #^': T.Hide,
    },
    delimiters: '`~@^',
    space: byteSet(',', SPACE),
  }),
  qualifier: Byte.Slash,
  rules: {
    ns: namespace,
    'in-ns': switchNamespace,
    'defn defn- definline': callable('function'),
    defmulti: named('function'),
    defmethod: named('method'),
    defmacro: callable('macro'),
    'def defonce': named('variable'),
    'defprotocol definterface': withMethods('protocol'),
    'defrecord deftype': withMethods('type'),
    defstruct: named('type'),
    'do let letfn binding if if-not when when-not :clj :cljs :cljr :bb :default': statements,
    quote: data,
  },
  guess: (head, place) => (place !== Place.Nested && isDefiner(head) ? unknown : undefined),
});

export const clojure: Language = {
  name: 'Clojure',
  extensions: ['clj', 'cljs', 'cljc'],
  kinds: KINDS,
  scan: (source, tags) => DIALECT.scan(source, tags),
};
