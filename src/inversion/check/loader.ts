import fs from 'node:fs';
import { decodeText } from '../../sources/decode.js';
import { causeOf } from '../../system/errors.js';
import { path } from '../../system/paths.js';
import { decodeUtf8 } from '../../tags/byte-string.js';
import { InversionError } from '../errors.js';
import type { Import, Module, Name } from '../syntax/ast.js';
import { withLikelyCause } from '../syntax/extensions.js';
import { ModuleParser } from '../syntax/module.js';
import { withTemplates } from '../templates.js';
import { libraryGap, missingModule } from './gaps.js';
import { addImport, type Exports, exportsOf } from './imports.js';
import { checkModule } from './module.js';
import { ModuleScope } from './scope.js';

const BASE = 'Base';
const MAX_FILE_SIZE = 64 * 1024 * 1024;

/** Blanks the prose of a literate module, and keeps every line and column. */
function withoutProse(text: string): string {
  let inCode = false;
  return text.replace(/^.*$/gm, (line) => {
    const wasInCode = inCode;
    inCode = wasInCode ? !line.startsWith('\\end{code}') : line.startsWith('\\begin{code}');
    if (wasInCode && inCode) return line;
    return line.startsWith('>') ? ` ${line.slice(1)}` : '';
  });
}

function readSource(file: string): string {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new Error('not a regular file');
    if (stats.size > MAX_FILE_SIZE) throw new Error(`larger than the limit of ${MAX_FILE_SIZE >> 20} MiB`);
    const bytes = decodeText(fs.readFileSync(file));
    const text = decodeUtf8(bytes);
    // What is not UTF-8 is taken for Latin-1.
    return text.includes('\ufffd') && !bytes.includes('\xef\xbf\xbd') ? bytes : text;
  } catch (error) {
    throw new InversionError(`cannot read "${file}": ${causeOf(error)}`);
  }
}

function parse(file: string, shownName: string = file, library?: string): Module {
  const text = library ? withTemplates(readSource(file), library) : readSource(file);
  return new ModuleParser(/\.lhs$/i.test(file) ? withoutProse(text) : text, shownName).module();
}

function importOf(module: Name): Import {
  return { module, alias: module.name, isQualified: false, isHiding: false, items: undefined };
}

/** Reads and checks a user's module, with all that it imports. */
export class Loader {
  /** Every module that has been checked, the library's too. */
  readonly scopes: ModuleScope[] = [];
  private readonly base: ModuleScope;
  /** By path. Undefined while the module is being loaded. */
  private readonly loaded = new Map<string, Exports | undefined>();
  private root = '.';

  /** The base module is all the files of one folder in the library. */
  constructor(private readonly library: string) {
    const [module, ...parts] = fs
      .readdirSync(path.join(library, BASE))
      .sort()
      .map((name) => parse(path.join(library, BASE, name), `${BASE}/${name}`, library));
    for (const key of ['data', 'synonyms', 'classes', 'instances', 'deriving', 'declarations'] as const) {
      Object.assign(module, { [key]: [module, ...parts].flatMap((part): unknown[] => part[key]) });
    }
    this.base = new ModuleScope(BASE, module.extensions, true);
    checkModule(module, this.base);
    this.scopes.push(this.base);
  }

  load(file: string): ModuleScope {
    const module = parse(file);
    // A module A.B in A/B.hs finds the others beside the folder A.
    const folders = module.name.name.split('.').slice(0, -1);
    const isNested = folders.length > 0 && path.resolve(file, '..').endsWith(path.join('/', ...folders));
    this.root = path.join(path.dirname(file), ...(isNested ? folders.map(() => '..') : []));
    this.loaded.set(path.resolve(file), undefined);
    const scope = this.check(module, false);
    exportsOf(module.exports, scope);
    return scope;
  }

  private check(module: Module, isLibrary: boolean): ModuleScope {
    const scope = new ModuleScope(module.name.name, module.extensions, isLibrary, this.base);
    const imports = [...module.imports];
    if (isLibrary) addImport(importOf({ ...module.name, name: BASE }), exportsOf(undefined, this.base), scope);
    else if (!module.extensions.has('NoImplicitPrelude') && !imports.some((each) => each.module.name === 'Prelude')) {
      imports.push(importOf({ ...module.name, name: 'Prelude' }));
    }
    for (const each of imports) {
      const from = this.exportsOf(each.module, isLibrary);
      // Within the library, a name that is missing is a fault.
      addImport(each, isLibrary ? { values: from.values, types: from.types } : from, scope);
    }
    try {
      checkModule(module, scope);
    } catch (error) {
      throw withLikelyCause(error, module.extensions);
    }
    this.scopes.push(scope);
    return scope;
  }

  private exportsOf({ name, at }: Name, fromLibrary: boolean): Exports {
    const stem = name.replaceAll('.', '/');
    const own = fromLibrary ? [] : ['hs', 'lhs'].map((extension) => path.join(this.root, `${stem}.${extension}`));
    const standard = name.startsWith(`${BASE}.`) ? [] : [path.join(this.library, `${stem}.hs`)];
    const file = [...own, ...standard].find((each) => fs.existsSync(each));
    if (!file) return missingModule(name, own[0]);
    const key = path.resolve(file);
    if (!this.loaded.has(key)) {
      this.loaded.set(key, undefined);
      const isLibrary = !own.includes(file);
      const module = isLibrary ? parse(file, `${stem}.hs`, this.library) : parse(file);
      if (module.name.name !== name)
        throw new InversionError(`expected the module ${name} in this file`, module.name.at);
      const exports = exportsOf(module.exports, this.check(module, isLibrary));
      this.loaded.set(key, isLibrary ? { ...exports, explain: libraryGap(name, this.library) } : exports);
    }
    const exports = this.loaded.get(key);
    if (!exports) throw new InversionError(`the imports of ${name} form a cycle`, at);
    return exports;
  }
}
