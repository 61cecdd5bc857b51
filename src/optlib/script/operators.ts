import { collectionOperators, dictionaryOperators, stringOperators } from './collection-operators.js';
import { arithmeticOperators, controlOperators, stackOperators } from './core-operators.js';
import { fieldOperators } from './field-operators.js';
import { dictionaryOf } from './machine.js';
import { matchOperators } from './match-operators.js';
import type { TagMachine } from './tag-machine.js';
import { tagOperators } from './tag-operators.js';
import { form, type Key, type Operator, type Value } from './values.js';

let all: ReadonlyMap<Key, Value> | undefined;

/** Made on first use, since most runs have no script. */
export function builtInOperators(): ReadonlyMap<Key, Value> {
  all ??= dictionaryOf<TagMachine>(
    stackOperators(),
    arithmeticOperators(),
    controlOperators(),
    collectionOperators(),
    dictionaryOperators(),
    stringOperators(),
    matchOperators(),
    tagOperators(),
    fieldOperators(),
    {
      _help: form([], '', (machine) => machine.print('see --_list-operators')),
      _repl: form([], '', (machine) => machine.print('a script cannot read from the terminal')),
    },
  );
  return all;
}

/** Each operator with what it takes from the stack and what it leaves there, one form to a line. */
export function listOperators(): string {
  const operators = ([...builtInOperators().values()] as Operator[]).sort((a, b) => (a.name < b.name ? -1 : 1));
  const width = Math.max(...operators.map(({ name }) => name.length));
  const lines = operators.flatMap(({ name, forms }) =>
    forms.map(({ takes, gives }, index) => {
      const head = index === 0 ? `${name.padStart(width)}\t->` : `${' '.repeat(width)}\t`;
      return `${head}\t${takes.map((sort) => sort.name).join(' ') || '-'} ${name.toUpperCase()} ${gives || '-'}\n`;
    }),
  );
  return lines.join('');
}
