// Tells how a name is to be looked up from where it stands.
import { encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { declarationOf, type Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import {
  firstFound,
  foreign,
  isDeclared,
  type Meaning,
  UNKNOWN,
  type Use,
  undeclared,
  wholeFile,
} from '../../values.js';
import { ALIAS, NAMES, OBJECT, pathAround, TAG, templateParameters, wrapped } from './declarators.js';
import { inNamespace, isIndexed, Library } from './globals.js';
import { includedFile } from './includes.js';
import { initialized, pointee, selfAt } from './values.js';

const TAG_KEYWORD_BEFORE = /\b(?:struct|union|enum)\s+$/;

/** In the order in which they are tried. Without the types, the grammar may take a variable for one, and the reverse. */
function spacesOf(name: Node): Space[] {
  const { text, path } = name.file;
  if (TAG_KEYWORD_BEFORE.test(text.slice(Math.max(0, name.start - 12), name.start))) return [TAG];
  if (path.endsWith('.c')) return [OBJECT | ALIAS];
  if (name.type === 'namespace_identifier') return [TAG | ALIAS];
  return name.type === 'type_identifier' ? [TAG | ALIAS, OBJECT] : [OBJECT | ALIAS, TAG];
}

function argumentsOf(whole: Node): Node[] | undefined {
  let callee = whole;
  while (callee.parent && (callee.field === 'name' || callee.field === 'field')) callee = callee.parent;
  return callee.field === 'function' ? callee.parent?.get('arguments')?.named : undefined;
}

function templateParameter(name: Node, r: Resolution): readonly Meaning[] | undefined {
  for (let outer = name.inside('template_declaration'); outer; outer = outer.inside('template_declaration')) {
    const found = templateParameters(outer).find(({ text }) => text === name.text);
    if (!found) continue;
    // A class declares its parameters when it is read.
    scopeAt(outer.named.at(-1) ?? outer);
    return r.meaningsFor([found.declaration ?? declarationOf(found)], { name: name.text, space: TAG });
  }
  return undefined;
}

/** Finds the name in what stands before it. Undefined if it stands alone. */
function asMember(whole: Node, use: Use, r: Resolution): readonly Meaning[] | undefined {
  const { parent, previous } = whole;
  if (parent?.type === 'field_designator') {
    const outer = parent.parent?.ofType('field_designator').findLast(({ start }) => start < parent.start);
    return (outer ? r.valueOf(outer.named[0]) : initialized(parent.parent?.parent, r)).member(use);
  }
  if (parent?.type === 'field_initializer') return selfAt(whole, r).member(use);
  if (previous?.type === '.' || previous?.type === '->') {
    if (parent?.type === 'trailing_return_type') return undefined;
    const receiver = r.valueOf(previous.previous);
    if (previous.type === '.') return receiver.member(use);
    return firstFound([() => receiver, () => pointee(receiver, '->')], (value) => value().member(use));
  }
  const isFirstOfRest = !previous && /^(?:qualified_identifier|nested_namespace_specifier)$/.test(parent?.type ?? '');
  const colons = isFirstOfRest ? parent?.previous : previous;
  if (colons?.type !== '::') return undefined;
  return colons.previous ? r.valueOf(colons.previous).member(use) : inNamespace('', use, whole.file, r);
}

function label(name: Node, r: Resolution): readonly Meaning[] {
  const namesakes = [...(name.inside('function_definition', 'lambda_expression')?.occurrences(name.text) ?? [])];
  return r.declaredAt(namesakes.find(({ parent }) => parent?.type === 'labeled_statement'));
}

function included(directive: Node, r: Resolution): readonly Meaning[] {
  const spelled = encodeUtf8(directive.get('path')?.text.slice(1, -1) ?? '');
  const file = includedFile(spelled, directive.file.path, r);
  return file ? wholeFile(file, () => UNKNOWN) : foreign(directive.file.rules);
}

/** The grammar counts `size_t` and its like as built in, but a project may have its own typedefs. */
function builtInType(node: Node, r: Resolution): readonly Meaning[] {
  const found = /_t$|^bool$/.test(node.text) ? r.lookUp({ name: node.text, space: ALIAS }, node) : [];
  return found.length > 0 ? found : foreign(node.file.rules, node.text);
}

export function resolveName(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const directive = /string/.test(node.type) ? node.inside('preproc_include') : undefined;
  if (directive) return included(directive, r);
  if (node.type === 'primitive_type') return builtInType(node, r);
  if (!NAMES.has(node.type) || node.declaration) return undefined;
  if (node.type === 'statement_identifier') return label(node, r);
  const whole = wrapped(node);
  const isQualifier = whole.field === 'scope' || node.parent?.type === 'using_declaration';
  const library = undeclared(new Library(node.file.rules));
  // What a project adds to `std` are only specializations, unless it is that library.
  if (isQualifier && node.text === 'std' && pathAround(node)[0] !== 'std') return library;
  const found = firstFound(spacesOf(node), (space) => {
    const use = { name: node.text, space, arguments: argumentsOf(whole) };
    return r.bestFirst(asMember(whole, use, r) ?? templateParameter(node, r) ?? r.lookUp(use, node), use);
  });
  return isQualifier && !found.some(isDeclared) && !isIndexed(node.text, r) ? library : found;
}
