import { type Rules, table, words } from '../../rules.js';
import type { Node } from '../../syntax.js';
import { foreign } from '../../values.js';
import { DECLARATIONS, HEADS } from './declarations.js';
import { NAMES, SPECIFIERS, signatureOf } from './declarators.js';
import { inNamespace, isPrivateElsewhere } from './globals.js';
import { resolveName } from './names.js';
import { prepare } from './prepare.js';
import { VALUES } from './values.js';

/** The members of a struct or union without a name count as those of the one around it. */
function anonymousMembers(list: Node | undefined): Node[] {
  return (list?.named ?? []).flatMap((field) => {
    if (field.type.startsWith('preproc_')) return anonymousMembers(field);
    const type = field.get('declarator') ? undefined : field.get('type');
    return type?.get('body') && !type.get('name') ? type : [];
  });
}

export const c: Rules = {
  grammars: ['cpp'],
  prepare,
  names: NAMES,
  scopes: table({
    namespace_definition: 'namespace',
    [SPECIFIERS]: 'type',
    'function_definition lambda_expression parameter_list preproc_function_def': 'function',
    'compound_statement for_statement for_range_loop if_statement while_statement switch_statement catch_clause':
      'block',
  }),
  declarations: DECLARATIONS,
  heads: HEADS,
  members: table({}),
  calls: table({ call_expression: ['function', 'arguments'] }),
  values: VALUES,
  bareMembers: 'within',
  overloads: true,
  elementMembers: words('at front back top get value'),
  signatureOf,
  basesOf: (node) => [
    ...anonymousMembers(node.get('body')),
    ...(node.child('base_class_clause')?.named.filter(({ type }) => type !== 'access_specifier') ?? []),
  ],
  global(use, file, r) {
    const found = inNamespace('', use, file, r);
    return found.length === 0 && isPrivateElsewhere(use.name, file, r) ? foreign(file.rules) : found;
  },
  special: resolveName,
};
