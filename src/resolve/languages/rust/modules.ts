// The tree of modules and their files, and what a name means in a scope.

import { ancestorsOf } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { type Declaration, enclosing, type Scope, Space, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import { firstFound, isDeclared, type Meaning, UNKNOWN, type Use, useOf, Value, wholeFile } from '../../values.js';
import { crateFiles, isCrateRoot, libraryOf, packageOf } from './cargo.js';
import { isLibrary, library, PRELUDE, STANDARD_CRATES } from './library.js';

const isResolved = ({ declaration }: Meaning): boolean => !declaration?.target;

function isPublic({ node, name }: Declaration): boolean {
  const item = node.inside('use_declaration') ?? node.parent;
  return name.endsWith('!') || item?.child('visibility_modifier') !== undefined;
}

/** An import need not have its name in every namespace, so the scope's globs are asked if it leads nowhere. */
function amongItems(scope: Scope, declared: readonly Declaration[], use: Use, r: Resolution): readonly Meaning[] {
  const items = declared.filter(({ space }) => space !== undefined);
  const found = r.meaningsFor(items.length > 0 ? items : declared, use).filter(isResolved);
  if (found.length > 0) return found;
  return r.guard(scope, `* ${use.name}`, [], () => firstFound(scope.wildcards, (glob) => glob(r, use)));
}

export class Module extends Value {
  constructor(
    private readonly r: Resolution,
    readonly scope: Scope,
  ) {
    super();
  }

  override member(use: Use): readonly Meaning[] {
    const { r, scope } = this;
    const found = amongItems(scope, scope.declared(use), use, r);
    const isExported = use.name.endsWith('!') && !scope.parent && !found.some(isDeclared);
    return isExported ? firstFound([() => macroInCrate(use, scope.node.file, r), () => found], (way) => way()) : found;
  }

  /** A glob takes private names only from the modules around it. */
  globbed(use: Use, importer: Node): readonly Meaning[] {
    const { r, scope } = this;
    const isInside = `${folderOf(moduleAt(importer), r)}/`.startsWith(`${folderOf(scope, r)}/`);
    return amongItems(
      scope,
      scope.declared(use).filter((each) => isInside || isPublic(each)),
      use,
      r,
    );
  }
}

const moduleAt = (node: Node): Scope => enclosing(node, 'namespace') ?? scopeAt(node.file.root);

export const moduleIn = (file: ByteString, r: Resolution): readonly Meaning[] =>
  wholeFile(file, () => {
    const syntax = r.open(file);
    return syntax ? new Module(r, scopeAt(syntax.root)) : UNKNOWN;
  });

/** The folder that holds the files of a module's children. */
function folderOf({ node, parent }: Scope, r: Resolution): ByteString {
  if (parent) return `${folderOf(moduleAt(parent.node), r)}/${encodeUtf8(node.get('name')?.text ?? '')}`;
  const file = node.file.path;
  return file.endsWith('/mod.rs') || isCrateRoot(file, r) ? path.dirname(file) : file.slice(0, -'.rs'.length);
}

/** The file of `mod name;`. */
export function fileOfModule(item: Node, r: Resolution): readonly Meaning[] {
  const module = moduleAt(item.parent ?? item);
  const folder = folderOf(module, r);
  const name = encodeUtf8(item.get('name')?.text.replace('r#', '') ?? '');
  const beside = path.dirname(item.file.path);
  const files = [folder, beside].flatMap((each) => [`${each}/${name}.rs`, `${each}/${name}/mod.rs`]);
  for (let above = item.previous; above && /^attribute_item$|comment$/.test(above.type); above = above.previous) {
    const given = /^#\[.*\bpath *= *"([^"]+)"/.exec(above.text)?.[1];
    if (given) files.unshift(path.resolve(module.parent ? folder : beside, encodeUtf8(given)));
  }
  const file = files.find((each) => each !== item.file.path && r.files.exists(each));
  return file ? moduleIn(file, r) : [];
}

function rootOf(file: ByteString, r: Resolution): ByteString | undefined {
  return r.once(`root ${file}`, () => {
    if (isCrateRoot(file, r)) return file;
    const own = packageOf(file, r);
    let child = file.slice(0, -'.rs'.length);
    for (const folder of ancestorsOf(path.dirname(file))) {
      const roots = r.files
        .list(folder)
        .map((name) => `${folder}/${name}`)
        .filter((each) => each.endsWith('.rs') && isCrateRoot(each, r));
      const declaration = `mod ${decodeUtf8(path.basename(child))};`;
      if (roots.length > 0) return roots.find((root) => r.files.text(root)?.includes(declaration)) ?? roots[0];
      if (folder === own) return libraryOf(own, r);
      child = folder;
    }
    return undefined;
  });
}

/** The module whose children are in a folder. It may be written inline. */
function moduleOfFolder(folder: ByteString, root: ByteString, r: Resolution): readonly Meaning[] {
  if (folder.length <= path.dirname(root).length) return moduleIn(root, r);
  const file = [`${folder}/mod.rs`, `${folder}.rs`].find((each) => r.files.exists(each));
  if (file) return moduleIn(file, r);
  const outer = r.valueOfMeanings(moduleOfFolder(path.dirname(folder), root, r));
  return outer.member(useOf(decodeUtf8(path.basename(folder)), Space.Type));
}

function meaningOf(scope: Scope, r: Resolution): readonly Meaning[] {
  const declaration = scope.parent && scope.node.get('name')?.declaration;
  return declaration ? [{ declaration, value: () => new Module(r, scope) }] : moduleIn(scope.node.file.path, r);
}

export const ownModule = (node: Node, r: Resolution): readonly Meaning[] => meaningOf(moduleAt(node), r);

export function ownCrate(node: Node, r: Resolution): readonly Meaning[] {
  const root = rootOf(node.file.path, r);
  return root ? moduleIn(root, r) : [];
}

export function parentOf(module: Value, r: Resolution): readonly Meaning[] {
  if (!(module instanceof Module)) return [];
  const { parent, node } = module.scope;
  if (parent) return ownModule(parent.node, r);
  const root = rootOf(node.file.path, r);
  return root ? moduleOfFolder(path.dirname(folderOf(module.scope, r)), root, r) : [];
}

export function externalCrate(name: string, user: SyntaxFile, r: Resolution): readonly Meaning[] {
  return r.once(`crate ${name} ${user.path}`, () => {
    const files = crateFiles(name, user.path, r);
    const file = files?.find((each) => r.files.exists(each));
    if (file) return moduleIn(file, r);
    return files || STANDARD_CRATES.has(name) ? library(r, name) : [];
  });
}

/** `#[macro_use]` and `#[macro_export]` carry a macro out of its module. */
function macroInCrate(use: Use, from: SyntaxFile, r: Resolution): readonly Meaning[] {
  const name = use.name.slice(0, -1);
  const own = packageOf(from.path, r);
  return firstFound(r.filesDefining(name, from), (file) => {
    if (!r.files.text(file)?.includes(`macro_rules! ${name}`) || packageOf(file, r) !== own) return [];
    const names = [...(r.open(file)?.root.occurrences(name) ?? [])];
    const defined = names.find((each) => each.parent?.type === 'macro_definition' && !each.inside('function_item'));
    return r.declaredAt(defined);
  });
}

/** What a name means where no scope declares it. */
export function global(use: Use, file: SyntaxFile, r: Resolution): readonly Meaning[] {
  const isMacro = use.name.endsWith('!');
  const found = isMacro ? macroInCrate(use, file, r) : use.space & Space.Type ? externalCrate(use.name, file, r) : [];
  return found.length === 0 && PRELUDE.has(use.name) ? library(r, use.name) : found;
}

/** Unlike in most languages, a module does not see the names around it, nor a function the locals around it. */
export function lookUp(use: Use, at: Node, r: Resolution): readonly Meaning[] {
  let globbed: readonly Meaning[] = [];
  let seesLocals = true;
  for (let scope: Scope | undefined = scopeAt(at); scope; scope = scope.parent) {
    const parameters = scope.typeParameters.filter(({ name }) => name === use.name);
    if (parameters.length > 0) return r.meaningsFor(parameters, use);
    if (scope.kind === 'type') continue;
    const { node } = scope;
    if (node.type === 'if_expression' && at.start >= (node.get('alternative')?.start ?? node.end)) continue;
    const declared = scope.declared(use);
    const local = declared.findLast(({ from }) => from !== undefined && from <= at.start);
    if (local && (seesLocals || use.name.endsWith('!'))) return r.meaningsFor([local], use);
    const items = declared.filter(({ from }) => from === undefined);
    const found = amongItems(scope, items, use, r);
    if (found.some(isDeclared) || (items.length > 0 && isLibrary(found))) return found;
    if (globbed.length === 0) globbed = found;
    if (node.type === 'function_item') seesLocals = false;
    if (scope.kind === 'namespace' && !use.name.endsWith('!')) break;
  }
  const found = global(use, at.file, r);
  return found.length > 0 ? found : globbed;
}
