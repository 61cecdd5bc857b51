import type { Kinds, Language } from '../../tags/language.js';
import { anyName, callable, classWithSlots, looksLikeDefiner, nameWithOptions, quotedName } from './definers.js';
import { Dialect, data, guardedStatements, named, statements } from './forms.js';
import { Notation, T } from './reader.js';

const KINDS = {
  unknown: { letter: 'u', description: 'definitions of any other sort' },
  function: { letter: 'f', description: 'functions' },
  variable: { letter: 'v', description: 'variables' },
  const: { letter: 'c', description: 'constants' },
  macro: { letter: 'm', description: 'macros' },
  alias: { letter: 'a', description: 'other names of functions' },
  varalias: { letter: 'V', description: 'other names of variables' },
  subst: { letter: 's', description: 'functions defined with defsubst' },
  inline: { letter: 'i', description: 'functions defined with define-inline' },
  error: { letter: 'e', description: 'error symbols' },
  minorMode: { letter: 'M', description: 'minor modes' },
  derivedMode: { letter: 'D', description: 'major modes' },
  custom: { letter: 'C', description: 'user options' },
  group: { letter: 'G', description: 'groups of user options' },
  face: { letter: 'H', description: 'faces' },
  theme: { letter: 'T', description: 'themes' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const unknown = anyName<KindName>('unknown');

const DIALECT = new Dialect<KindName>({
  notation: new Notation({
    punctuation: { '(': T.List, '[ #( #s(': T.Vector, ') ]': T.Close, "' #'": T.Quote, '` , ,@': T.Prefix },
    delimiters: "'`,",
    hasQuestionCharacters: true,
  }),
  rules: {
    'defun defun* cl-defun cl-defgeneric cl-defmethod iter-defun': callable('function'),
    'defmacro defmacro* cl-defmacro': callable('macro'),
    'defsubst defsubst* cl-defsubst': callable('subst'),
    'define-inline': callable('inline'),
    'defvar defvar-local': named('variable'),
    defconst: named('const'),
    defcustom: named('custom'),
    defgroup: named('group'),
    defface: named('face'),
    deftheme: named('theme'),
    'define-minor-mode define-globalized-minor-mode define-global-minor-mode': named('minorMode'),
    'define-derived-mode': named('derivedMode'),
    'defalias define-obsolete-function-alias': quotedName('alias'),
    defvaralias: quotedName('varalias'),
    'define-error': quotedName('error'),
    'define-obsolete-variable-alias define-widget define-button-type define-fringe-bitmap': quotedName('unknown'),
    'defstruct cl-defstruct': nameWithOptions,
    defclass: classWithSlots,
    'progn eval-and-compile eval-when-compile with-no-warnings': statements,
    'when unless if let let* cl-eval-when cl-macrolet with-eval-after-load with-suppressed-warnings': guardedStatements,
    'quote declare lambda cl-case cl-ecase': data,
  },
  guess: (head, place) => (looksLikeDefiner(head, place) ? unknown : undefined),
});

export const emacsLisp: Language = {
  name: 'EmacsLisp',
  extensions: ['el'],
  aliases: ['emacs-lisp'],
  kinds: KINDS,
  scan: (source, tags) => DIALECT.scan(source, tags),
};
