// Finds Java's types, each of which is in a file of its name, in the folder of its package.
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { Space, scopeAt } from '../../scope.js';
import type { SyntaxFile } from '../../syntax.js';
import { Foreign, firstFound, type Meaning, type Use, undeclared, useOf, type Value } from '../../values.js';

const MAX_FILES_TRIED = 8;

export const packageOf = (file: SyntaxFile): string => file.root.child('package_declaration')?.named.at(-1)?.text ?? '';

export function typeInPackage(packageName: string, name: string, from: SyntaxFile, r: Resolution): readonly Meaning[] {
  return r.once(`type ${packageName}.${name}`, () => {
    const folder = `/${encodeUtf8(packageName.replaceAll('.', '/'))}`;
    const root = path.resolve(
      path.dirname(from.path),
      ...packageOf(from)
        .split('.')
        .map((part) => part && '..'),
    );
    const inFile = (file: ByteString): readonly Meaning[] => {
      const syntax = r.open(file);
      const use = useOf(name, Space.Type);
      const declared = syntax && packageOf(syntax) === packageName ? scopeAt(syntax.root).declared(use) : [];
      return r.meaningsFor(
        declared.filter(({ target }) => !target),
        use,
      );
    };
    const beside = inFile(path.join(root, folder, `${encodeUtf8(name)}.java`));
    if (beside.length > 0 || !/^[A-Z]/.test(name)) return beside;
    // Another module or source set may have it, or a file of another name.
    const isInPackage = (file: ByteString): boolean =>
      path.dirname(file).endsWith(folder) || path.dirname(file) === path.dirname(from.path);
    const files = r.filesDefining(name, from).filter((file) => file.endsWith('.java') && isInPackage(file));
    return firstFound(files.slice(0, MAX_FILES_TRIED), inFile);
  });
}

/** A dotted path that has led to no type of the project so far. */
export class Package extends Foreign {
  constructor(
    private readonly path: string,
    private readonly from: SyntaxFile,
    private readonly r: Resolution,
  ) {
    super(from.rules);
  }

  override member({ name }: Use): readonly Meaning[] {
    const { from, r } = this;
    const type = this.path ? typeInPackage(this.path, name, from, r) : [];
    if (type.length > 0) return type;
    const value: Value = /^[A-Z]/.test(name)
      ? new Foreign(from.rules, name)
      : new Package(this.path ? `${this.path}.${name}` : name, from, r);
    return undeclared(value);
  }
}
