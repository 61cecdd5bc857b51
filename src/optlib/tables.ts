import { MAX_NESTING } from '../tags/limits.js';
import type { Rule } from '../tags/rules.js';
import type { TagSink } from '../tags/sink.js';
import type { Actions } from './actions.js';
import { matcherFor } from './matching.js';
import type { Matcher } from './regex/matcher.js';

type Table = readonly { readonly rule: Rule; readonly matcher: Matcher }[];

/** Tables that hand over to each other this often without taking a byte are going round in a circle. */
const MAX_IDLE_MATCHES = 16 * MAX_NESTING;

/** Runs a multi-table language: in the current table, the first rule that matches at the position wins. */
export function runTables(rules: ReadonlyMap<string, Rule[]>, actions: Actions, tags: TagSink): void {
  const { source } = tags;
  const prepare = (list: Rule[]): Table =>
    list.filter((rule) => actions.applies(rule)).map((rule) => ({ rule, matcher: matcherFor(rule.pattern, source) }));
  const tables = new Map([...rules].map(([name, list]) => [name, prepare(list)]));
  const waiting: (Table | undefined)[] = [];
  let table: Table | undefined = tables.values().next().value;
  let pos = 0;
  let idle = 0;
  // A rule may match the empty text at the end, until one that stays in its table has.
  while (table && pos <= source.length) {
    const entry = firstMatch(table, pos, source.length);
    if (!entry) {
      table = waiting.pop();
      continue;
    }
    const { rule, matcher } = entry;
    const { offset: next, table: action } = actions.perform(rule, matcher);
    idle = next > pos ? 0 : idle + Number(action !== undefined && action.type !== 'leave');
    pos = Math.max(next, action ? pos : pos + 1);
    if (idle > MAX_IDLE_MATCHES) {
      if (pos < source.length) tags.warn(`the tables of ${tags.language.name} loop at /${rule.pattern.source}/`, pos);
      return;
    }
    switch (action?.type) {
      case 'enter':
        waiting.push(action.continuation === undefined ? table : tables.get(action.continuation));
        table = tables.get(action.table);
        break;
      case 'reset':
        waiting.length = 0;
        table = tables.get(action.table);
        break;
      case 'jump':
        table = tables.get(action.table);
        break;
      case 'leave':
        table = waiting.pop();
        break;
      case 'quit':
        return;
    }
  }
}

function firstMatch(table: Table, pos: number, end: number): Table[number] | undefined {
  for (const entry of table) if (entry.matcher.matchAt(pos, end)) return entry;
  return undefined;
}
