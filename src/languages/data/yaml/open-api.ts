import type { ByteString } from '../../../tags/byte-string.js';
import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import { type Key, KeyPaths } from './key-paths.js';

export const OPEN_API_KINDS = {
  schema: { letter: 'd', description: 'schemas' },
  path: { letter: 'p', description: 'paths' },
  response: { letter: 'R', description: 'responses' },
  parameter: { letter: 'P', description: 'parameters' },
  title: { letter: 't', description: 'titles' },
  server: { letter: 's', description: 'servers, and the hosts of Swagger' },
  tag: { letter: 'T', description: 'tags' },
  operation: { letter: 'o', description: 'operations, by their ids' },
} satisfies Kinds;

type KindName = keyof typeof OPEN_API_KINDS;

export const OPEN_API_MARKS = /^["']?(?:openapi|swagger)["']?[ \t]*:[ \t]*["']?\d/m;
const MAX_DEPTH = 4;

/** By the path of the mapping whose keys they are. */
const KEY_KINDS = new Map<string, KindName>([
  ['paths', 'path'],
  ['components schemas', 'schema'],
  ['definitions', 'schema'],
  ['components responses', 'response'],
  ['responses', 'response'],
  ['components parameters', 'parameter'],
  ['parameters', 'parameter'],
]);

/** By their paths, in which a sequence is an empty name. */
const VALUE_KINDS = new Map<string, KindName>([
  ['info title', 'title'],
  ['servers  url', 'server'],
  ['host', 'server'],
  ['tags  name', 'tag'],
]);

export class OpenApi extends KeyPaths {
  private readonly open = new Map<Key, Tag>();

  constructor(private readonly tags: TagSink<KindName>) {
    super(tags.source);
  }

  private spelled(length: number): string {
    return length > MAX_DEPTH
      ? ''
      : this.path
          .slice(0, length)
          .map(({ name }) => name.slice(0, 16))
          .join(' ');
  }

  protected enter(key: Key): void {
    const kind = KEY_KINDS.get(this.spelled(this.path.length - 1));
    if (kind) this.open.set(key, this.tags.addNamed(kind, key.name, key.offset));
  }

  protected leave(key: Key, end: number): void {
    const tag = this.open.get(key);
    if (tag) tag.end = end;
  }

  protected value(text: ByteString, offset: number): void {
    const { path } = this;
    const kind = VALUE_KINDS.get(this.spelled(path.length));
    if (kind) this.tags.addNamed(kind, text, offset);
    else if (path.length === MAX_DEPTH && path[0].name === 'paths' && path[3].name === 'operationId')
      this.tags.addNamed('operation', text, offset, this.open.get(path[1]));
  }
}
