import type { ByteString } from '../../../tags/byte-string.js';
import { NONE } from '../../../tags/tag.js';
import type { Declarator } from './declarators.js';
import { Clause, Property, type Scope } from './scope.js';

/** What is known of a declaration while it is read into the phrase. */
export class Declaration {
  /** Behind the specifiers that all its declarators share. */
  specifiersTo: number;
  properties = Property.None;

  // The rest is for C++.
  /** The `<` of the innermost template parameter list, among the parts of names. */
  template = NONE;
  /** The `typeref` of what stands behind `->`. */
  trailingType: ByteString | undefined = undefined;
  /** The function that a brace has turned out to begin. */
  definition: Declarator | undefined = undefined;
  hasParentheses = false;
  hasColon = false;
  hasInitialiser = false;

  /** `from` is its first token. */
  constructor(
    public scope: Scope,
    public from: number,
    readonly clause = Clause.None,
  ) {
    this.specifiersTo = from;
  }
}
