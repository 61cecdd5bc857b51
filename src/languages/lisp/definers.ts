// The shapes of definition that Common Lisp and Emacs Lisp share.
import { Byte } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import type { Tag } from '../../tags/tag.js';
import { type Forms, isDefiner, Place, type Rule } from './forms.js';
import { T } from './reader.js';

/** Takes `name`, `'name`, `(quote name)` or `(setf name)`. */
function name<KindName extends string>(forms: Forms<KindName>, kind: KindName): Tag | undefined {
  if (forms.accept(T.Quote) || !forms.accept(T.List)) return forms.designator(kind);
  const tag = forms.acceptSymbol('setf') || forms.acceptSymbol('quote') ? forms.symbol(kind) : undefined;
  forms.leave();
  return tag;
}

export const anyName =
  <KindName extends string>(kind: KindName): Rule<KindName> =>
  (forms) =>
    name(forms, kind);

/** For a function such as `defalias`, to which a bare symbol is a variable that holds the name. */
export const quotedName =
  <KindName extends string>(kind: KindName): Rule<KindName> =>
  (forms) =>
    forms.at(Token.Word) ? undefined : name(forms, kind);

/** `(defun name (parameters) …)`; a method may have qualifiers before its parameters. */
export const callable =
  <KindName extends string>(kind: KindName): Rule<KindName> =>
  (forms) => {
    const tag = name(forms, kind);
    while (forms.at(Token.Word) && forms.bytes[forms.start] === Byte.Colon) forms.next();
    if (forms.accept(T.List)) forms.parameters(tag);
    return tag;
  };

/** `(defstruct (name options…) …)`, or `(defcfun ("c_name" name) …)`. */
export function nameWithOptions<KindName extends string>(forms: Forms<KindName | 'unknown'>): Tag | undefined {
  if (!forms.accept(T.List)) return forms.designator('unknown');
  forms.accept(Token.String);
  const tag = forms.symbol('unknown');
  forms.leave();
  return tag;
}

/** `(defclass name (bases) (slots) …)`, whose slots may define functions. */
export function classWithSlots<KindName extends string>(
  forms: Forms<KindName | 'unknown' | 'function'>,
): Tag | undefined {
  const tag = forms.symbol('unknown');
  forms.skipForm();
  if (!forms.accept(T.List)) return tag;
  forms.eachList((): undefined => {
    while (!forms.atListEnd()) {
      const definesFunction = [':accessor', ':reader', ':writer'].some((option) => forms.acceptSymbol(option));
      if (definesFunction) name(forms, 'function');
      else forms.skipForm();
    }
  });
  forms.leave();
  return tag;
}

/** Macros that bind keys, or fill a table that is defined elsewhere. */
const DEFINES_NOTHING = /(?:^|-)def(?:ine)?-(?:keys?\*?|(?:global-|mode-)?abbrevs?)(?:$|-after$)/;

/** Whether a head that no rule knows defines its first operand, as `deftest` and `ert-deftest` do. */
export function looksLikeDefiner(head: string, place: Place): boolean {
  if (place === Place.Nested || DEFINES_NOTHING.test(head)) return false;
  const prefixed = head.indexOf('-def');
  return isDefiner(head) || (prefixed > 0 && head.length > prefixed + 5 && isDefiner(head.slice(prefixed + 1)));
}
