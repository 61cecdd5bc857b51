import type { ByteString } from '../../tags/byte-string.js';
import type { Files } from '../files.js';
import type { Project } from '../project.js';
import { withoutDisabled } from './disabled.js';
import { type HaskellModule, moduleOf } from './module.js';

/** The most characters of source whose modules are kept. */
const KEPT = 8_000_000;

/** Keeps modules between requests, for as long as their text stays the same. */
export class ScannedModules {
  private readonly known = new Map<ByteString, { readonly text: string; readonly module: HaskellModule }>();
  private weight = 0;

  constructor(
    private readonly project: Project,
    private readonly files: Files,
  ) {}

  moduleIn(file: ByteString): HaskellModule {
    const text = this.files.text(file);
    const known = this.known.get(file);
    if (known && known.text === text) return known.module;
    const module = moduleOf(withoutDisabled(this.project.haskellTags(file), text ?? ''));
    if (text === undefined) return module;
    if (this.weight > KEPT) {
      this.known.clear();
      this.weight = 0;
    }
    this.known.set(file, { text, module });
    this.weight += text.length;
    return module;
  }
}
