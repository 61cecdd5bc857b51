import type { Entry } from '../../formats/entry.js';
import { sourceRootOf } from '../../sources/haskell/modules.js';
import { isHaskellFile } from '../../sources/words.js';
import type { ByteString } from '../../tags/byte-string.js';
import { distance, fileOf, type Project, sortedBy } from '../project.js';
import { type HaskellModule, moduleOf, splitQualified } from './module.js';
import { type ModuleSource, NameResolver } from './scope.js';

/** Follows Haskell's imports, during one request. The scanner's tags tell all that this needs. */
export class HaskellResolver implements ModuleSource {
  private readonly modules = new Map<ByteString, HaskellModule>();

  constructor(private readonly project: Project) {}

  /** What a name, which may be qualified, means in a file. */
  definitions(text: ByteString, from: ByteString): Entry[] {
    const { project } = this;
    const { qualifier, name } = splitQualified(text);
    const entries = project.lookUp(name);
    const resolver = new NameResolver(this, name);
    let files = entries.length > 0 ? resolver.filesDefining(from, qualifier) : new Set<ByteString>();
    if (files.size > 0 || qualifier === undefined) return entries.filter((entry) => files.has(fileOf(project, entry)));
    if (entries.length > 0) files = resolver.filesExporting(qualifier, from);
    // What looks qualified may be the name of a module.
    return files.size > 0 ? entries.filter((entry) => files.has(fileOf(project, entry))) : project.lookUp(text);
  }

  moduleIn(file: ByteString): HaskellModule {
    const module = this.modules.get(file) ?? moduleOf(this.project.haskellTags(file));
    this.modules.set(file, module);
    return module;
  }

  filesOf(module: ByteString, importer: ByteString): ByteString[] {
    // Some generators name a module by its last part.
    const names = new Set([module, module.slice(module.lastIndexOf('.') + 1)]);
    const entries = [...names].flatMap((name) => this.project.lookUp(name));
    const files = entries.flatMap((entry) => {
      const file = fileOf(this.project, entry);
      const isIt =
        sourceRootOf(file, module) !== undefined || (entry.name === module && /^m(?:odule)?$/i.test(entry.kind ?? ''));
      return isIt && isHaskellFile(file) && this.moduleIn(file).name === module ? file : [];
    });
    const parts = importer.split('/');
    return sortedBy([...new Set(files)], (file) => [Number(file.endsWith('-boot')), distance(parts, file)]);
  }
}
