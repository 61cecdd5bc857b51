// Imports and exports, of ES modules and CommonJS. An export is declared under `export NAME`.
import type { ByteString } from '../../../tags/byte-string.js';
import { isComponent } from '../../components.js';
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Declaration, type Details, declarationOf, type Scope, Space, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import {
  firstFound,
  foreign,
  type Meaning,
  Namespace,
  several,
  UNKNOWN,
  type Use,
  useOf,
  wholeFile,
} from '../../values.js';
import { fileOfModule, isRelative } from './packages.js';

const WHOLE_MODULE = 'export =';
const PASSED_ON = 'export *';

export const unquoted = (node: Node | undefined): string => node?.text.replace(/^["'`]|["'`]$/g, '') ?? '';

const scriptAt = (file: ByteString | undefined, r: Resolution): SyntaxFile | undefined =>
  /\.[cm]?[jt]sx?$/.test(file ?? '') || isComponent(file ?? '') ? r.open(file) : undefined;

/** What `module.exports = ...` or `export = ...` gives. */
const assignedModule = (file: SyntaxFile, use: Use, r: Resolution): readonly Meaning[] =>
  r.meaningsFor(scopeAt(file.root).names.get(WHOLE_MODULE)?.slice(-1) ?? [], use);

/** A name or path on the right makes the left another name for it. */
export function aliasOrValue(right: Node | undefined): Details {
  const name = right?.type === 'member_expression' ? right.get('property') : right;
  if (!name?.type.endsWith('identifier')) return { value: right, target: requiredBy(right) };
  return {
    value: right,
    target: (r, use) => (name === right ? r.lookUp({ ...use, name: name.text }, name) : r.meaningsOf(name)),
  };
}

function assignedExports(file: SyntaxFile, name: string): Declaration[] {
  if (!file.text.includes(`exports.${name}`)) return [];
  return [...file.root.occurrences(name)].flatMap((node) => {
    const { parent } = node;
    const isExport = parent?.field === 'left' && /^(?:module\.)?exports$/.test(parent.get('object')?.text ?? '');
    const right = isExport ? parent.parent?.get('right') : undefined;
    // Compilers begin with `exports.a = exports.b = void 0`.
    return right && !right.text.endsWith('void 0') ? declarationOf(node, aliasOrValue(right)) : [];
  });
}

function exportedBy(file: SyntaxFile, use: Use, r: Resolution): readonly Meaning[] {
  const scope = scopeAt(file.root);
  const own = scope.declared(use);
  const isExported = ({ node }: Declaration): boolean => node === file.root || !!node.inside('export_statement');
  const ways = [
    () => r.meaningsFor([...own.filter(isExported), ...(scope.names.get(`export ${use.name}`) ?? [])], use),
    () => firstFound(scope.names.get(PASSED_ON) ?? [], ({ target }) => target?.(r, use) ?? []),
    () => r.meaningsFor(assignedExports(file, use.name), use),
    () => r.valueOfMeanings(assignedModule(file, useOf(''), r)).member(use),
    // A file of declarations need not say `export`.
    () => (/\.d\.[cm]?ts$/.test(file.path) ? r.meaningsFor(own, use) : []),
  ];
  return r.guard(file, `export ${use.name}`, [], () => firstFound(ways, (way) => way()));
}

/** The module as a whole. */
export function moduleNamed(specifier: string, importer: SyntaxFile, r: Resolution): readonly Meaning[] {
  const found = fileOfModule(specifier, importer.path, r);
  const members = (use: Use): readonly Meaning[] => {
    if (found && use.name === 'default' && isComponent(found)) return wholeFile(found, () => UNKNOWN);
    const file = scriptAt(found, r);
    return file ? exportedBy(file, use, r) : foreign(importer.rules);
  };
  if (found) return wholeFile(found, () => new Namespace(members));
  // `@/` and `~/` are a bundler's names for a folder of the project.
  return isRelative(specifier) || /^[@~]\//.test(specifier) ? [] : foreign(importer.rules);
}

function imported(source: Node, name: string, use: Use, r: Resolution): readonly Meaning[] {
  const found = r.valueOfMeanings(moduleNamed(unquoted(source), source.file, r)).member({ ...use, name });
  return found.length === 0 && name === 'default' ? required(unquoted(source), source.file, use, r) : found;
}

/** What `require` gives: the thing that was assigned to the module, with the other exports as its members. */
export function required(specifier: string, importer: SyntaxFile, use: Use, r: Resolution): readonly Meaning[] {
  const module = moduleNamed(specifier, importer, r);
  const file = scriptAt(module[0]?.otherFile, r);
  const assigned = file ? assignedModule(file, use, r) : [];
  if (assigned.length === 0) return module;
  return assigned.map((meaning) => ({ ...meaning, value: () => several([meaning.value(), module[0].value()]) }));
}

/** The string in `require('m')` or `import('m')`. */
export function specifierIn(call: Node | undefined): Node | undefined {
  if (call?.type === 'await_expression') return specifierIn(call.named[0]);
  const isImport = call?.type === 'call_expression' && /^(?:require|import)$/.test(call.get('function')?.text ?? '');
  return isImport ? call.get('arguments')?.child('string') : undefined;
}

/** The target of a variable whose initializer is `require('m')` or `require('m').name`. */
export function requiredBy(value: Node | undefined): Details['target'] {
  const source = specifierIn(value);
  if (source) return (r, use) => required(unquoted(source), source.file, use, r);
  const name = value?.type === 'member_expression' && specifierIn(value.get('object')) && value.get('property');
  return name ? (r) => r.meaningsOf(name) : undefined;
}

function declareImports(node: Node, scope: Scope): void {
  const required = node.child('import_require_clause');
  const source = (required ?? node).get('source');
  if (!source) return;
  const declare = (name: Node | undefined, original: string): void =>
    scope.declare(name, { target: (r, use) => imported(source, original, use, r), derive: () => UNKNOWN });
  declare(required?.named[0], 'default');
  const clause = node.child('import_clause');
  declare(clause?.child('identifier'), 'default');
  const target = (r: Resolution): readonly Meaning[] => moduleNamed(unquoted(source), node.file, r);
  scope.declare(clause?.child('namespace_import')?.named[0], { target });
  for (const specifier of clause?.child('named_imports')?.named ?? []) {
    const name = specifier.get('name');
    declare(specifier.get('alias') ?? name, unquoted(name));
    if (name) name.declaration = specifier.named.at(-1)?.declaration;
  }
}

function declareExports(node: Node, scope: Scope): void {
  const source = node.get('source');
  for (const specifier of node.child('export_clause')?.named ?? []) {
    const [name, alias = name] = [specifier.get('name'), specifier.get('alias')];
    const target = (r: Resolution, use: Use): readonly Meaning[] =>
      source ? imported(source, unquoted(name), use, r) : r.lookUp({ ...use, name: unquoted(name) }, node);
    scope.declare(alias, { target }, `export ${unquoted(alias)}`);
    if (name) name.declaration = alias?.declaration;
  }
  if (source) {
    const module = (r: Resolution): readonly Meaning[] => moduleNamed(unquoted(source), node.file, r);
    const alias = node.child('namespace_export')?.named[0];
    scope.declare(alias, { target: module }, `export ${unquoted(alias)}`);
    scope.declare(node.child('*'), { target: (r, use) => r.valueOfMeanings(module(r)).member(use) }, PASSED_ON);
  }
  const exported = node.named.at(-1);
  const name = exported?.get('name');
  const details = name && node.get('declaration') ? aliasOrValue(name) : aliasOrValue(exported);
  scope.declare(node.child('default'), details, 'export default');
  scope.declare(node.child('='), details, WHOLE_MODULE);
}

export const MODULE_DECLARATIONS = table<Declare>({
  import_statement: declareImports,
  export_statement: declareExports,
  import_alias: (node, scope) => scope.declare(node.named[0], { value: node.named[1], space: Space.Any }),
  assignment_expression(node, scope) {
    const [left, right] = [node.get('left'), node.get('right')];
    if (scope.owner.parent || left?.text !== 'module.exports' || !right) return;
    // The place is the name of what is assigned, if it has one.
    scope.owner.add({ ...declarationOf(right.get('name') ?? left, aliasOrValue(right)), name: WHOLE_MODULE });
  },
});
