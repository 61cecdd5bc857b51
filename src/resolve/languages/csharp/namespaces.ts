// Finds C#'s types through namespaces and `using` directives.

import { ancestorsOf, isInside } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { type Declaration, type Scope, Space, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import { Foreign, firstFound, isDeclared, type Meaning, type Use, undeclared, useOf } from '../../values.js';
import { filesDefiningType, parsedIf } from '../namespaces.js';

const MAX_NESTING = 32;

const joined = (...parts: string[]): string => parts.filter(Boolean).join('.');
const pathOf = (node: Node | undefined): string => node?.text.replace(/\s+|global::/g, '') ?? '';

/** The full name of the namespace that a node opens or is in. */
export function namespaceOf(node: Node): string {
  if (!node.parent) return pathOf(node.child('file_scoped_namespace_declaration')?.get('name'));
  return joined(namespaceOf(node.parent), node.type === 'namespace_declaration' ? pathOf(node.get('name')) : '');
}

/** `A.B`, `A`, and the global namespace. */
function outwards(namespace: string): string[] {
  const parts = namespace.split('.', MAX_NESTING).filter(Boolean);
  return [...parts.map((_, i) => parts.slice(0, parts.length - i).join('.')), ''];
}

const contentOf = (node: Node): Node => node.get('body') ?? node;
const namespacesIn = (node: Node): Node[] => [
  node,
  ...contentOf(node).ofType('namespace_declaration').flatMap(namespacesIn),
];

export function typesAmong(
  files: readonly ByteString[],
  namespace: string,
  name: string,
  r: Resolution,
): Declaration[] {
  const parts = namespace.split('.');
  const mayDeclare = (text: string): boolean => parts.every((part) => text.includes(part));
  return [...parsedIf([r.origin.path, ...files], mayDeclare, r)]
    .flatMap((file) => namespacesIn(file.root))
    .filter((node) => namespaceOf(node) === namespace)
    .flatMap((node) => scopeAt(node).declared(useOf(name, Space.Type)))
    .filter(({ target }) => !target);
}

/** All that have the name: the parts of a partial type, and those with other numbers of type parameters. */
function typesIn(namespace: string, name: string, r: Resolution): readonly Meaning[] {
  return r.once(`type ${namespace}.${name}`, () =>
    r.meaningsFor(typesAmong(filesDefiningType(name, r), namespace, name, r), useOf(name, Space.Type)),
  );
}

/** A dotted path that has led to no type of the project so far. It may start in any of several namespaces. */
export class NamespacePath extends Foreign {
  constructor(
    private readonly paths: readonly string[],
    private readonly r: Resolution,
    name?: string,
  ) {
    super(r.origin.rules, name);
  }

  override member({ name }: Use): readonly Meaning[] {
    const { paths, r } = this;
    const types = firstFound(paths, (each) => typesIn(each, name, r));
    const longer = paths.map((each) => joined(each, name));
    return types.length > 0 ? types : undeclared(new NamespacePath(longer, r, name));
  }
}

/** What a name is that nothing in scope declares: a namespace, or a library's. */
export function pathFrom(node: Node, name: string, r: Resolution): readonly Meaning[] {
  const paths = outwards(namespaceOf(node)).map((outer) => joined(outer, name));
  return undeclared(new NamespacePath(paths, r, name));
}

/** The namespaces that a plain directive may mean. */
function importedBy(directive: Node): string[] {
  if (directive.get('name') || directive.child('static')) return [];
  const starts = directive.parent?.parent ? outwards(namespaceOf(directive)) : [''];
  return starts.map((start) => joined(start, pathOf(directive.named.at(-1))));
}

function throughUsings(directives: readonly Node[], use: Use, r: Resolution): readonly Meaning[] {
  const targetOf = (directive: Node) => r.valueOf(directive.named.at(-1));
  const alias = directives.find((directive) => directive.get('name')?.text === use.name);
  if (alias) return r.meaningsOf(alias.get('name') ?? alias);
  const namespaces = use.space & Space.Type ? directives.flatMap(importedBy) : [];
  const types = namespaces.flatMap((namespace) => typesIn(namespace, use.name, r));
  if (types.length > 0) return types;
  const statics = directives.filter((directive) => directive.child('static'));
  return statics.flatMap((directive) => targetOf(directive).member(use)).filter(isDeclared);
}

/** No tag tells of a `global using`, so the files where they are customarily kept are read. */
function globalUsings(file: SyntaxFile, r: Resolution): Node[] {
  return r.once(`global usings ${path.dirname(file.path)}`, () => {
    const files: ByteString[] = [];
    for (const folder of ancestorsOf(path.dirname(file.path))) {
      if (!isInside(`${folder}/`, r.project.root)) break;
      for (const each of [folder, `${folder}/Properties`])
        for (const name of r.files.list(each))
          if (/using|global|import|^program|^assemblyinfo/i.test(name) && name.endsWith('.cs'))
            files.push(`${each}/${name}`);
      if (r.files.list(folder).some((name) => name.endsWith('.csproj'))) break;
    }
    return [...parsedIf(files, (text) => text.includes('global using'), r)].flatMap(({ root }) =>
      root.ofType('using_directive').filter((directive) => directive.child('global')),
    );
  });
}

function usingsOf(node: Node, r: Resolution): Node[] {
  return [...contentOf(node).ofType('using_directive'), ...(node.parent ? [] : globalUsings(node.file, r))];
}

/** Gives a file or namespace the types of its other parts, of its directives, and of the outer namespaces it names. */
export function openNamespace(node: Node, scope: Scope): void {
  const outer = node.parent ? outwards(namespaceOf(node.parent)) : [];
  const own = outwards(namespaceOf(node)).filter((namespace) => !outer.includes(namespace));
  const among = (namespaces: readonly string[]) => (r: Resolution, use: Use) =>
    use.space & Space.Type ? firstFound(namespaces, (namespace) => typesIn(namespace, use.name, r)) : [];
  const before = node.parent ? 1 : own.length;
  scope.wildcards.push(
    among(own.slice(0, before)),
    (r, use) => throughUsings(usingsOf(node, r), use, r),
    among(own.slice(before)),
  );
}

/** The namespaces whose extension methods can be called at a node. */
export function namespacesInScope(at: Node, r: Resolution): Set<string> {
  const holders = namespacesIn(at.file.root).filter(
    (node) => !node.parent || (node.start <= at.start && at.end <= node.end),
  );
  const directives = holders.flatMap((node) => usingsOf(node, r));
  const ofStatic = (directive: Node): string[] =>
    directive.child('static') ? [pathOf(directive.named.at(-1)?.get('qualifier'))] : importedBy(directive);
  return new Set([...outwards(namespaceOf(at)), ...directives.flatMap(ofStatic)]);
}
