import path from 'node:path';
import type { ByteString } from '../tags/byte-string.js';
import { lastAtMost, type Source } from '../tags/source.js';

const DIRECTIVE = /^#[ \t]*(?:line[ \t]+)?(\d+)(?:[ \t]+(?:"([^"\n]+)"|([^ \t\n"]+))[^\n]*|[ \t]*)$/gm;

interface Origin {
  readonly path: ByteString;
  /** What to add to a line number of the source. */
  readonly shift: number;
}

/** Tells where the lines of a generated file came from, by its `#line` directives. */
export class LineDirectives {
  private readonly starts: number[] = [0];
  private readonly origins: Origin[];

  constructor(source: Source) {
    const folder = source.path.slice(0, source.path.lastIndexOf('/') + 1);
    let current = source.path;
    this.origins = [{ path: current, shift: 0 }];
    for (const { 0: directive, 1: line, 2: quoted, 3: bare, index } of source.text.matchAll(DIRECTIVE)) {
      const name = quoted ?? bare;
      if (name) current = path.isAbsolute(name) ? name : folder + name;
      this.starts.push(index + directive.length + 1);
      this.origins.push({ path: current, shift: Number(line) - source.lineOf(index) - 1 });
    }
  }

  originAt(offset: number): Origin {
    return this.origins[lastAtMost(this.starts, offset)];
  }
}
