// Finds Python's modules, in the project and in its virtual environment.

import { ancestorsOf, environmentPath, isInside } from '../../../system/files.js';
import { path } from '../../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { scopeAt } from '../../scope.js';
import type { SyntaxFile } from '../../syntax.js';
import { firstFound, foreign, type Meaning, Namespace, type Use, undeclared, useOf, wholeFile } from '../../values.js';

const ENVIRONMENTS = ['.venv', 'venv', 'env', '.env'];
/** The settings of setuptools, Poetry, pytest and the type checkers that name folders of packages. */
const ROOT_SETTING =
  /(?:^|[{,])[ \t]*(?:where|from|""|pythonpath|extraPaths|mypy_path)[ \t]*=[ \t]*(\[[^\]\n]*\]|"[^"\n]*")/gm;

function environmentRoots(environment: ByteString, r: Resolution): ByteString[] {
  const settings = r.files.text(`${environment}/pyvenv.cfg`);
  if (settings === undefined) return [];
  const home = encodeUtf8(/^home *= *(.*)$/m.exec(settings)?.[1] ?? environment);
  const versions = r.files.list(`${environment}/lib`).filter((name) => name.startsWith('python'));
  return [
    ...versions.flatMap((version) => [
      path.resolve(home, '../lib', version),
      `${environment}/lib/${version}/site-packages`,
    ]),
    path.resolve(home, 'Lib'),
    `${environment}/Lib/site-packages`,
  ];
}

/** The folders in which an absolute import is looked for. */
function rootsFor(importer: ByteString, r: Resolution): ByteString[] {
  const folder = path.dirname(importer);
  return r.once(`roots ${folder}`, () => {
    const root = path.resolve(r.project.root);
    // A package is no root: in it, `import html` does not mean its own html.py.
    const outer = ancestorsOf(folder).filter((each) => !r.files.exists(`${each}/__init__.py`));
    const own = [...new Set([...outer.filter((each, i) => i === 0 || isInside(each, root)), root])];
    const configured = own.flatMap((each) => {
      const settings = Array.from(
        r.files.text(`${each}/pyproject.toml`)?.matchAll(ROOT_SETTING) ?? [],
        (match) => match[1],
      );
      const names = settings.flatMap((setting) => setting.match(/[^"'[\], ]+/g) ?? []);
      return [...names, 'src', 'lib'].map((name) => path.resolve(each, encodeUtf8(name)));
    });
    const environments = [
      ...own.flatMap((each) => ENVIRONMENTS.map((name) => `${each}/${name}`)),
      environmentPath('VIRTUAL_ENV'),
    ];
    const plain = [...own, ...configured].filter((each) => !r.files.exists(`${each}/__init__.py`));
    return [...plain, ...environments.flatMap((each) => (each ? environmentRoots(each, r) : []))];
  });
}

/** The module or package at a path without its ending. */
function moduleAt(base: ByteString, r: Resolution): readonly Meaning[] {
  const candidates = ['/__init__.py', '.py', '/__init__.pyi', '.pyi'].map((ending) => base + ending);
  const file = candidates.find((candidate) => r.files.exists(candidate));
  const submodule = ({ name }: Use): readonly Meaning[] => moduleAt(`${base}/${encodeUtf8(name)}`, r);
  if (!file) return r.files.list(base).length > 0 ? undeclared(new Namespace(submodule)) : [];
  const declared = (use: Use): readonly Meaning[] => {
    const syntax = r.open(file);
    const found = syntax ? r.memberOf(scopeAt(syntax.root), use) : [];
    // `from . import name` in a package leads back to itself, and then means the submodule.
    return found[0]?.declaration?.target && submodule(use).length > 0 ? [] : found;
  };
  return wholeFile(file, () => new Namespace((use) => firstFound([declared, submodule], (way) => way(use))));
}

/** `name` is as an import spells it, with any dots before it. */
export function moduleNamed(name: string, importer: SyntaxFile, r: Resolution): readonly Meaning[] {
  const dots = name.search(/[^.]|$/);
  const relative = encodeUtf8(name.slice(dots).replaceAll('.', '/'));
  if (dots > 0) return moduleAt(path.resolve(importer.path, '../'.repeat(dots), relative), r);
  return r.once(`module ${name} ${path.dirname(importer.path)}`, () => {
    const found = firstFound(rootsFor(importer.path, r), (root) => moduleAt(`${root}/${relative}`, r));
    if (found.length > 0) return found;
    // `os.path` is a member of a module.
    const last = name.lastIndexOf('.');
    const member =
      last > 0
        ? r.valueOfMeanings(moduleNamed(name.slice(0, last), importer, r)).member(useOf(name.slice(last + 1)))
        : [];
    return member.length > 0 ? member : foreign(importer.rules);
  });
}
