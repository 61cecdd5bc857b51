// Finds PHP's classes, functions and constants through namespaces and `use`.
import type { Resolution } from '../../resolution.js';
import { declarationOf, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import { firstFound, foreign, type Meaning, useOf } from '../../values.js';
import { filesDefiningType, parsedIf } from '../namespaces.js';
import { filesOfClass, filesOfFunctions } from './composer.js';

/** Each sort has names and imports of its own. The last two are spelled as in `use function`. */
export type NameSort = 'class' | 'function' | 'const';

export const CLASSES = 'class_declaration interface_declaration trait_declaration enum_declaration';

const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\\');
export const isSame = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

const definitionAround = (node: Node): Node | undefined =>
  node.file.root.ofType('namespace_definition').findLast(({ start }) => start <= node.start);
const namespaceOf = (node: Node): string => definitionAround(node)?.get('name')?.text ?? '';

/** What a clause of `use` imports. */
export function importOf(clause: Node): { readonly sort: NameSort; readonly path: string; readonly alias: string } {
  const declaration = clause.inside('namespace_use_declaration');
  const keyword = [clause, declaration, declaration?.child('namespace_use_clause')]
    .map((node) => node?.child('function', 'const')?.type)
    .find(Boolean);
  const path = joined(declaration?.child('namespace_name')?.text, clause.named[0]?.text).replace(/^\\/, '');
  const alias = clause.get('alias')?.text ?? path.slice(path.lastIndexOf('\\') + 1);
  return { sort: keyword === 'function' || keyword === 'const' ? keyword : 'class', path, alias };
}

function imported(alias: string, sort: NameSort, at: Node, r: Resolution): string | undefined {
  const definition = definitionAround(at);
  const imports = r.once(`imports ${definition?.start} ${at.file.path}`, () =>
    (definition?.get('body') ?? at.file.root)
      .ofType('namespace_use_declaration')
      .filter((node) => definitionAround(node) === definition)
      .flatMap((node) => (node.get('body') ?? node).ofType('namespace_use_clause'))
      .map(importOf),
  );
  return imports.find((each) => each.sort === sort && isSame(each.alias, alias))?.path;
}

/** The full name that a name declares, if it is of the sort. A declaration may stand in any block or function. */
function declaredBy(name: Node, sort: NameSort): string | undefined {
  const { parent } = name;
  const call = parent?.parent?.previous?.type === '(' ? name.inside('function_call_expression') : undefined;
  if (sort === 'const' && name.type === 'string_content' && call?.get('function')?.text === 'define') return name.text;
  const declares = {
    class: name.field === 'name' && CLASSES.split(' ').includes(parent?.type ?? ''),
    function: name.field === 'name' && parent?.type === 'function_definition',
    const: parent?.type === 'const_element' && parent.named[0] === name && scopeAt(name).kind !== 'type',
  };
  return declares[sort] ? joined(namespaceOf(name), name.text) : undefined;
}

/** Empty if neither the project nor its installed libraries have it. */
export function declared(fullName: string, sort: NameSort, r: Resolution): readonly Meaning[] {
  return r.once(`${sort} ${fullName}`, () => {
    const cut = fullName.lastIndexOf('\\');
    const [namespace, name] = [fullName.slice(0, Math.max(cut, 0)), fullName.slice(cut + 1)];
    const inFile = ({ root }: SyntaxFile): readonly Meaning[] => {
      for (const node of root.occurrences(name))
        if (isSame(declaredBy(node, sort), fullName))
          return r.meaningsFor([declarationOf(node, { value: node.parent })], useOf(name));
      return [];
    };
    const signs = [namespace, sort === 'function' ? ` ${name}` : name];
    const mayDeclare = (text: string): boolean =>
      signs.every((sign) => text.includes(sign) || text.includes(`&${name}`));
    const sources =
      sort === 'class'
        ? [() => filesOfClass(fullName, r), () => filesDefiningType(name, r)]
        : [() => r.filesDefining(name), () => filesOfFunctions(r)];
    return firstFound([() => [r.origin.path], ...sources], (files) =>
      firstFound(parsedIf(files(), mayDeclare, r), inFile),
    );
  });
}

/** What a name, qualified or not, means at a node. One that is declared nowhere is built in, or a library's. */
export function named(text: string, sort: NameSort, at: Node, r: Resolution): readonly Meaning[] {
  const [first, ...rest] = text.split('\\');
  const namespace = namespaceOf(at);
  const start = first === 'namespace' ? namespace : first && imported(first, rest.length > 0 ? 'class' : sort, at, r);
  const fallback = sort !== 'class' && rest.length === 0 ? [text] : [];
  const candidates = start === undefined ? [joined(namespace, text), ...fallback] : [joined(start, ...rest)];
  const found = firstFound(candidates, (fullName) => declared(fullName, sort, r));
  return found.length > 0 ? found : foreign(at.file.rules, rest.at(-1) ?? first);
}
