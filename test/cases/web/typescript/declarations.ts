import type Unseen from './a';
import { type Hidden } from './b';
export type { Hidden };

export interface Store<in out K> extends Base<K>, ns.Other {
  readonly size?: number
  get(key: K): string
  get open(): boolean
  new (seed: K): Store<K>
  <T>(key: T): void
  [key: string]: unknown
  [Symbol.iterator](): Iterator<K>
}
export type Unwrap<T> = T extends Promise<infer U>
  ? U
  : { [K in keyof T]: `${K & string}}` }
export const enum Level { Low = 1 << 0, High, 'very-high' = f(1, 2) }
namespace app.model { export let count = 0; }
declare module 'plugin' { function install(name: string): void }
declare global { var debug: boolean }

@Component({ selector: 'x' })
export abstract class Cache<T = {}> extends Map<string, T> implements Store<T> {
  private static readonly limit = 5
  declare ready!: boolean
  accessor #hits = 0
  constructor(@Inject() protected store: Store<T>, { ttl: life }: Options) { super() }
  abstract evict(key: string): void
  override async *drain(this: Cache): AsyncGenerator<T> {
    const batch = []
    for (let item of batch) yield item
  }
}
function parse(text: string): asserts text is Json;
function parse(text: string): { ok: boolean } { return { ok: true } }
export function* count() {}
const Mixed = class { method() {} }
