const table = new Map<string, () => void>(), cast = <Pair<A, B>>value;
const less = a < b, more = c > d, shifted = e >> 1;
const pick = <T,>(items: T[], at?: number): T | undefined => items[at], picked = 1;
const curried = (): (() => void) => () => { const unseen = 1 }, after = 2;
const chosen = flag ? (a) : b, made = make<A, B>, checked = { a: 1 } satisfies Record<A, B>;
let callback: new (a: A, b: B) => C = null!, quotient = total! / 2, slash = 1 / 2;
let type = 1, namespace = 2
type
notAnAlias = 3
describe('suite', () => { const fixture = 1 })
