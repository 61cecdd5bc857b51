import type { HitStyle } from '../../formats/hit.js';
import { type Flag, invalidValue, switchFlag } from '../flags.js';
import type { Terminal } from '../terminal.js';

export interface StyleChoice {
  json?: boolean;
  colour?: boolean | undefined;
}

export const STYLE_FLAGS: readonly Flag<StyleChoice>[] = [
  switchFlag(['--json'], 'Print each result as a line of JSON.', 'json'),
  {
    names: ['--color'],
    takes: '(auto|always|never)',
    help: 'Colour the results (default: on a terminal, unless NO_COLOR is set).',
    apply: (choice, value, use) => {
      if (!/^(?:auto|always|never)$/.test(value)) throw invalidValue(use, value, 'auto, always or never');
      choice.colour = value === 'auto' ? undefined : value === 'always';
    },
  },
];

export function styleOf({ json, colour }: StyleChoice, terminal: Terminal): HitStyle {
  if (json) return 'json';
  return (colour ?? (!process.env.NO_COLOR && terminal.isWatched('output'))) ? 'colour' : 'plain';
}
