import { Byte } from '../../scan/bytes.js';
import type { Kinds, Language } from '../../tags/language.js';
import { anyName, callable, classWithSlots, looksLikeDefiner, nameWithOptions } from './definers.js';
import { Dialect, data, guardedStatements, named, statements } from './forms.js';
import { Notation, T } from './reader.js';

const KINDS = {
  unknown: { letter: 'u', description: 'definitions of any other sort' },
  function: { letter: 'f', description: 'functions' },
  variable: { letter: 'v', description: 'variables' },
  macro: { letter: 'm', description: 'macros' },
  const: { letter: 'c', description: 'constants' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const unknown = anyName<KindName>('unknown');

const DIALECT = new Dialect<KindName>({
  notation: new Notation({
    punctuation: {
      '(': T.List,
      '#(': T.Vector,
      ')': T.Close,
      "' #'": T.Quote,
      '` , ,@': T.Prefix,
      '#+ #-': T.Hide,
    },
    delimiters: "'`,",
    hasBars: true,
  }),
  qualifier: Byte.Colon,
  ignoreCase: true,
  rules: {
    defun: callable('function'),
    defmacro: callable('macro'),
    defvar: named('variable'),
    defconstant: named('const'),
    'defgeneric defmethod deftype define-compiler-macro define-modify-macro define-setf-expander': callable('unknown'),
    'defparameter defpackage defsetf define-symbol-macro define-method-combination': unknown,
    'defstruct defcfun defcvar defcstruct defcunion defcenum defbitfield defcallback': nameWithOptions,
    'defclass define-condition': classWithSlots,
    'progn locally': statements,
    'eval-when when unless if let let* flet labels macrolet symbol-macrolet with-upgradability': guardedStatements,
    // The clauses of `case` may begin with any symbol.
    'quote declaim declare lambda case ecase ccase': data,
  },
  guess: (head, place) => (looksLikeDefiner(head, place) ? unknown : undefined),
});

export const lisp: Language = {
  name: 'Lisp',
  extensions: ['cl', 'clisp', 'l', 'lisp', 'lsp'],
  aliases: ['clisp'],
  kinds: KINDS,
  scan: (source, tags) => DIALECT.scan(source, tags),
};
