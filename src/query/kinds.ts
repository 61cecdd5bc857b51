import type { Entry } from '../formats/entry.js';
import type { Describer } from './describe.js';
import { DATA } from './families.js';

/** What a tag is, whatever its language calls that. */
export const enum Sort {
  Type,
  Function,
  Variable,
  Method,
  Field,
  /** It only announces or mentions a name. */
  Mention,
  /** A key, a heading or a selector. */
  Data,
}

const SORTS: readonly (readonly [RegExp, Sort])[] = [
  [
    /^(?:class|struct|union|enum|interface|trait|protocol|record|object|annotation|family|module|namespace|table|view|entity|subtype|actor|contract|library|component|model|service|exception|input|scalar|errorSet|t?alias|type(?:def|alias)?)$/,
    Sort.Type,
  ],
  [/method|^(?:slot|signal|getter|setter|accessor)$/i, Sort.Method],
  [
    /^func|^(?:subroutine|subprogram|procedure|generator|macro|task|target|mixin|constructor|foreignImport|pattern|fn|modifier|event|iterator|template|word)$/,
    Sort.Function,
  ],
  [/member|field|^property$/i, Sort.Field],
  [
    /Spec$|^(?:prototype|externvar|(?:subp|pack|task|protect)spec|implementation|extension|import|receiver|instance|signature|package\w*|unknown|subroutineDeclaration|label)$/,
    Sort.Mention,
  ],
  [/section|^chapter|^heading/, Sort.Data],
];

export function sortOf(entry: Entry, describer: Describer): Sort {
  const { kind = '', language = '', scope } = describer.describe(entry);
  if (DATA.has(language) && kind !== 'function') return Sort.Data;
  if (language === 'Python' && kind === 'member') return Sort.Method;
  const sort = SORTS.find(([pattern]) => pattern.test(kind))?.[1] ?? Sort.Variable;
  const isInType = scope !== undefined && /^(?:class|struct|interface|contract)$/.test(scope.kind);
  if (isInType && sort === Sort.Function) return Sort.Method;
  return isInType && sort === Sort.Variable ? Sort.Field : sort;
}
