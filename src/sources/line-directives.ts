import { path, portable } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import type { LanguageSetup } from '../tags/setup.js';
import { lastAtMost, type Source } from '../tags/source.js';

const DIRECTIVE = /^#[ \t]*(?:line[ \t]+)?0*([1-9]\d{0,9})(?:[ \t]+(?:"([^"\n]*)"|([^ \t\n"]+))[^\n]*|[ \t]*)$/gm;

interface Origin {
  readonly path: ByteString;
  /** What to add to a line number of the source. */
  readonly shift: number;
  /** Undefined until a directive names a file. */
  readonly language: LanguageSetup | undefined;
}

/** Tells where the lines of a generated file came from, by its `#line` directives. */
export class LineDirectives {
  private readonly starts: number[] = [0];
  private readonly origins: Origin[];

  /** A directive is passed over if it names a file in no language, such as `<built-in>`, or if no file is named yet. */
  constructor(source: Source, languageOf: (path: ByteString) => LanguageSetup | undefined) {
    const folder = source.path.slice(0, source.path.lastIndexOf('/') + 1);
    let current: Origin = { path: source.path, shift: 0, language: undefined };
    this.origins = [current];
    for (const { 0: directive, 1: line, 2: quoted, 3: bare, index } of source.text.matchAll(DIRECTIVE)) {
      const name = quoted ?? bare;
      const file = !name ? current.path : portable(path.isAbsolute(name) ? name : folder + name);
      const language = name === undefined ? current.language : languageOf(file);
      if (!language) continue;
      current = { path: file, shift: Number(line) - source.lineOf(index) - 1, language };
      this.starts.push(index + directive.length + 1);
      this.origins.push(current);
    }
  }

  originAt(offset: number): Origin {
    return this.origins[lastAtMost(this.starts, offset)];
  }
}
