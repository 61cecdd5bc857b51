import { oneOf, same } from '../../evaluators.js';
import { type Declare, type Evaluate, type Rules, table, words } from '../../rules.js';
import { scopeAt } from '../../scope.js';
import { firstKnown, UNKNOWN } from '../../values.js';
import { DECLARATIONS } from './locals.js';
import { RubyModule, selfAt } from './modules.js';
import { bareName, meaningAt } from './names.js';

/** An `end` too many is read as a harmless name, while one too few undoes the whole class. */
const SPARE_ENDS = '\nend'.repeat(8);

const literal =
  (path: string): Evaluate =>
  (_, r) =>
    new RubyModule(r, path, false);

const VALUES = table<Evaluate>({
  self: selfAt,
  super: (node, r) => r.valueOfMeanings(r.meaningsOf(node)),
  call: same('method'),
  scope_resolution: same('name'),
  'assignment operator_assignment': same('right'),
  'parenthesized_statements then else': same(-1),
  'begin body_statement': (node, r) => r.valueOf(node.named.findLast(({ type }) => !/^(?:rescue|ensure)$/.test(type))),
  'conditional if unless elsif': oneOf('consequence', 'alternative'),
  binary: (node, r, given) => (node.child('||', 'or') ? oneOf('left', 'right')(node, r, given) : UNKNOWN),
  'method singleton_method': (node, r) =>
    firstKnown([node.get('body'), ...scopeAt(node).returns], (result) => r.valueOf(result)),
  'string chained_string heredoc_beginning': literal('String'),
  'array string_array symbol_array': literal('Array'),
  'simple_symbol delimited_symbol': literal('Symbol'),
  hash: literal('Hash'),
  integer: literal('Integer'),
  float: literal('Float'),
  regex: literal('Regexp'),
  range: literal('Range'),
  lambda: literal('Proc'),
});

export const ruby: Rules = {
  grammars: ['ruby'],
  prepare: (text) => text + SPARE_ENDS,
  names: words('identifier constant instance_variable class_variable global_variable'),
  scopes: table({
    'class module singleton_class': 'type',
    'method singleton_method': 'function',
    'block do_block lambda': 'block',
  }),
  declarations: DECLARATIONS,
  // For a name that is asked about at a place which does not spell it, as in a comment.
  heads: table<Declare>({
    'class module singleton_class method singleton_method': (node, scope) =>
      scope.wildcards.push((r, use) => bareName(use, node.get('body') ?? node, r)),
  }),
  members: table({ call: ['receiver', 'method'], scope_resolution: ['scope', 'name'] }),
  calls: table({}),
  values: VALUES,
  bareMembers: 'directly',
  isDynamic: true,
  signatureOf: () => ({ parameters: [] }),
  basesOf: (node, r) => r.valueOf(node.get('superclass')?.named[0]).types(),
  global: (use, { root }, r) => bareName(use, root, r).filter(({ declaration }) => declaration),
  special: meaningAt,
};
